package dev.julienne.rules.names;

import dev.julienne.outline.Imported;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.syntax.Kind;
import dev.julienne.view.Import;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds names that are imported and never used. */
public final class UnusedImport extends BuiltInRule implements FileRule {
    public UnusedImport() {
        super("code", "unused-import");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A name is imported, and nothing uses it.",
                """
                A name counts as used if any file of its module reads, extends, documents, exports
                or quotes it, if a docstring links to it, or if any file of the repository takes it
                from the module. A whole package, as in `import A`, may be loaded for its effects
                and is left alone. So are a module that defines nothing, one with a file that cannot
                be read, a name that an `eval` may build, a package's tests and manual, and the
                names that a package takes up from its own submodules and subpackages.

                The fix removes the name, and an `if` that is left empty. It is unsafe, since code
                outside the repository may reach the name through the module. It is not offered if
                an unknown macro may need the name, if a comment would be lost, or if a package
                would no longer be loaded.
                """,
                """
                module Labels
                using Printf: @printf, @sprintf
                label(n) = @sprintf("%03d", n)
                end
                """,
                """
                module Labels
                using Printf: @sprintf
                label(n) = @sprintf("%03d", n)
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        if (context.tree().nodesOf(Kind.USING).isEmpty()
                && context.tree().nodesOf(Kind.IMPORT).isEmpty()) {
            return;
        }
        PackageView pkg = context.pkg();
        Map<Integer, Imported> unused = new HashMap<>();
        Set<Integer> removable = new HashSet<>();
        for (Located<Imported> located : pkg.entries(Imported.class)) {
            Imported imported = located.entry();
            ImportUse use = isOneName(imported) ? ImportUse.of(located, context) : ImportUse.LIKELY;
            if (use != ImportUse.LIKELY) {
                unused.put(imported.place().start(), imported);
            }
            if (use == ImportUse.NONE) {
                removable.add(imported.place().start());
            }
        }
        if (!unused.isEmpty()) {
            report(unused, new ImportEdits(removable, context), context);
        }
    }

    /** The names are keyed by the offsets of their items. */
    private static void report(
            Map<Integer, Imported> unused, ImportEdits edits, RuleContext context) {
        for (Import statement : ImportStatements.in(context)) {
            for (Import.Item item : statement.items()) {
                Imported imported = unused.get(item.node().start());
                if (imported != null && !item.path().isEmpty()) {
                    context.report(Finding
                            .at(item.node(), "`" + imported.name() + "` is imported but never used")
                            .withFix(edits.removal(statement, item)));
                }
            }
        }
    }

    private static boolean isOneName(Imported imported) {
        List<String> path = imported.path();
        int last = path.size() - 1;
        return imported.form() != Imported.Form.USING_ALL && !imported.isReexported() && last > 0
                && !path.get(last).equals(path.get(last - 1));
    }
}
