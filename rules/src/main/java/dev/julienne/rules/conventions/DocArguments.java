package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Line;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleOption;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Text;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the list under {@code # Arguments}. */
public final class DocArguments extends BuiltInRule implements DocstringRule {
    public DocArguments() {
        super("conventions", "doc-arguments");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`# Arguments` lists an unknown name or one name twice, or is not a `-` list.",
                """
                Each argument has one `-` bullet that opens with its name. A name is known if the
                method or the docstring's signature has it. Names are not checked when the method
                takes more than it names, as with `kwargs...` or `::Type`.

                The wording fix turns `*` and `+` bullets into `-`.
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.

                # Arguments
                * `factor::Real`: how much to stretch `x`.
                \"""
                scale(x, factor) = x * factor
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.

                # Arguments
                - `factor::Real`: how much to stretch `x`.
                \"""
                scale(x, factor) = x * factor
                """);
    }

    @Override
    public List<RuleOption> options() {
        return List.of(new RuleOption("bullets",
                "Markers to accept beside `-`. With `\"*\", \"+\", \"1.\"`, any list will do."));
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        List<Block> blocks = docstring.markdown().blocks();
        boolean isFirst = true;
        for (int index = 0; index < blocks.size(); index++) {
            Block header = blocks.get(index);
            if (header.type() == Block.Type.HEADER && header.content().equals(Headings.ARGUMENTS)) {
                checkSection(docstring, Headings.body(blocks, index), isFirst, context);
                isFirst = false;
            }
        }
    }

    /** A later section is about another call, such as that of a layer which the method makes. */
    private static void checkSection(
            Docstring docstring, List<Block> body, boolean isFirst, RuleContext context) {
        for (Block block : body) {
            if (block.type() == Block.Type.LIST) {
                checkBullets(docstring, block, context);
                List<ArgumentEntry> entries = ArgumentEntry.in(block);
                checkRepeats(docstring, entries, context);
                if (isFirst) {
                    checkNames(docstring, entries, context);
                }
                return;
            }
        }
        if (!body.isEmpty() && looksLikeEntries(body.get(0))) {
            Line line = body.get(0).lines().get(0);
            context.report(Finding.at(docstring, line.start(), line.end(),
                            "the arguments are not a `-` list")
                    .withHelp("Give each a bullet of its own: - `name::Type`: what it is"));
        }
    }

    /** A remark such as "The same as for `f`." may stand in for the list. */
    private static boolean looksLikeEntries(Block block) {
        if (block.type() != Block.Type.PARAGRAPH) {
            return block.type() == Block.Type.INDENTED_CODE || block.type() == Block.Type.TABLE;
        }
        String text = block.text();
        int name = Text.nameEnd(text, 0);
        return text.startsWith("`") || text.startsWith("-") || text.startsWith("*")
                || (name > 0 && (text.startsWith(":", name) || text.startsWith(" - ", name)
                        || text.startsWith(" : ", name)));
    }

    private static void checkBullets(Docstring docstring, Block list, RuleContext context) {
        List<Edit> edits = new ArrayList<>();
        List<String> accepted = context.option("bullets");
        Block first = null;
        for (Block item : list.children()) {
            if (!item.info().equals("-") && !accepted.contains(item.info())
                    && !(list.level() >= 0 && accepted.contains("1."))) {
                first = first == null ? item : first;
                edits.add(docstring.replace(item.start(), item.start() + 1, "-"));
            }
        }
        if (first != null) {
            context.report(Finding.at(docstring, first.start(),
                            first.start() + first.info().length(),
                            "the arguments are listed with `" + first.info() + "`, not `-`")
                    .withHelp("Use `-` bullets")
                    .withFix(list.level() < 0
                            ? Fix.of(Grade.WORDING, "Use `-` bullets", edits) : null));
        }
    }

    /** {@code `x::Int`} and {@code `x::String`} may each describe a case of their own. */
    private static void checkRepeats(
            Docstring docstring, List<ArgumentEntry> entries, RuleContext context) {
        Map<String, Integer> counts = new HashMap<>();
        for (ArgumentEntry entry : entries) {
            counts.put(entry.name(), counts.getOrDefault(entry.name(), 0) + 1);
        }
        if (counts.size() == entries.size()) {
            return;
        }
        Map<String, Set<String>> details = new HashMap<>();
        for (ArgumentEntry entry : entries) {
            Set<String> seen = details.computeIfAbsent(entry.name(), name -> new HashSet<>());
            boolean onceBare = !seen.isEmpty() && counts.getOrDefault(entry.name(), 0) == 2
                    && (seen.contains("") || entry.detail().isEmpty());
            if ((!seen.add(entry.detail()) || onceBare) && !entry.name().equals("_")) {
                context.report(Finding.at(docstring, entry.start(), entry.end(),
                                "the argument `" + entry.name() + "` is listed twice")
                        .withHelp("Use the other argument's name, or remove the entry"));
            }
        }
    }

    private static void checkNames(
            Docstring docstring, List<ArgumentEntry> entries, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        Signature method = head.definition().signature();
        Node call = method == null ? null : method.call();
        if (method == null || call == null
                || head.definition().sort() != Definition.Sort.FUNCTION) {
            return;
        }
        Block signature = head.signature();
        String shown = signature == null ? "" : signature.content();
        boolean takesMore = shown.contains("...");
        for (Parameter parameter : method.parameters()) {
            takesMore = takesMore || isOpen(parameter);
        }
        if (takesMore) {
            return;
        }
        String declared = call.text();
        for (ArgumentEntry entry : entries) {
            String name = entry.name();
            if (!Text.mentions(shown, name) && !Text.mentions(declared, name)
                    && method.argumentNames().stream().noneMatch(own -> name.equals(own.name()))
                    && !isTypeName(name, call, context)) {
                context.report(Finding.at(docstring, entry.start(), entry.end(),
                                "the method has no argument `" + name + "`")
                        .withHelp("Use the argument's name, or remove the entry"));
            }
        }
    }

    /** A list may tell what the method does for each type of its argument. */
    private static boolean isTypeName(String name, Node call, RuleContext context) {
        return name.length() > 1 && Resolved.isCapitalized(name)
                && context.pkg().lookupAt(call.start(), name).isDefined();
    }

    /** Whether it takes more than it names: {@code ::T}, {@code _}, {@code xs...}, {@code $x}. */
    private static boolean isOpen(Parameter parameter) {
        Node pattern = parameter.pattern();
        return pattern == null || parameter.isSplat() || parameter.isOpaque()
                || Nodes.isPlaceholder(pattern) || (pattern.kind() == Kind.TUPLE
                        && parameter.names().size() < pattern.parts().size());
    }
}
