package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Reason.Cause;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows imports, aliases and exports from one module to another, for one asker. */
final class ModuleResolver {
    private static final int LONGEST_ALIAS_CHAIN = 20;

    private final GlobalResolver names;
    private final NameCache cache;
    private int aliasDepth;

    ModuleResolver(GlobalResolver names, NameCache cache) {
        this.names = names;
        this.cache = cache;
    }

    /** What the first {@code steps} names of an import's path mean. */
    Meaning sourceOf(Located<Imported> located, int steps) {
        Imported imported = located.entry();
        List<String> path = imported.path().subList(0, steps);
        if (imported.dots() == 0) {
            JuliaModule library = cache.library(path.get(0));
            return names.follow(Meaning.of(library, library.name()), path);
        }
        return names.follow(relativeStart(located.module(), imported.dots(), path.get(0)), path);
    }

    private Meaning relativeStart(JuliaModule importer, int dots, String name) {
        if (dots == 1 && importer instanceof SourceModule source && source.presumed.contains(name)
                && !source.declared.containsKey(name) && !name.equals(source.name())) {
            Meaning meaning = names.withoutOwn(source, name);
            return importer.isMain() ? meaning.or(Reason.SPELLED) : meaning;
        }
        JuliaModule module = importer;
        JuliaModule below = importer;
        for (int dot = 1; dot < dots && module.parent() != null; dot++) {
            below = module;
            module = Objects.requireNonNull(module.parent());
        }
        if (importer.isMain() && dots > 1) {
            return Meaning.SPELLED;
        }
        Meaning meaning = names.lookup(module, name);
        if (!module.isMain() || (meaning.isDefined() && !hidesStandard(below, name, meaning))) {
            return meaning;
        }
        // A package is its own parent, and what else loads a module is anyone's guess.
        Meaning own = below.equals(module) ? Meaning.UNDEFINED : names.lookup(below, name);
        return own.isDefined() ? own : Meaning.SPELLED;
    }

    /** {@code Main} has all that Base exports, which says nothing of a package's own name. */
    private static boolean hidesStandard(JuliaModule top, String name, Meaning inMain) {
        Global global = inMain.global();
        return top instanceof SourceModule source && source.declared.containsKey(name)
                && !source.isMain() && (global == null || global.owner().isStandard());
    }

    /** The module whose exports a {@code using} brings. */
    JuliaModule usedBy(Located<Imported> using) {
        JuliaModule known = cache.usedModules.find(using.module(), using.order());
        return known != null ? known
                : cache.usedModules.make(using.module(), using.order(), StandardLibrary.Base.CORE,
                        () -> findUsed(using));
    }

    private JuliaModule findUsed(Located<Imported> using) {
        List<String> path = using.entry().path();
        JuliaModule module = moduleOf(sourceOf(using, path.size()));
        // A module that cannot be found may export any name, but speaks for none in particular.
        boolean isLost = module instanceof AbsentModule absent && absent.reason.isSpecific();
        return module == null || isLost ? AbsentModule.dependency(String.join(".", path)) : module;
    }

    /** Each module whose exports a module sees: by {@code using}, passed on, or always. */
    List<JuliaModule> exportersTo(JuliaModule module) {
        List<JuliaModule> known = cache.exporters.find(module, "");
        return known != null ? known
                : cache.exporters.make(module, "", List.of(), () -> findExporters(module));
    }

    private List<JuliaModule> findExporters(JuliaModule module) {
        Set<JuliaModule> sources = new LinkedHashSet<>();
        if (module instanceof SourceModule own) {
            for (Located<Imported> using : own.usings) {
                addExporters(usedBy(using), sources);
            }
        }
        sources.add(StandardLibrary.Base.MODULE);
        sources.add(StandardLibrary.Base.CORE);
        return List.copyOf(sources);
    }

    private void addExporters(JuliaModule module, Set<JuliaModule> sources) {
        if (sources.add(module)) {
            for (JuliaModule passed : passedOnBy(module)) {
                addExporters(passed, sources);
            }
        }
    }

    /** The modules of which it exports again all that they export. */
    private List<JuliaModule> passedOnBy(JuliaModule module) {
        if (module instanceof AbsentModule absent && !absent.reexports().isEmpty()) {
            List<JuliaModule> passed = new ArrayList<>();
            for (String fullName : absent.reexports()) {
                passed.add(libraryAt(fullName));
            }
            return passed;
        }
        if (!(module instanceof SourceModule source) || source.reexports.isEmpty()) {
            return List.of();
        }
        List<JuliaModule> passed = new ArrayList<>();
        for (Located<Imported> again : source.reexports) {
            if (again.entry().form() == Imported.Form.USING_ALL) {
                passed.add(usedBy(again));
            }
        }
        return passed;
    }

    private JuliaModule libraryAt(String fullName) {
        List<String> path = MacroResolver.pathOf(fullName);
        JuliaModule library = cache.library(path.get(0));
        JuliaModule module = moduleOf(names.follow(Meaning.of(library, library.name()), path));
        return module != null ? module : AbsentModule.dependency(fullName);
    }

