package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Sentences;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The opening of a docstring: the signature, and the summary that follows it. */
final class DocstringHead {
    private static final List<String> DECLARING = List.of(
            "const ", "module ", "mutable ", "struct ", "abstract ", "primitive ", "type ");
    private static final int UNREAD = -2;

    private final Docstring docstring;
    private final Definition definition;
    private final @Nullable String name;
    private int summaryIndex = UNREAD;
    private @Nullable Block signature;
    private boolean isSignatureRead;
    private @Nullable String sentence;

    /** The heads of one file's docstrings, which all rules share. */
    private static final class FileHeads {
        final Map<Docstring, DocstringHead> heads = new HashMap<>();
    }

    DocstringHead(Docstring docstring) {
        this.docstring = docstring;
        this.definition = Definition.of(docstring.target());
        this.name = definition.name();
    }

    static DocstringHead of(Docstring docstring, RuleContext context) {
        return context.memo(FileHeads.class, FileHeads::new).heads
                .computeIfAbsent(docstring, DocstringHead::new);
    }

    /** Read on first use: a type's docstring, say, need not be read to see that it is one. */
    private List<Block> blocks() {
        return docstring.markdown().blocks();
    }

    Definition definition() {
        return definition;
    }

    /** The name of what is documented; null if it is computed or absent. */
    @Nullable String name() {
        return name;
    }

    /** The code that opens the docstring: indented, or in a fence that holds no example. */
    @Nullable Block signature() {
        if (!isSignatureRead && !blocks().isEmpty()) {
            Block first = blocks().get(0);
            boolean isCode = first.type() == Block.Type.INDENTED_CODE || isFencedSignature(first);
            signature = isCode ? first : null;
        }
        isSignatureRead = true;
        return signature;
    }

    private boolean isFencedSignature(Block block) {
        if (block.type() != Block.Type.FENCED_CODE
                || !(block.info().isEmpty() || Fence.language(block.info()).equals("julia"))) {
            return false;
        }
        String code = block.content().strip();
        int end = Text.qualifiedNameEnd(code, 0);
        boolean isExample = code.contains(Doctest.PROMPT) || code.startsWith("using ");
        boolean isCall = end > 0 && code.startsWith("(", end);
        return !isExample && (isCall || name == null || Text.mentions(code, name)
                || code.indexOf(Docstring.INTERPOLATION) == 0);
    }

    /** Whether it documents a function or macro. A bare name counts if its signature calls it. */
    boolean isOfCallable() {
        if (docstring.isField() || definition.isCallable()) {
            return !docstring.isField();
        }
        Node node = definition.node();
        if (definition.sort() == Definition.Sort.VARIABLE) {
            Node assignment = node.kind() == Kind.CONST ? node.part(0) : node;
            return assignment != null && Nodes.is(assignment.part(1), Kind.LAMBDA);
        }
        // `sort, sort!` documents both.
        String called = node.kind() == Kind.TUPLE ? Nodes.lastName(node.part(0))
                : definition.sort() == Definition.Sort.NAME ? name : null;
        if (called == null || called.isEmpty() || Character.isUpperCase(called.charAt(0))) {
            return false;
        }
        Block code = signature();
        return code != null && code.content().contains(called + "(");
    }

    /** Whether a fourth opening quote has made a paragraph of the signature. */
    boolean hasStrayQuote() {
        return docstring.text().startsWith("\"\n    ");
    }

    /** The paragraph that opens with the summary sentence. */
    @Nullable Block summary() {
        int index = summaryIndex();
        return index < 0 ? null : blocks().get(index);
    }

    /** The block that follows the summary's paragraph. */
    @Nullable Block afterSummary() {
        int index = summaryIndex() + 1;
        return index == 0 || index == blocks().size() ? null : blocks().get(index);
    }

    /**
     * Whether the signature is the subject of the summary: a fence with {@code menu(shop)}, and
     * then "lists the loaves". After indented code, that takes a second such pair to tell.
     */
    boolean summaryContinuesCode() {
        int index = summaryIndex();
        if (index < 1 || !continuesCode(index)) {
            return false;
        }
        boolean continues = blocks().get(index - 1).type() == Block.Type.FENCED_CODE;
        for (int later = index + 1; later < blocks().size() && !continues; later++) {
            continues = continuesCode(later);
        }
        return continues;
    }

