package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.Use;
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
        boolean isPublished = GlobalFacts.isPublished(function, resolver.view);
        boolean mayGetImplementer =
                isPublished && !arguments.isEmpty() && isOpen((Ty) arguments.get(0));
        if (isNamedAlone(function, Declaration.Sort.FUNCTION)) {
            // `function f end` invites other packages to add methods, but hardly new keywords.
            boolean isNewKeyword = hasKeywords && takesKeywords(methods, arguments.size());
            return unseen.or(isNewKeyword && !mayGetImplementer
                    ? Feasibility.UNLIKELY : Feasibility.POSSIBLE);
        } else if (!isPublished || !mayBeForImplementers(methods, arguments)) {
            boolean mayBeImplemented = (hasKeywords && dispatchesOnOpenType(methods, arguments))
                    || awaitsSubtypes(methods, arguments, hasKeywords);
            return mayBeImplemented ? unseen.or(Feasibility.UNLIKELY) : unseen;
        }
        boolean isInterface =
                isNamedAlone(function, Declaration.Sort.DOCSTRING) || hasFallback(methods);
        return mayGetImplementer && isInterface
                ? Feasibility.POSSIBLE : unseen.or(Feasibility.UNLIKELY);
    }

    /**
     * Whoever defines a subtype may give even a private function a method that takes more. That
     * is to be expected if all its methods are for the package's abstract types.
     */
    private static boolean awaitsSubtypes(
            List<MethodTable.Candidate> methods, List<JuliaType> arguments, boolean hasKeywords) {
        if (arguments.isEmpty() || !isOpen(subjectOf(arguments.get(0)))) {
            return false;
        }
        for (MethodTable.Candidate candidate : methods) {
            Method method = candidate.method();
            NamedType first =
                    method.most() == 0 ? null : subjectOf(candidate.argumentType(0)).named;
            boolean takesLess = arguments.size() > method.most()
                    || (hasKeywords && method.keywords().isEmpty());
            if (first == null || first.isStandard() || !first.isAbstract() || !takesLess) {
                return false;
            }
        }
        return true;
    }

    /** The {@code T} of a {@code Type{T}}, and any other type itself. */
    private static Ty subjectOf(JuliaType type) {
        return type.isA("Type") ? ((Ty) type).instanceType() : (Ty) type;
    }

    /** Whether a value of the type may be of a type that another package defines. */
    private static boolean isOpen(Ty type) {
        return type.named == null || type.named.isAbstract();
    }

    /**
     * Users give {@code load(io, ::Type{T})} methods for their own types, public or not, and those
     * may take other keywords.
     */
    private static boolean dispatchesOnOpenType(
            List<MethodTable.Candidate> methods, List<JuliaType> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (!isOpen(subjectOf(arguments.get(i)))) {
                continue;
            }
            int count = 0;
            for (MethodTable.Candidate candidate : methods) {
                if (candidate.method().takes(arguments.size())
                        && candidate.argumentType(i).isA("Type")) {
                    count++;
                }
            }
            if (count > 1) {
                return true;
            }
        }
        return false;
    }

    /** Whether a function is declared, or documented, by its name with no signature. */
    private boolean isNamedAlone(Global function, Declaration.Sort sort) {
        for (Located<Declaration> located : resolver.view.declarationsOf(function)) {
            if (located.entry().sort() == sort && located.entry().method() == null) {
                return true;
            }
        }
        return false;
    }

    /**
     * An interface has a method for the package's abstract type, or one for any value beside
     * those for the package's types.
     */
    private static boolean hasFallback(List<MethodTable.Candidate> methods) {
        boolean takesAny = false;
        boolean takesOwn = false;
        for (MethodTable.Candidate candidate : methods) {
            if (candidate.method().most() == 0) {
                continue;
            }
            NamedType first = ((Ty) candidate.argumentType(0)).named;
            if (first != null && !first.isStandard()) {
                if (first.isAbstract()) {
                    return true;
                }
                takesOwn = true;
            }
            takesAny |= candidate.method().argumentType(0).equals(TypeTree.ANY);
        }
        return takesAny && takesOwn;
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
        } else if (resolver.ownPrograms.stream().anyMatch(it -> it.uses(name, Use.SYMBOL))) {
            // A loop over a list of names may give it any method.
            return Feasibility.POSSIBLE;
        }
        return arguments < methods.get(0).least() || StandardTypes.list("fixed").contains(name)
                ? Feasibility.UNLIKELY : Feasibility.POSSIBLE;
    }
}
