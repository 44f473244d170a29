package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Definition;
import java.util.HashSet;
import java.util.Set;

/** Finds docstrings on an alias of something that has none. */
public final class DocOnAlias extends BuiltInRule implements FileRule {
    public DocOnAlias() {
        super("docstrings", "doc-on-alias");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An alias has the docstring, and the function or type behind it has none.",
                """
                Help for an alias falls back to the real definition, but not the other way round.
                Document the definition, and both names have help. The rule speaks only when the
                definition is in the same file and, in a package, is public.
                """,
                """
                scale(x) = 2x
                "Return twice `x`."
                const double = scale
                """,
                """
                "Return twice `x`."
                scale(x) = 2x
                const double = scale
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        Set<String> undocumented = null;
        for (Docstring docstring : context.docstrings()) {
            Node target = docstring.target();
            Assignment alias = target.kind() == Kind.CONST ? Assignment.of(target.part(0)) : null;
            String name = alias == null || alias.target().kind() == Kind.CURLY
                    || docstring.isField() ? null : alias.value().name();
            if (name == null) {
                continue;
            }
            if (undocumented == null) {
                undocumented = undocumented(context);
            }
            if (undocumented.contains(name) && isLookedUp(name, target, context.pkg())) {
                int end = Lines.end(context.source().bytes(), docstring.start(), docstring.end());
                context.report(Finding.at(docstring.start(), end,
                                "this documents an alias, and leaves `" + name + "` without help")
                        .withHelp("Move the docstring to `" + name + "`"));
            }
        }
    }

    /** A package may well give a private type a public name, and document just that. */
    private static boolean isLookedUp(String name, Node alias, PackageView pkg) {
        return pkg.home().root() == null || pkg.moduleAt(alias.start()).isPublic(name);
    }

    private static Set<String> undocumented(RuleContext context) {
        Set<String> names = new HashSet<>();
        addDefinitions(context.tree().root(), names);
        for (Docstring docstring : context.docstrings()) {
            names.removeAll(DocumentedNames.of(docstring));
        }
        return names;
    }

    private static void addDefinitions(Node block, Set<String> names) {
        for (Node statement : Trees.topLevelStatements(block)) {
            Definition definition = Definition.of(statement);
            Node body = statement.kind() == Kind.MODULE ? statement.lastPart() : null;
            if (body != null) {
                addDefinitions(body, names);
            } else if (definition.defines() && definition.name() != null
                    && definition.sort() != Definition.Sort.VARIABLE) {
                names.add(definition.name());
            }
        }
    }
}