    private boolean continuesCode(int index) {
        Block.Type above = blocks().get(index - 1).type();
        Block block = blocks().get(index);
        return (above == Block.Type.FENCED_CODE || above == Block.Type.INDENTED_CODE)
                && block.type() == Block.Type.PARAGRAPH
                && Character.isLowerCase(docstring.text().charAt(block.start()));
    }

    private int summaryIndex() {
        if (summaryIndex == UNREAD) {
            summaryIndex = findSummary();
        }
        return summaryIndex;
    }

    private int findSummary() {
        List<Block> blocks = blocks();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (block.type() == Block.Type.PARAGRAPH && !standsForSignature(block)) {
                return index;
            } else if (block.type() == Block.Type.HEADER
                    && Headings.standardTitle(block.content()) != null) {
                break;
            }
        }
        return -1;
    }

    /** {@code $(SIGNATURES)}, or a signature that lacks its indent. */
    boolean standsForSignature(Block paragraph) {
        if (paragraph.end() == paragraph.start() + 1
                && docstring.text().charAt(paragraph.start()) == Docstring.INTERPOLATION) {
            return isAbbreviation(paragraph.start());
        }
        return paragraph.equals(blocks().get(0))
                && (hasStrayQuote() || unindentedSignature(paragraph) != null);
    }

    /** Whether the interpolation at this index stands for generated text, and so for no prose. */
    boolean isAbbreviation(int index) {
        return DocStringExtensions.isAbbreviation(docstring.literal().tree().source()
                .slice(docstring.sourceStart(index), docstring.sourceEnd(index + 1)));
    }

    /** The signature that is all of this paragraph, without any backticks around it. */
    @Nullable String unindentedSignature(Block paragraph) {
        if (name == null) {
            return null;
        }
        String text = paragraph.text();
        if (text.length() > 2 && text.startsWith("`")
                && text.indexOf('`', 1) == text.length() - 1) {
            text = text.substring(1, text.length() - 1);
        }
        // A lone name stands for a signature only above something else.
        if (!definition.isCallable() && isDeclaration(text, name)
                && (blocks().size() > 1 || !text.equals(name))) {
            return text;
        }
        int end = Text.qualifiedNameEnd(text, 0);
        if (!text.startsWith(name, end - name.length()) || text.indexOf('`') >= 0) {
            return null;
        }
        boolean call = text.startsWith("(", end) || text.startsWith("{", end);
        boolean whole = text.endsWith(")") || text.endsWith("}") || text.contains(") -> ")
                || text.contains(")::") || text.contains(") where ");
        return call && whole && !text.endsWith(".") ? text : null;
    }

    /** {@code Tray}, {@code Tray{T} <: AbstractTray} or {@code mutable struct Tray}. */
    private static boolean isDeclaration(String text, String name) {
        int start = 0;
        for (String keyword : DECLARING) {
            start += text.startsWith(keyword, start) ? keyword.length() : 0;
        }
        int end = Text.qualifiedNameEnd(text, start);
        if (!text.startsWith(name, end - name.length())) {
            return false;
        }
        String rest = text.substring(end).strip();
        if (rest.isEmpty() || rest.equals("end")) {
            return true;
        }
        boolean goesOnAsCode = "{(<".indexOf(rest.charAt(0)) >= 0 || rest.startsWith("::");
        return goesOnAsCode && SyntaxTree
                .parse(rest.endsWith(" end") ? text : text.substring(start)).errors().isEmpty();
    }

    /** The index where the summary's words start, after any {@code $(SIGNATURES)} line. */
    int sentenceStart(Block summary) {
        String all = docstring.text();
        int start = summary.start();
        boolean abbreviation = all.charAt(start) == Docstring.INTERPOLATION
                && all.startsWith("\n", start + 1) && isAbbreviation(start);
        return abbreviation ? Math.min(summary.end(), Text.skipBlanks(all, start + 1)) : start;
    }

    /** The first sentence of the {@link #summary}, from {@link #sentenceStart}. */
    String sentence(Block summary) {
        if (sentence == null) {
            String paragraph = docstring.text().substring(sentenceStart(summary), summary.end());
            sentence = paragraph.substring(0, Sentences.firstEnd(paragraph));
        }
        return sentence;
    }
}
