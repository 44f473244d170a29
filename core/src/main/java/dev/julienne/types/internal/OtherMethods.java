package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import java.util.List;

/** Whether a function may have a method beyond those that the source at hand shows. */
final class OtherMethods {
    private final TypeResolver resolver;

    OtherMethods(TypeResolver resolver) {
        this.resolver = resolver;
    }

    Feasibility ofOwn(Global function, List<MethodTable.Candidate> methods,
            List<JuliaType> arguments, boolean hasKeywords) {
        if (GlobalFacts.isStandIn(function)
                || (hasKeywords && resolver.extensions.handlesKeywordsItself())) {
            return Feasibility.POSSIBLE;
        }
        Feasibility unseen = Extensions.unless(resolver.view.knowledge().knowsMethodsOf(function));
        for (Located<Declaration> located : resolver.view.declarationsOf(function)) {
            // `function f end` invites other packages to add methods, but hardly new keywords.
            if (located.entry().sort() == Declaration.Sort.FUNCTION
                    && located.entry().method() == null) {
                return unseen.or(hasKeywords && takesKeywords(methods, arguments.size())
                        ? Feasibility.UNLIKELY : Feasibility.POSSIBLE);
            }
        }
        return GlobalFacts.isPublished(function, resolver.view)
                && mayBeForImplementers(methods, arguments)
                ? unseen.or(Feasibility.UNLIKELY) : unseen;
    }

    /** A package may call a longer method of its interface, or one for its abstract type. */
    private static boolean mayBeForImplementers(
            List<MethodTable.Candidate> methods, List<JuliaType> arguments) {
        boolean isLonger = true;
        boolean isCountRight = false;
        for (MethodTable.Candidate candidate : methods) {
            isLonger &= arguments.size() > candidate.method().most();
            isCountRight |= candidate.method().takes(arguments.size());
        }
        for (JuliaType argument : arguments) {
            NamedType named = ((Ty) argument).named;
            if (named != null && !named.isStandard() && (!named.isAbstract() || isCountRight)) {
                return named.isAbstract();
            }
        }
        return isLonger;
    }

    private static boolean takesKeywords(List<MethodTable.Candidate> methods, int count) {
        for (MethodTable.Candidate candidate : methods) {
            if (candidate.method().takes(count) && !candidate.method().keywords().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Another package may give one of Base's exceptions a constructor for its own types. */
    Feasibility ofException(String name, List<JuliaType> arguments) {
        Extensions extensions = resolver.extensions;
        boolean isForBase = arguments.isEmpty();
        for (JuliaType argument : arguments) {
            isForBase |= argument.isA("AbstractString");
        }
        return isForBase || isAllInSight(name) ? Feasibility.IMPOSSIBLE
                : extensions.isExtendedByOtherPackage(name) ? Feasibility.POSSIBLE
                : Feasibility.UNLIKELY;
    }

    private boolean isAllInSight(String function) {
        return !resolver.extensions.loadsOtherPackages()
                && !resolver.extensions.mayExtendBase(function);
    }

    /** The table gives only counts. Packages add methods with more arguments, seldom with fewer. */
    Feasibility ofStandard(
            String name, List<Method> methods, int arguments, boolean hasKeywords) {
        if (StandardTypes.list("built in").contains(name)) {
            return Feasibility.IMPOSSIBLE;
        }
        for (Method method : methods) {
            if (hasKeywords || method.takes(arguments)) {
                return Feasibility.POSSIBLE;
            }
        }
        if (isAllInSight(name)) {
            return Feasibility.IMPOSSIBLE;
        }
        return arguments < methods.get(0).least() || StandardTypes.list("fixed").contains(name)
                ? Feasibility.UNLIKELY : Feasibility.POSSIBLE;
    }
}
