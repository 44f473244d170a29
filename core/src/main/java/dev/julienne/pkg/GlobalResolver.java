package dev.julienne.pkg;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Section;
import dev.julienne.pkg.Reason.Cause;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says what a name means in a module, for one asker. It reads dependencies as it goes. */
final class GlobalResolver {
    final ModuleResolver modules;
    final MacroResolver macros;

    private final NameCache cache;
    private final @Nullable Includers includers;

    /** With no {@code includers}, a top level gets nothing from outside its program. */
    GlobalResolver(NameCache cache, @Nullable Includers includers, Macros table) {
        this.cache = cache;
        this.includers = includers;
        modules = new ModuleResolver(this, cache);
        macros = new MacroResolver(this, cache, table);
    }

    Meaning lookup(JuliaModule module, String name) {
        if (module instanceof AbsentModule absent) {
            return inAbsent(absent, name);
        }
        // Half of all names are Base's, and need no resolving.
        int number = BaseNames.numberOf(name);
        if (number >= 0 && module instanceof SourceModule source && source.takesFromBase(number)) {
            return BaseNames.meaningOf(number);
        }
        Meaning known = cache.meanings.find(module, name);
        return known != null ? known
                : cache.meanings.make(module, name, Meaning.UNDEFINED,
                        () -> module instanceof SourceModule source ? inSource(source, name)
                                : inStandard((StandardModule) module, name));
    }

    /** Goes on from what the first name of a path means. It ends at the first that is missing. */
    Meaning follow(Meaning first, List<String> path) {
        Meaning meaning = first;
        for (int i = 1; i < path.size() && !meaning.isUndefined(); i++) {
            JuliaModule owner = modules.moduleOf(meaning);
            meaning = owner == null ? Meaning.unknown(Cause.NO_MODULE, path.get(i - 1))
                    : lookup(owner, path.get(i));
        }
        return meaning;
    }

    /** What the name would mean in a module that did not declare it. */
    Meaning withoutOwn(SourceModule module, String name) {
        if (module.importedByName.containsKey(name)) {
            return lookup(module, name);
        }
        Meaning meaning = brought(module, name);
        return meaning.isDefined() ? meaning : meaning.or(doubts(module, name));
    }

    /** The index has only what a package exports, so any other member may exist. */
    private Meaning inAbsent(AbsentModule module, String name) {
        Meaning exported = modules.exportedBy(module, name);
        if (exported.isDefined()) {
            return exported;
        }
        return new Meaning(new Global(module, name), module.memberReason);
    }

    private static Meaning inStandard(StandardModule module, String name) {
        Meaning common = BaseNames.meaningOf(name);
        // `Iterators.map` is not `map`, but `LinearAlgebra.adjoint` is `adjoint`.
        if (common.isDefined() && !module.shadows(name)) {
            return common;
        } else if (module.has(name) || name.equals(module.name()) || isLoader(name)) {
            return Meaning.of(module, name);
        }
        // Julia's build makes names such as `UV_EBUSY` and `_sizeof_uv_fs` as it goes.
        // Its compiler makes those such as `#printstyled##kw`.
        boolean mayBeBuilt = name.startsWith("_") || name.indexOf('#') >= 0
                || name.equals(name.toUpperCase(Locale.ROOT));
        return Meaning.UNDEFINED.or(mayBeBuilt || module.isOpen() ? Reason.EVAL : null);
    }

    /** Each module but a bare one has these of its own. */
    private static boolean isLoader(String name) {
        return name.equals("eval") || name.equals("include");
    }

    private Meaning inSource(SourceModule module, String name) {
        List<Located<Imported>> imports = module.importedByName.get(name);
        boolean isOwnName = !module.isMain() && name.equals(module.name());
        if (imports != null && !isOwnName && !module.submodulesByName.containsKey(name)) {
            return imported(module, name, imports);
        }
        boolean isOwn = module.defines(name);
        boolean isBuiltIn =
                isOwnName || (isLoader(name) && module.sort != Section.Sort.BARE_MODULE);
        if (isBuiltIn || (isOwn && !onlyConstructs(module, name))) {
            return Meaning.of(module, name);
        }
        Meaning meaning = brought(module, name);
        if (isOwn && meaning.isDefined() && Doubts.mayImport(module, name)) {
            // After `@eval import .Wrapped: $name`, the constructors may be for another type.
            return new Meaning(new Global(module, name), Reason.SPELLED);
        } else if (meaning.isDefined() && !(isOwn && isFunction(meaning.global()))
                && !hasStructUnderMacro(module, name)) {
            return meaning;
        } else if (isOwn) {
            return Meaning.of(module, name);
        } else if (module.declared.containsKey(name)) {
            return new Meaning(new Global(module, name), Reason.SPELLED);
        }
        return module.presumed.contains(name) ? Meaning.SPELLED : meaning.or(doubts(module, name));
    }

