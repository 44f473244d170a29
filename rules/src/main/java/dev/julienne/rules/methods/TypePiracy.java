package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds methods in which neither the function nor any type is the package's own. */
public final class TypePiracy extends BuiltInRule implements FileRule {
    public TypePiracy() {
        super("code", "type-piracy");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method extends another package's function for other packages' types.",
                """
                Loading the package then changes what unrelated code does. A family of packages
                often does this by agreement, so the rule is off by default. Extensions, tests and
                scripts are not checked.
                """,
                """
                module Words
                Base.:*(a::Symbol, b::Symbol) = Symbol(a, b)
                end
                """,
                """
                module Words
                glue(a::Symbol, b::Symbol) = Symbol(a, b)
                end
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView view = context.pkg();
        Set<Integer> reported = new HashSet<>();
        for (Located<Declaration> located : view.entries(Declaration.class)) {
            Declaration declaration = located.entry();
            Method method = declaration.method();
            if (method == null || !method.isExact() || view.role() == Role.EXTENSION
                    || declaration.sort() == Declaration.Sort.DOCSTRING
                    || declaration.origin() == Declaration.Origin.GUESSED
                    || !Ownership.isLibraryCode(located, view)) {
                continue;
            }
            if (isForeign(declaration.path(), located, view) && method.typeNames().stream()
                    .allMatch(path -> isForeign(path, located, view))
                    && reported.add(declaration.place().start())) {
                context.report(Ownership.at(located, "neither `" + declaration.name()
                                + "` nor any type in this method belongs to the package")
                        .withHelp("Use a function or a wrapper type of your own"));
            }
        }
    }

    private static boolean isForeign(
            List<String> path, Located<Declaration> located, PackageView view) {
        Global global = view.lookup(located.module(), path).global();
        return global != null && !Ownership.isOwn(global, view);
    }
}
