package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the author of an undefined name may have meant. */
final class Namesakes {
    private final Reference reference;
    private final String name;
    private final RuleContext context;
    private final PackageView pkg;

    Namesakes(Reference reference, RuleContext context) {
        this.reference = reference;
        this.context = context;
        name = reference.name();
        pkg = context.pkg();
    }

    /** Another module of the package that defines the name as its own. */
    @Nullable JuliaModule declaringModule() {
        for (Program program : pkg.sourcePrograms()) {
            for (Located<Declaration> other : program.declarationsNamed(name)) {
                Global global = other.entry().definesName() ? pkg.subjectOf(other) : null;
                if (global != null && global.owner().equals(other.module())
                        && other.entry().origin() != Declaration.Origin.GUESSED) {
                    return other.module();
                }
            }
        }
        return null;
    }

    /** Where the name could be imported from. */
    @Nullable String notImported() {
        JuliaModule owner = declaringModule();
        if (name.equals(pkg.home().name())) {
            return "this module does not import its package";
        } else if (owner != null) {
            return "`" + owner.fullName() + "` has one, but it is not imported here";
        }
        for (String library : StandardLibrary.libraries()) {
            if (name.equals(library) || pkg.library(library).exportedNames().contains(name)) {
                return "it needs `using " + library + "`";
            }
        }
        return null;
    }

    /** A call such as {@code parse_args()} is no slip for a variable {@code parsed_args}. */
    @Nullable Misspelling misspelling(boolean onlyFunctions) {
        JuliaModule module = pkg.moduleAt(reference.start());
        List<String> locals = new ArrayList<>();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            for (Binding local : scope.bindings()) {
                if (!onlyFunctions || mayBeFunction(local)) {
                    locals.add(local.name());
                }
            }
        }
        Misspelling near =
                Misspelling.of(name, List.of(locals, pkg.visibleNamesLike(module, name)));
        boolean isVariable = near != null && module.declarations(near.meant()).stream()
                .anyMatch(it -> it.entry().sort() == Declaration.Sort.VARIABLE
                        && it.entry().origin() != Declaration.Origin.GUESSED);
        return onlyFunctions && isVariable ? null : near;
    }

    private static boolean mayBeFunction(Binding local) {
        return local.sort() != Binding.Sort.LOCAL || !local.isRead()
                || local.references().stream().map(it -> Call.of(it.node().parent()))
                        .anyMatch(it -> it != null && it.calls(local.name()));
    }

    /** A variable of this name in another block of the same function, or in a loop or try. */
    @Nullable String outOfScope() {
        Scope around = reference.scope().module();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            around = scope.sort() == Scope.Sort.FUNCTION ? scope : around;
        }
        Binding best = null;
        for (Binding local : locals()) {
            Scope outside = local.scope().parent();
            boolean isEarlier = local.origin().start() < reference.start();
            boolean isNear = around.isGlobal()
                    ? isEarlier && reference.scope().equals(outside) && (local.scope().sort()
                            == Scope.Sort.LOOP || local.scope().sort() == Scope.Sort.TRY)
                    : Nodes.contains(around.node(), local.origin().node());
            best = isNear && (best == null || isEarlier) ? local : best;
        }
        return best == null ? null : "the `" + name + "` of line " + lineOf(best) + " is local to "
                + switch (best.scope().sort()) {
                    case LOOP -> "its loop";
                    case TRY -> "its part of the `try`";
                    case FUNCTION -> "its function";
                    default -> "its block";
                };
    }

    /** The local variables of this name, anywhere in the file. */
    List<Binding> locals() {
        return context.memo(Locals.class, () -> Locals.of(context.scopes())).named(name);
    }

    private int lineOf(Binding local) {
        return context.source().lineOf(local.origin().start());
    }

    /** The local variables of a file. */
    private record Locals(Map<String, List<Binding>> byName) {
        static Locals of(Scopes scopes) {
            Map<String, List<Binding>> byName = new HashMap<>();
            for (Scope scope : scopes.all()) {
                for (Binding local : scope.isGlobal() ? List.<Binding>of() : scope.bindings()) {
                    byName.computeIfAbsent(local.name(), it -> new ArrayList<>()).add(local);
                }
            }
            return new Locals(byName);
        }

        List<Binding> named(String name) {
            return byName.getOrDefault(name, List.of());
        }
    }
}