    /** Whatever a macro makes of {@code struct Point}, it likely hides another's {@code Point}. */
    private static boolean hasStructUnderMacro(SourceModule module, String name) {
        for (Located<Declaration> located : module.declarations(name)) {
            if (located.entry().sort() == Declaration.Sort.TYPE
                    && located.entry().origin() == Declaration.Origin.GUESSED) {
                return true;
            }
        }
        return false;
    }

    /** What Base and each {@code using} make of a name. */
    private Meaning brought(SourceModule module, String name) {
        Meaning meaning = module.sort == Section.Sort.BARE_MODULE
                ? BaseNames.meaningInBareModule(name) : BaseNames.meaningOf(name);
        if (!meaning.isDefined() && name.startsWith("@")) {
            meaning = fromStandardLibrary(module, name);
        }
        for (int i = 0; i < module.usings.size() && !meaning.isDefined(); i++) {
            Imported using = module.usings.get(i).entry();
            // `using .A` needs `A`, so it cannot be what brings it.
            if (using.dots() != 1 || !using.path().get(0).equals(name)) {
                Meaning exported = modules.exportedBy(modules.usedBy(module.usings.get(i)), name);
                boolean hasRival = meaning.isUnknown() && !meaning.isLikelyUndefined();
                if (exported.isDefined() && hasRival && module.comesLate(module.usings.get(i))) {
                    // The code before this `using` has the name from elsewhere.
                    return new Meaning(exported.global(), Reason.SPELLED);
                }
                meaning = meaning.or(exported);
            }
        }
        return meaning;
    }

    /** For {@code @test} and the like, this spares reading the packages that are listed first. */
    private Meaning fromStandardLibrary(SourceModule module, String name) {
        for (Located<Imported> using : module.usings) {
            List<String> path = using.entry().path();
            StandardModule library = using.entry().dots() == 0 && path.size() == 1
                    ? StandardLibrary.named(path.get(0)) : null;
            if (library != null && library.exports(name) && !module.comesLate(using)) {
                return modules.exportedBy(modules.usedBy(using), name);
            }
        }
        return Meaning.UNDEFINED;
    }

    /** {@code Int(x::A) = ...} adds to the type that is visible, though it is not imported. */
    private static boolean onlyConstructs(SourceModule module, String name) {
        if (!Methods.isNamedLikeType(name)) {
            return false;
        }
        for (Located<Declaration> declaration : module.declarations(name)) {
            if (declaration.entry().method() == null) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFunction(@Nullable Global global) {
        if (global == null || !(global.owner() instanceof SourceModule owner)) {
            return false;
        }
        return owner.defines(global.name()) && onlyConstructs(owner, global.name());
    }

    /** An import makes its name known here, whatever is wrong at its source. */
    private Meaning imported(SourceModule module, String name, List<Located<Imported>> imports) {
        Meaning best = Meaning.UNDEFINED;
        for (int i = 0; i < imports.size() && !best.isDefined(); i++) {
            best = best.or(modules.sourceOf(imports.get(i), imports.get(i).entry().path().size()));
        }
        if (best.global() != null) {
            return new Meaning(best.global(), null);
        }
        for (Located<Declaration> declaration : module.declarations(name)) {
            if (declaration.entry().method() == null && module.defines(name)) {
                // The import leads back to this very definition.
                return Meaning.of(module, name);
            }
        }
        List<String> path = imports.get(0).entry().path();
        String owner = String.join(".", path.subList(0, path.size() - 1));
        return Meaning.of(new AbsentModule(owner, Reason.SPELLED), path.get(path.size() - 1));
    }

    /** Why a module may have a name that it neither declares nor imports. */
    private Meaning doubts(SourceModule module, String name) {
        if (name.indexOf('#') >= 0) {
            // The compiler names closures and keyword methods so.
            return Meaning.SPELLED;
        }
        Meaning meaning = Meaning.UNDEFINED.or(Doubts.ofDefinition(module, name, macros));
        boolean isTop = module.isMain() || module.sort == Section.Sort.TEST_ITEM;
        return isTop && includers != null && !meaning.isLikelyDefined()
                ? meaning.or(includers.lookup(module, name, modules, cache)) : meaning;
    }
}
