package dev.julienne.rules.code;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which versions of Julia one file must run on. Versions are minor numbers. */
final class Compatibility {
    private static final int FIRST_WITH_EXTENSIONS = 9;

    private final RuleContext context;
    private final int oldest;
    private @Nullable List<JuliaModule> libraries;

    private Compatibility(RuleContext context) {
        this.context = context;
        PackageView pkg = context.pkg();
        int allowed = pkg.oldestJulia();
        Role role = allowed < 0 ? Role.UNKNOWN : pkg.role();
        oldest = switch (role) {
            case SOURCE -> Math.max(allowed, StandardLibrary.OLDEST);
            case EXTENSION -> Math.max(allowed, FIRST_WITH_EXTENSIONS);
            default -> Integer.MAX_VALUE;
        };
    }

    static Compatibility of(RuleContext context) {
        return context.memo(Compatibility.class, () -> new Compatibility(context));
    }

    /** Whether the file must run on a Julia before this one. */
    boolean lacks(int since) {
        return oldest < since;
    }

    /** False for a library that the oldest Julia gets from the registry, in any release. */
    boolean ships(JuliaModule library) {
        return !lacks(StandardLibrary.shippedSince(library));
    }

    /** A quick test: whether a standard library in sight exports the name, and too late. */
    boolean mayBeNew(String name) {
        List<JuliaModule> inSight = libraries();
        for (int i = 0; i < inSight.size(); i++) {
            if (lacks(StandardLibrary.exportedSince(inSight.get(i), name))) {
                return true;
            }
        }
        return false;
    }

    private List<JuliaModule> libraries() {
        if (libraries == null) {
            List<JuliaModule> found = new ArrayList<>(List.of(StandardLibrary.base(),
                    Objects.requireNonNull(StandardLibrary.module("Core"))));
            for (JuliaModule module : context.pkg().program().modules()) {
                for (JuliaModule used : context.pkg().usedBy(module)) {
                    if (used.isStandard() && !found.contains(used)) {
                        found.add(used);
                    }
                }
            }
            libraries = found;
        }
        return libraries;
    }

    /** Whether the module may get the name by other means than a standard library's export. */
    boolean mayProvide(JuliaModule module, String name) {
        PackageView pkg = context.pkg();
        if (!module.declarations(name).isEmpty()
                || !pkg.knowledge().isImported(module, name).isNo()) {
            return true;
        }
        // Compat.jl and others bring new names to old versions.
        for (JuliaModule used : pkg.usedBy(module)) {
            if (!used.isStandard() && !pkg.exportedBy(used, name).isLikelyUndefined()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the name of a standard module is another module's on some Julia. */
    boolean isStandIn(JuliaModule module, String name) {
        for (Located<Imported> located : module.imports()) {
            if (located.entry().name().equals(name) && !located.entry().guard().alwaysRuns()) {
                return true;
            }
        }
        return module.declarations(name).size() > 1;
    }

    /** Whether a guard may keep its code from every Julia before {@code since}. */
    static boolean protects(Guard guard, int since) {
        boolean choosesAtLoad =
                !guard.testsVersion() && !guard.isDeferred() && !guard.conditions().isEmpty();
        return guard.oldest() >= since || guard.probes() || guard.isTried() || choosesAtLoad;
    }

    boolean isGuarded(Node node, int since) {
        Guard guard = context.pkg().guardOf(node);
        if (protects(guard, since) || guard.testsVersion()) {
            return protects(guard, since);
        }
        // Of a function in a file that is included under a condition, the guard has both.
        FunctionDefinition outermost = null;
        for (Node outer = node; outer != null; outer = outer.parent()) {
            FunctionDefinition function = context.scopes().functionAt(outer);
            outermost = function != null ? function : outermost;
            if (context.macros().isCall(outer, Trait.DROPS_BRANCHES)) {
                return true;
            }
        }
        return outermost != null && (protects(context.pkg().guardOf(outermost.node()), since)
                || mayTestVersion(outermost.node(), node) || isCalledUnderGuard(outermost, since));
    }

    /** Whether a condition in the function, before the use, may tell one Julia from another. */
    private boolean mayTestVersion(Node code, Node use) {
        boolean branches = code.kind() == Kind.IF || code.kind() == Kind.ELSEIF
                || code.kind() == Kind.TERNARY || Operation.isShortCircuit(code);
        Node condition = branches ? code.part(0) : null;
        if (condition != null
                && (guardsByProbe(code) || readsSetting(condition))) {
            return true;
        }
        for (Node part = code.part(0); part != null && part.start() < use.start();
                part = part.nextPart()) {
            if (mayTestVersion(part, use)) {
                return true;
            }
        }
        return false;
    }

    private static boolean guardsByProbe(Node branching) {
        Node branch = branching.part(1);
        return branch != null && Guard.around(branch).probes();
    }

    /** {@code VERSION}, {@code HAS_MEMORY} or {@code has_memory()}, as against {@code f(x)}. */
    private boolean readsSetting(Node condition) {
        Reference reference =
                Nodes.isName(condition) ? context.scopes().referenceAt(condition) : null;
        if (reference != null && reference.binding().isGlobal()) {
            return isSetting(context.pkg().lookupAt(reference.start(), reference.name()).global());
        }
        boolean hasArguments = condition.kind() == Kind.CALL && condition.part(1) != null;
        for (Node part = condition.part(hasArguments ? 1 : 0); part != null;
                part = part.nextPart()) {
            if (readsSetting(part)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSetting(@Nullable Global global) {
        if (global == null || global.owner().isStandard()) {
            return global == null || global.name().equals("VERSION");
        }
        for (Located<Declaration> declaration : global.owner().declarations(global.name())) {
            if (declaration.entry().sort() == Declaration.Sort.TYPE) {
                return false;
            }
        }
        return true;
    }

    /** A function that only newer Julia calls may use what that has. */
    private boolean isCalledUnderGuard(FunctionDefinition function, int since) {
        String name = function.name();
        for (Reference use : name == null ? List.<Reference>of()
                : context.scopes().referencesTo(name)) {
            Guard guard = use.role().reads() ? Guard.around(use.node()) : Guard.NONE;
            if (guard.oldest() >= since || guard.probes()) {
                return true;
            }
        }
        return false;
    }
}
