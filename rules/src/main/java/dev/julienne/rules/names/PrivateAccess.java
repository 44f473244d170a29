package dev.julienne.rules.names;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.view.Nodes;
import java.util.List;

/** Finds uses of another package's internals. */
public final class PrivateAccess extends BuiltInRule implements FileRule {
    public PrivateAccess() {
        super("code", "private-access");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Code uses a name that another package neither exports nor marks `public`.",
                """
                Such a name may change in any release. The rule knows Base and the standard library
                as of Julia 1.13, and each dependency whose source is at hand. It is off because
                many packages document names that they have not marked.
                """,
                "width(x) = Base.ndigits0z(x)\n",
                "width(x) = Base.ndigits(x)\n");
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        for (Binding global : context.scopes().globals()) {
            Meaning meaning = pkg.lookupAt(global.origin().start(), global.name());
            if (Members.areKnown(pkg.moduleOf(meaning))) {
                checkAccesses(global, meaning, context);
            }
        }
        for (Located<Imported> located : pkg.entries(Imported.class)) {
            List<String> path = located.entry().path();
            int last = path.size() - 1;
            JuliaModule owner = last == 0 ? null : pkg.moduleOf(pkg.sourceOf(located, last));
            if (owner != null && Members.areKnown(owner)) {
                check(owner, path.get(last), located.entry().place(), context);
            }
        }
    }

    private static void checkAccesses(Binding module, Meaning meaning, RuleContext context) {
        for (Reference reference : module.references()) {
            if (reference.place().isCode()
                    && !Nodes.is(reference.node().parent(), Kind.IMPORT_PATH)) {
                for (Members.Access access : Members.of(reference, meaning, context.pkg())) {
                    check(access.owner(), access.name(), Place.of(access.node()), context);
                }
            }
        }
    }

    private static void check(JuliaModule owner, String name, Place place, RuleContext context) {
        PackageView pkg = context.pkg();
        Program program = owner.program();
        if (program != null && (program.equals(pkg.program())
                || pkg.sourcePrograms().contains(program))) {
            return;
        }
        Global global = pkg.lookup(owner, name).isDefined()
                ? pkg.lookup(owner, name).global() : null;
        if (global != null && !name.equals(owner.name()) && !owner.isPublic(name)
                && !global.owner().isPublic(name)
                && !pkg.exportedBy(owner, name).isLikelyDefined()) {
            context.report(Finding.at(place.start(), place.end(),
                    "`" + name + "` is not public in `" + owner.fullName() + "`"));
        }
    }
}