    /** The module that a name stands for; a stand-in if it is from a package that is absent. */
    @Nullable
    JuliaModule moduleOf(Meaning meaning) {
        Global global = meaning.global();
        if (global == null) {
            return null;
        }
        JuliaModule owner = global.owner();
        String name = global.name();
        if (owner instanceof SourceModule source) {
            return meaning.isDefined() ? moduleIn(source, name) : null;
        } else if (owner instanceof StandardModule standard) {
            JuliaModule inner = name.equals("Main") ? cache.library(name)
                    : BaseNames.moduleNamed(standard, name);
            return inner == null && name.equals(owner.name()) ? owner : inner;
        } else if (name.equals(owner.name())) {
            return owner;
        }
        AbsentModule absent = (AbsentModule) owner;
        AbsentModule indexed = absent.submodule(name);
        return indexed != null ? indexed
                : new AbsentModule(owner.name() + "." + name, absent.memberReason);
    }

    private @Nullable JuliaModule moduleIn(SourceModule owner, String name) {
        List<Located<Declaration>> declarations = owner.declarations(name);
        if (owner.submodulesByName.containsKey(name)) {
            return hasRival(owner, name) ? null : owner.submodulesByName.get(name);
        } else if (declarations.isEmpty()) {
            return name.equals(owner.name()) ? owner : null;
        }
        List<String> alias = declarations.get(0).entry().alias();
        for (int i = 1; i < declarations.size() && !alias.isEmpty(); i++) {
            alias = alias.equals(declarations.get(i).entry().alias()) ? alias : List.of();
        }
        if (alias.isEmpty()) {
            return null;
        } else if (aliasDepth >= LONGEST_ALIAS_CHAIN) {
            cache.keepPrivate();
            return null;
        }
        aliasDepth++;
        JuliaModule module = moduleOf(names.follow(names.lookup(owner, alias.get(0)), alias));
        aliasDepth--;
        return module;
    }

    /** A submodule may stand in for another, or for a package that fails to load. */
    private static boolean hasRival(SourceModule owner, String name) {
        for (Located<Imported> imported : owner.importedByName.getOrDefault(name, List.of())) {
            if (imported.entry().dots() == 0 && imported.entry().path().size() == 1) {
                return true;
            }
        }
        return owner.rivalSubmodules.contains(name);
    }

    /** What {@code using} a module makes of a name. */
    Meaning exportedBy(JuliaModule module, String name) {
        if (module instanceof StandardModule standard) {
            return standard.exports(name) ? names.lookup(module, name) : Meaning.UNDEFINED;
        } else if (module instanceof AbsentModule absent && absent.reexports().isEmpty()) {
            return exportedByAbsent(absent, name);
        }
        Meaning known = cache.exports.find(module, name);
        return known != null ? known
                : cache.exports.make(
                        module, name, Meaning.UNDEFINED, () -> findExported(module, name));
    }

    private Meaning findExported(JuliaModule module, String name) {
        Meaning meaning = module instanceof SourceModule source ? exportedBySource(source, name)
                : exportedByAbsent((AbsentModule) module, name);
        List<JuliaModule> passed = meaning.isLikelyDefined() ? List.of() : passedOnBy(module);
        for (int i = 0; i < passed.size() && !meaning.isDefined(); i++) {
            meaning = meaning.or(exportedBy(passed.get(i), name));
        }
        if (!meaning.isLikelyDefined() && module instanceof SourceModule source) {
            meaning = meaning.or(exportedUnseen(source, name));
        }
        return meaning;
    }

    private static Meaning exportedByAbsent(AbsentModule module, String name) {
        // A module exports its own name.
        return module.exportedNames().contains(name) || name.equals(module.name())
                ? Meaning.of(module, name)
                : Meaning.UNDEFINED.or(module.reasonFor(name));
    }

    private Meaning exportedBySource(SourceModule module, String name) {
        boolean isListed = module.exportedNames.contains(name) || name.equals(module.name());
        for (int i = 0; i < module.reexports.size() && !isListed; i++) {
            isListed = module.reexports.get(i).entry().name().equals(name);
        }
        if (!isListed) {
            return Meaning.UNDEFINED;
        }
        Meaning meaning = names.lookup(module, name);
        return meaning.isDefined() ? meaning : new Meaning(meaning.global(), Reason.SPELLED);
    }

    /** What a computed {@code export}, a macro or an unread file may pass on. */
    private Meaning exportedUnseen(SourceModule module, String name) {
        Reason doubt = Doubts.ofExport(module, name);
        if (doubt == null) {
            return Meaning.UNDEFINED;
        } else if (doubt.isRemote() || (doubt.cause() == Cause.MACRO && !module.defines(name))) {
            return Meaning.UNDEFINED.or(doubt);
        }
        Meaning inside = names.lookup(module, name);
        Reason reason = inside.reason();
        if (inside.global() != null) {
            return new Meaning(inside.global(), Reason.SPELLED);
        }
        // Whatever hides the module's own names, it passes on no more than a package would.
        boolean isWide = reason != null && (reason.isUnreadCode() || reason.isSpecific());
        return isWide ? Meaning.unknown(Cause.DEPENDENCY, module.fullName()) : inside;
    }
}
