package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Sentences;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The opening of a docstring: the signature, and the summary that follows it. */
final class Outline {
    private static final List<String> DECLARING = List.of(
            "const ", "module ", "mutable ", "struct ", "abstract ", "primitive ", "type ");

    private final Docstring docstring;
    private final Definition definition;

    Outline(Docstring docstring) {
        this.docstring = docstring;
        this.definition = Definition.of(docstring.target());
    }

    /** Read on first use: a type's docstring, say, need not be read to see that it is one. */
    private List<Block> blocks() {
        return docstring.markdown().blocks();
    }

    Definition definition() {
        return definition;
    }

    /** The code that opens the docstring: indented, or in a fence that holds no example. */
    @Nullable Block signature() {
        Block first = blocks().isEmpty() ? null : blocks().get(0);
        return first != null
                && (first.type() == Block.Type.INDENTED_CODE || isFencedSignature(first))
                ? first : null;
    }

    private boolean isFencedSignature(Block block) {
        if (block.type() != Block.Type.FENCED_CODE
                || !(block.info().isEmpty() || Fence.language(block.info()).equals("julia"))) {
            return false;
        }
        String code = block.content().strip();
        String name = definition.name();
        int end = Text.qualifiedNameEnd(code, 0);
        return !code.contains(Doctest.PROMPT) && !code.startsWith("using ")
                && ((end > 0 && code.startsWith("(", end)) || name == null
                        || Text.mentions(code, name) || code.indexOf(Docstring.INTERPOLATION) == 0);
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
        String name = node.kind() == Kind.TUPLE ? Nodes.lastName(node.part(0))
                : definition.sort() == Definition.Sort.NAME ? definition.name() : null;
        Block signature = signature();
        return name != null && signature != null && !name.isEmpty()
                && !Character.isUpperCase(name.charAt(0))
                && signature.content().contains(name + "(");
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

    private int summaryIndex() {
        for (int index = 0; index < blocks().size(); index++) {
            Block block = blocks().get(index);
            switch (block.type()) {
                case PARAGRAPH -> {
                    if (!standsForSignature(block)) {
                        return index;
                    }
                }
                case HEADER -> {
                    if (Sections.standardTitle(block.content()) != null) {
                        return -1;
                    }
                }
                default -> { }
            }
        }
        return -1;
    }

    /** {@code $(SIGNATURES)}, or a signature that lacks its indent. */
    boolean standsForSignature(Block paragraph) {
        String all = docstring.text();
        if (paragraph.end() == paragraph.start() + 1
                && all.charAt(paragraph.start()) == Docstring.INTERPOLATION) {
            return isAbbreviation(paragraph.start());
        }
        return paragraph.equals(blocks().get(0))
                && (hasStrayQuote() || unindentedSignature(paragraph) != null);
    }

    /** Whether the interpolation at this index is one of DocStringExtensions', and so no prose. */
    boolean isAbbreviation(int index) {
        String spelling = docstring.literal().tree().source()
                .slice(docstring.sourceStart(index), docstring.sourceEnd(index + 1));
        return spelling.contains("SIGNATURES") || spelling.contains("TYPEDEF")
                || spelling.contains("FIELDS") || spelling.contains("METHODLIST")
                || spelling.contains("FUNCTIONNAME");
    }

    /** The signature that is all of this paragraph, without any backticks around it. */
    @Nullable String unindentedSignature(Block paragraph) {
        String name = definition.name();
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
        return rest.isEmpty() || rest.equals("end")
                || (("{(<".indexOf(rest.charAt(0)) >= 0 || rest.startsWith("::"))
                        && SyntaxTree.parse(rest.endsWith(" end") ? text : text.substring(start))
                                .errors().isEmpty());
    }

    /** The index where the summary's words start, after any {@code $(SIGNATURES)} line. */
    int sentenceStart(Block summary) {
        String all = docstring.text();
        int start = summary.start();
        boolean abbreviation = all.charAt(start) == Docstring.INTERPOLATION
                && all.startsWith("\n", start + 1) && isAbbreviation(start);
        return abbreviation ? Math.min(summary.end(), Text.skipBlanks(all, start + 1)) : start;
    }

    /** The first sentence of the summary, from {@link #sentenceStart}. */
    String sentence(Block summary) {
        String paragraph = docstring.text().substring(sentenceStart(summary), summary.end());
        return paragraph.substring(0, Sentences.firstEnd(paragraph));
    }
}
