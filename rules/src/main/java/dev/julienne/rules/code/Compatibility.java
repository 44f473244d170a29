package dev.julienne.rules.code;

import dev.julienne.outline.Guard;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which versions of Julia one file must run on. Versions are minor numbers. */
final class Compatibility {
    private static final int FIRST_WITH_EXTENSIONS = 9;
    private static final Set<String> PROBES =
            Set.of("VERSION", "@static", "isdefined", "isdefinedglobal");

    private final RuleContext context;
    private final int oldest;
    private final Map<JuliaModule, Set<String>> publicNames = new HashMap<>();
    private @Nullable Set<Scope> versioned;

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

    boolean isPublic(JuliaModule owner, String name) {
        return publicNames.computeIfAbsent(owner, JuliaModule::publicNames).contains(name);
    }

    /** Whether the module may get the name by other means than a standard library's export. */
    boolean mayProvide(JuliaModule module, String name) {
        PackageView pkg = context.pkg();
        // Compat.jl and others bring new names to old versions.
        return module.names().contains(name) || !module.declarations(name).isEmpty()
                || pkg.usedBy(module).stream().anyMatch(used -> !used.isStandard()
                        && !pkg.exportedBy(used, name).isUndefined());
    }

    /** Whether a guard may keep its code from every Julia before {@code since}. */
    static boolean protects(Guard guard, int since) {
        return guard.oldest() >= since || guard.probes() || guard.isTried()
                || !guard.testsVersion() && guard.conditions().stream().anyMatch(
                        condition -> !guard.isDeferred() || namesConstant(condition));
    }

    /** {@code if HAS_MEMORY} most likely stands for a test of the version. */
    private static boolean namesConstant(String condition) {
        int capitals = 0;
        for (int i = 0; i < condition.length() && capitals < 3; i++) {
            capitals = Character.isUpperCase(condition.charAt(i)) ? capitals + 1 : 0;
        }
        return capitals == 3;
    }

    boolean isGuarded(Node node, int since) {
        Guard guard = context.pkg().guardOf(node);
        if (protects(guard, since) || guard.testsVersion()) {
            return protects(guard, since);
        }
        for (Node outer = node; outer != null; outer = outer.parent()) {
            Place place = context.scopes().placeOf(outer);
            Scope function = place == null ? null : place.scope().function();
            boolean choosesAtLoad = place != null && function == null && outer.kind() == Kind.IF;
            if (choosesAtLoad || MacroCall.is(outer, "@static") || versioned().contains(function)) {
                return true;
            }
        }
        return false;
    }

    /** The functions that ask which Julia runs them, and so may return early on an old one. */
    private Set<Scope> versioned() {
        if (versioned == null) {
            versioned = new HashSet<>();
            for (Reference reference : context.scopes().references()) {
                if (PROBES.contains(reference.name()) && reference.scope().function() != null) {
                    versioned.add(reference.scope().function());
                }
            }
        }
        return versioned;
    }
}
