package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Method;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.Role;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.types.Feasibility;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods that source adds to Base's functions, such as {@code getproperty}. */
final class Extensions {
    private final TypeResolver resolver;
    private final Map<Program, Map<String, List<ResolvedMethod>>> known = new HashMap<>();
    private @Nullable Boolean hasUnreadFiles;

    Extensions(TypeResolver resolver) {
        this.resolver = resolver;
    }

    /** The programs that may add methods for a type: the package's, and those of its ancestors. */
    Set<Program> programsFor(NamedType type) {
        Set<Program> programs = resolver.ownPrograms;
        for (NamedType ancestor : type.ancestors()) {
            Program program = ancestor.program();
            if (program != null && !programs.contains(program)) {
                programs = new LinkedHashSet<>(programs);
                programs.add(program);
            }
        }
        return programs;
    }

    /** The package extensions of the dependency that defines a type. */
    List<Program> extensionsOfOwner(NamedType type) {
        Program owner = type.program();
        List<Program> programs = new ArrayList<>(0);
        if (owner != null && !resolver.ownPrograms.contains(owner)) {
            for (Path entry : resolver.view.homeOf(owner.entry()).extensions()) {
                programs.add(resolver.view.programAt(entry));
            }
        }
        return programs;
    }

    /** Whether the source reaches into how Julia passes keywords, and so may take any. */
    boolean handlesKeywordsItself() {
        for (String hook : StandardTypes.list("keyword machinery")) {
            for (Program program : resolver.ownPrograms) {
                if (program.uses(hook, Use.MEMBER) || !program.declarationsNamed(hook).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the package or this file loads a package other than the standard libraries. */
    boolean loadsOtherPackages() {
        return !otherPackages().isEmpty();
    }

    /** Whether the source of a package that is loaded has a method of this name. */
    boolean isExtendedByOtherPackage(String function) {
        for (String name : otherPackages()) {
            Program program = resolver.view.library(name).program();
            if (program != null && !program.declarationsNamed(function).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Set<String> otherPackages() {
        Set<String> names = new LinkedHashSet<>();
        for (Program program : resolver.ownPrograms) {
            for (JuliaModule module : program.modules()) {
                for (Located<Imported> item : module.imports()) {
                    String library = item.entry().path().get(0);
                    if (item.entry().dots() == 0 && StandardLibrary.module(library) == null) {
                        names.add(library);
                    }
                }
            }
        }
        names.remove(resolver.view.home().name());
        return names;
    }

    /** Every method of this name in those programs. One of a namesake only makes us careful. */
    List<ResolvedMethod> methodsFor(String function, NamedType type) {
        List<ResolvedMethod> methods = List.of();
        for (Program program : programsFor(type)) {
            List<ResolvedMethod> more = methodsIn(program, function);
            if (methods.isEmpty()) {
                methods = more;
            } else if (!more.isEmpty()) {
                methods = new ArrayList<>(methods);
                methods.addAll(more);
            }
        }
        return methods;
    }

    List<ResolvedMethod> methodsIn(Program program, String function) {
        List<Located<Declaration>> declarations = program.declarationsNamed(function);
        if (declarations.isEmpty()) {
            return List.of();
        }
        return known.computeIfAbsent(program, it -> new HashMap<>())
                .computeIfAbsent(function, it -> resolved(declarations));
    }

    List<ResolvedMethod> resolved(List<Located<Declaration>> declarations) {
        List<ResolvedMethod> methods = new ArrayList<>(declarations.size());
        for (Located<Declaration> located : declarations) {
            Method method = located.entry().method();
            if (method != null && located.entry().sort() != Declaration.Sort.DOCSTRING) {
                methods.add(resolved(method, located.module()));
            }
        }
        return methods;
    }

    ResolvedMethod resolved(Method method, @Nullable JuliaModule module) {
        return new ResolvedMethod(
                method, resolver, TypeScope.of(module, method.typeParameters()), false);
    }

    /** Whether code that we cannot read may give the function a method for the type. */
    Feasibility unseenMethod(String function, NamedType type) {
        boolean isGiven = isGivenToMacro(function, type);
        if (isGiven && !type.isStandard()) {
            return Feasibility.POSSIBLE;
        }
        boolean isPlain = type.isStandard()
                ? !isGiven && !mayExtendBase(function) : type.macros.keepsDefinition();
        Feasibility result =
                isPlain && type.hasKnownAncestors() ? Feasibility.IMPOSSIBLE : Feasibility.UNLIKELY;
        for (NamedType ancestor : type.ancestors()) {
            if (!ancestor.isStandard()) {
                Answer isKnown =
                        resolver.view.knowledge().knowsExtensionsOf(function, ancestor.global);
                boolean isRare = StandardTypes.list("seldom generated").contains(function);
                result = result.or(isRare ? unlessNamed(isKnown) : unless(isKnown));
            }
        }
        return result;
    }

    /** Whether this file is in a package, and nothing is seen to include it. */
    boolean isFileUnplaced() {
        return resolver.view.role() == Role.UNKNOWN && resolver.view.home().entry() != null;
    }

    /** Whether code of the package that we cannot read may add a method for one of Base's types. */
    boolean mayExtendBase(String function) {
        if (hasUnreadFiles == null) {
            boolean isUnread = isFileUnplaced();
            for (Program program : resolver.ownPrograms) {
                for (JuliaModule module : program.modules()) {
                    isUnread |= !resolver.view.knowledge().knowsFilesOf(module).isYes();
                }
            }
            hasUnreadFiles = isUnread;
        }
        boolean isGenerated = false;
        for (Program program : resolver.ownPrograms) {
            isGenerated |= program.uses(function, Use.GENERATED);
        }
        return hasUnreadFiles || isGenerated;
    }

    /** {@code @forward Tray.items Base.length} defines a method. */
    private boolean isGivenToMacro(String function, NamedType type) {
        for (Program program : programsFor(type)) {
            for (Located<Declaration> located : program.declarationsNamed(function)) {
                if (GlobalFacts.isMention(located.entry())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** As {@link #unless}, for what is seldom generated: only doubt of its very name counts. */
    private static Feasibility unlessNamed(Answer isKnown) {
        Reason reason = isKnown.reason();
        return reason != null && !reason.isSpecific() ? Feasibility.UNLIKELY : unless(isKnown);
    }

    /** Whether there can be more of something, given the answer to whether all of it is known. */
    static Feasibility unless(Answer isKnown) {
        return isKnown.isYes() ? Feasibility.IMPOSSIBLE
                : isKnown.isRemoteDoubt() ? Feasibility.UNLIKELY : Feasibility.POSSIBLE;
    }
}
