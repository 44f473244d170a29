package dev.julienne.rules.internal;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import org.jspecify.annotations.Nullable;

/** Tells tests from other code: a test does odd things on purpose. */
public final class Tests {
    private record File(boolean hasTests) {}

    private Tests() {}

    /** Whether the file is a package's source, or else stands outside any and has no tests. */
    public static boolean isLibrary(RuleContext context) {
        return context.pkg().role().isShipped()
                || (context.pkg().home().root() == null && !areIn(context));
    }

    /** Whether the file has any test. Its other code then serves the tests. */
    public static boolean areIn(RuleContext context) {
        return context.memo(File.class, () -> new File(hasTests(context.scopes()))).hasTests();
    }

    private static boolean hasTests(Scopes scopes) {
        for (Scope scope : scopes.all()) {
            if (isTest(scope, scopes.macros())) {
                return true;
            }
        }
        return false;
    }

    /** Whether the node runs within a test or a set of tests. */
    public static boolean surround(Node node, Scopes scopes) {
        return nearest(node, scopes) != null;
    }

    /** Whether the node is part of one test, as under {@code @test} or {@code @test_warn}. */
    public static boolean isAsserted(Node node, Scopes scopes) {
        MacroCall test = MacroCall.of(nearest(node, scopes));
        return test != null && !scopes.macros().has(test, Trait.DROPS_VALUE);
    }

    private static @Nullable Node nearest(Node node, Scopes scopes) {
        Place place = scopes.placeOf(node);
        Scope scope = place == null ? null : place.scope();
        while (scope != null && !isTest(scope, scopes.macros())) {
            scope = scope.parent();
        }
        return scope == null ? null : scope.node();
    }

    private static boolean isTest(Scope scope, Macros macros) {
        MacroCall call = MacroCall.of(scope.node());
        return call != null && macros.has(call, Trait.TESTS);
    }
}
