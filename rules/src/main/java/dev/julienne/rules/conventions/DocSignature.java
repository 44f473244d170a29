package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Line;
import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Text;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds docstrings of functions and macros that do not open with a signature. */
public final class DocSignature extends BuiltInRule implements DocstringRule {
    private static final String INDENT = "    ";

    public DocSignature() {
        super("conventions", "doc-signature");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A function's or macro's docstring does not open with its signature.",
                """
                Help mode shows the docstring alone, so the reader learns how to call the function
                only from a signature at the top, indented by four spaces or in a `julia` fence. An
                interpolation in that place, such as DocStringExtensions' `$(SIGNATURES)`, counts
                as one, and under its `@template` none is needed.

                The wording fix indents a signature that is there, and removes a fourth opening
                quote. Or it copies the method's, if that fits on one line, the docstring shows no
                call elsewhere, and the function has no other method that the docstring may be for.
                """,
                """
                \"""
                Multiply `x` by `factor`.
                \"""
                scale(x, factor) = x * factor
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.
                \"""
                scale(x, factor) = x * factor
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        List<Block> blocks = docstring.markdown().blocks();
        if (!head.isOfCallable() || blocks.isEmpty() || head.signature() != null) {
            return;
        }
        Block first = blocks.get(0);
        String text = docstring.text();
        if (text.charAt(first.start()) == Docstring.INTERPOLATION) {
            return;
        }
        if (head.hasStrayQuote()) {
            context.report(Finding.at(docstring, 0, 1, "a fourth quote stands before the signature")
                    .withFix(removeQuote(docstring, context.source())));
            return;
        }
        int lineEnd = text.indexOf('\n', first.start());
        int end = lineEnd < 0 ? first.end() : Math.min(lineEnd, first.end());
        String present =
                first.type() == Block.Type.PARAGRAPH ? head.unindentedSignature(first) : null;
        if (present != null) {
            context.report(Finding.at(docstring, first.start(), end,
                            "the signature is not indented by four spaces")
                    .withHelp("Indent it, so that it is shown as code")
                    .withFix(indent(docstring, first, present)));
            return;
        }
        PackageView pkg = context.pkg();
        if (DocStringExtensions.hasTemplate(pkg.moduleAt(docstring.target().start()),
                head.definition().sort() == Definition.Sort.MACRO, pkg)) {
            return;
        }
        context.report(Finding.at(docstring, first.start(), end,
                "the docstring does not open with a signature")
                .withHelp("Show how it is called on the first line, indented by four spaces")
                .withFix(insert(docstring, first, head.definition(), context)));
    }

    private static Fix removeQuote(Docstring docstring, SourceText source) {
        int start = docstring.sourceStart(0);
        return Fix.of(Grade.WORDING, "Remove the quote", startsBelowQuotes(docstring)
                ? Edit.delete(Lines.start(source, start), docstring.sourceEnd(2))
                : Edit.delete(start, docstring.sourceEnd(1)));
    }

    private static @Nullable Fix indent(Docstring docstring, Block paragraph, String signature) {
        List<Block> blocks = docstring.markdown().blocks();
        if (!startsBelowQuotes(docstring) || !isPlain(signature)
                || (blocks.size() > 1 && blocks.get(1).type() == Block.Type.INDENTED_CODE)) {
            return null;
        }
        int lineStart = docstring.text().lastIndexOf('\n', paragraph.start()) + 1;
        // Were all lines indented, Julia would strip the new indent with the common one.
        return blocks.size() == 1 ? null : Fix.of(Grade.WORDING, "Indent the signature",
                docstring.replace(lineStart, paragraph.end(), INDENT + signature));
    }

    private static @Nullable Fix insert(
            Docstring docstring, Block first, Definition definition, RuleContext context) {
        String signature = signatureOf(definition);
        String name = definition.name();
        if (signature == null || name == null || !isPlain(signature)
                || showsSignature(docstring, name) || mayCoverOtherMethods(docstring, context)) {
            return null;
        }
        SourceText source = context.source();
        String newline = context.newline();
        String margin = Lines.indentOfLine(source, docstring.start());
        if (margin.length() + INDENT.length() + DisplayWidth.of(signature) > context.lineLength()) {
            return null;
        }
        String title = "Add the method's signature";
        if (startsBelowQuotes(docstring)) {
            int at = docstring.sourceStart(docstring.text().lastIndexOf('\n', first.start()) + 1);
            String common = Lines.indentBefore(source, at);
            return common == null ? null : Fix.of(Grade.WORDING, title,
                    Edit.insert(at, INDENT + signature + newline + newline + common));
        }
        StringLiteral string = docstring.string();
        Node literal = docstring.literal();
        if (string.isRaw() || first.start() > 0
                || Lines.end(source, literal.start()) < literal.end()
                || Lines.indentBefore(source, docstring.start()) == null) {
            return null;
        }
        return Fix.of(Grade.WORDING, title,
                new Edit(literal.start(), string.contentStart(), "\"\"\"" + newline + margin
                        + INDENT + signature + newline + newline + margin),
                new Edit(string.contentEnd(), literal.end(), newline + margin + "\"\"\""));
    }

    /** The author has one, in the wrong place or form, so a second would not help. */
    private static boolean showsSignature(Docstring docstring, String name) {
        boolean isAmongExamples = false;
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() == Block.Type.HEADER) {
                isAmongExamples = Headings.EXAMPLES.equals(Headings.standardTitle(block.content()));
            }
            boolean shows = block.type() == Block.Type.INDENTED_CODE
                    ? Text.mentions(block.content(), name)
                    : !isAmongExamples && showsCall(block, name);
            if (shows) {
                return true;
            }
        }
        Block first = docstring.markdown().blocks().get(0);
        String opening = first.children().isEmpty() ? first.content() : "";
        int at = Text.indexOfName(opening, name, 0);
        return at >= 0 && (first.type() != Block.Type.PARAGRAPH
                || opening.lastIndexOf(' ', at) < Text.skipBlanks(opening, 0));
    }

    /** A fence that is no session and has the name, or a line of prose that opens with a call. */
    private static boolean showsCall(Block block, String name) {
        if (block.type() == Block.Type.FENCED_CODE) {
            String code = block.content();
            return !code.contains(Doctest.PROMPT) && Text.mentions(code, name);
        }
        for (Line line : block.lines()) {
            String text = line.text();
            int start = 0;
            while (start < text.length() && " `*".indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            int end = Text.qualifiedNameEnd(text, start);
            if (text.startsWith(name, end - name.length()) && text.startsWith("(", end)) {
                return true;
            }
        }
        return false;
    }

    /** Above {@code f(::Nothing, k)}, it may be for every {@code f} that has no docstring. */
    private static boolean mayCoverOtherMethods(Docstring docstring, RuleContext context) {
        PackageView pkg = context.pkg();
        Located<Declaration> documented = pkg.declarationOf(docstring.target());
        Global function = documented == null ? null : pkg.subjectOf(documented);
        Program owner = function == null ? null : function.owner().program();
        // The docstring of a method for another package's function is about that method.
        if (function == null || owner == null || !pkg.ownPrograms().contains(owner)) {
            return false;
        }
        for (Located<Declaration> other : pkg.declarationsOf(function)) {
            Declaration declaration = other.entry();
            if (declaration.sort() != Declaration.Sort.TYPE && declaration.method() != null
                    && !declaration.isDocumented()) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable String signatureOf(Definition definition) {
        Signature signature = definition.signature();
        if (signature == null || signature.call() == null) {
            return null;
        }
        String text = Nodes.unwrap(signature.head()).text();
        // A comment or an annotation such as `@nospecialize` is not for the caller's eyes.
        if (text.indexOf('#') >= 0 || text.indexOf('@') >= 0) {
            return null;
        }
        return definition.sort() == Definition.Sort.MACRO ? "@" + text : text;
    }

    private static boolean startsBelowQuotes(Docstring docstring) {
        StringLiteral string = docstring.string();
        int next = docstring.literal().tree().source().byteAt(string.contentStart());
        return string.isTriple() && (next == '\n' || next == '\r');
    }

    /** Whether the text is one line that needs no escapes in triple quotes. */
    private static boolean isPlain(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\\') < 0 && text.indexOf('$') < 0
                && text.indexOf(Docstring.INTERPOLATION) < 0 && !text.contains("\"\"\"");
    }
}
