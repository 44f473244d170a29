package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Section;
import dev.julienne.pkg.Reason.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows names through imports and exports, for one asker. It reads dependencies as it goes. */
final class Resolver {
    private static final int LONGEST_ALIAS_CHAIN = 20;

    private final Dependencies dependencies;
    private final Surroundings surroundings;
    private final Map<JuliaModule, Map<String, Meaning>> meanings = new HashMap<>();
    private final IdentityHashMap<Located<Imported>, JuliaModule> used = new IdentityHashMap<>();
    private int aliasDepth;

    Resolver(Dependencies dependencies, Surroundings surroundings) {
        this.dependencies = dependencies;
        this.surroundings = surroundings;
    }

    Meaning lookup(JuliaModule module, String name) {
        Map<String, Meaning> known = meanings.computeIfAbsent(module, it -> new HashMap<>());
        // The entry ends a cycle of imports.
        Meaning meaning = known.putIfAbsent(name, Meaning.UNDEFINED);
        if (meaning == null) {
            meaning = module instanceof SourceModule source ? inSource(source, name)
                    : module instanceof StandardModule standard ? inStandard(standard, name)
                    : new Meaning(new Global(module, name), ((AbsentModule) module).reason);
            known.put(name, meaning);
        }
        return meaning;
    }

    /** Goes on from what the first name of a path means. It ends at the first that is missing. */
    Meaning follow(Meaning first, List<String> path) {
        Meaning meaning = first;
        for (int i = 1; i < path.size() && !meaning.isUndefined(); i++) {
            JuliaModule owner = moduleOf(meaning);
            meaning = owner == null ? Meaning.unknown(Cause.NO_MODULE, path.get(i - 1))
                    : lookup(owner, path.get(i));
        }
        return meaning;
    }

    private static Meaning fromBase(String name, boolean isBare) {
        StandardModule core = StandardLibrary.Base.CORE;
        StandardModule base = StandardLibrary.Base.MODULE;
        return core.exports(name) ? Meaning.of(core, name)
                : name.equals("Base") || (!isBare && base.exports(name)) ? Meaning.of(base, name)
                : Meaning.UNDEFINED;
    }

    private static Meaning inStandard(StandardModule module, String name) {
        Meaning common = fromBase(name, false);
        // `Iterators.map` is not `map`, but `LinearAlgebra.adjoint` is `adjoint`.
        if (common.isDefined() && !module.shadows(name)) {
            return common;
        } else if (module.has(name) || isBuiltIn(module, name)) {
            return Meaning.of(module, name);
        }
        if (name.startsWith("_") || name.equals(name.toUpperCase(Locale.ROOT))) {
            // Julia's build makes names such as `UV_EBUSY` and `_sizeof_uv_fs` as it goes.
            return Meaning.unknown(Cause.EVAL, "");
        }
        return module.isOpen() ? Meaning.unknown(Cause.EVAL, "") : Meaning.UNDEFINED;
    }

    private static boolean isBuiltIn(JuliaModule module, String name) {
        return name.equals(module.name()) || name.equals("eval") || name.equals("include");
    }

    private Meaning inSource(SourceModule module, String name) {
        List<Located<Imported>> imports = module.importedByName.get(name);
        if (imports != null && !module.submodulesByName.containsKey(name)) {
            return imported(module, name, imports);
        }
        boolean isOwn = module.defines(name);
        if ((isOwn && !onlyConstructs(module, name))
                || (isBuiltIn(module, name) && !module.isMain())) {
            return Meaning.of(module, name);
        }
        Meaning meaning = brought(module, name);
        if ((isOwn && !meaning.isDefined()) || (isBuiltIn(module, name) && !name.equals("Main"))) {
            return Meaning.of(module, name);
        } else if (module.declared.containsKey(name) && !isOwn && !meaning.isDefined()) {
            return new Meaning(new Global(module, name), Reason.SPELLED);
        }
        return meaning.isDefined() ? meaning : meaning.or(doubts(module, name));
    }

    /** What Base and each {@code using} make of a name. */
    private Meaning brought(SourceModule module, String name) {
        Meaning meaning = fromBase(name, module.sort == Section.Sort.BARE_MODULE);
        for (int i = 0; i < module.usings.size() && !meaning.isDefined(); i++) {
            meaning = meaning.or(exportedBy(usedBy(module.usings.get(i)), name, new HashSet<>()));
        }
        return meaning;
    }

    Meaning withoutOwn(SourceModule module, String name) {
        if (module.importedByName.containsKey(name)) {
            return lookup(module, name);
        }
        Meaning meaning = brought(module, name);
        return meaning.isDefined() ? meaning : meaning.or(doubts(module, name));
    }

    /** {@code Int(x::A) = ...} adds to the type that is visible, though it is not imported. */
    private static boolean onlyConstructs(SourceModule module, String name) {
        if (!Character.isUpperCase(name.charAt(0))) {
            return false;
        }
        for (Located<Declaration> declaration : module.declarations(name)) {
            if (declaration.entry().method() == null) {
                return false;
            }
        }
        return true;
    }

    /** An import makes its name known here, whatever is wrong at its source. */
    private Meaning imported(SourceModule module, String name, List<Located<Imported>> imports) {
        Meaning best = Meaning.UNDEFINED;
        for (Located<Imported> item : imports) {
            best = best.isDefined() ? best : best.or(sourceOf(item, item.entry().path().size()));
        }
        Global global = best.global();
        if (global != null) {
            return new Meaning(global, null);
        } else if (module.defines(name) && module.declarations(name).stream()
                .anyMatch(it -> it.entry().method() == null)) {
            // The import leads back to this very definition.
            return Meaning.of(module, name);
        }
        List<String> path = imports.get(0).entry().path();
        String owner = String.join(".", path.subList(0, path.size() - 1));
        return Meaning.of(new AbsentModule(owner, Reason.SPELLED), path.get(path.size() - 1));
    }

    /** What the first {@code steps} names of an import's path mean. */
    Meaning sourceOf(Located<Imported> located, int steps) {
        Imported imported = located.entry();
        List<String> path = imported.path().subList(0, steps);
        JuliaModule module = located.module();
        if (imported.dots() == 0) {
            JuliaModule library = dependencies.named(path.get(0));
            return follow(Meaning.of(library, library.name()), path);
        }
        JuliaModule top = module;
        for (int dot = 1; dot < imported.dots() && module.parent() != null; dot++) {
            top = module;
            module = Objects.requireNonNull(module.parent());
        }
        Meaning first = module.isMain() && imported.dots() > 1 && module.equals(located.module())
                ? Meaning.SPELLED : lookup(module, path.get(0));
        if (module.isMain() && !first.isDefined()) {
            // A package is its own parent, and what else loads a module is anyone's guess.
            Meaning own = top.equals(module) ? Meaning.UNDEFINED : lookup(top, path.get(0));
            first = own.isDefined() ? own : Meaning.SPELLED;
        }
        return follow(first, path);
    }

    /** The module whose exports a {@code using} brings. */
    JuliaModule usedBy(Located<Imported> using) {
        JuliaModule module = used.get(using);
        if (module == null) {
            Imported imported = using.entry();
            used.put(using, StandardLibrary.Base.CORE);
            module = moduleOf(sourceOf(using, imported.path().size()));
            module = module != null ? module
                    : AbsentModule.dependency(String.join(".", imported.path()));
            used.put(using, module);
        }
        return module;
    }

    /** Each module whose exports a module sees: by {@code using}, passed on, or always. */
    List<JuliaModule> exportersTo(JuliaModule module) {
        List<JuliaModule> sources = new ArrayList<>();
        List<Located<Imported>> usings =
                new ArrayList<>(module instanceof SourceModule own ? own.usings : List.of());
        for (int i = 0; i < usings.size(); i++) {
            JuliaModule source = usings.get(i).entry().form() == Imported.Form.USING_ALL
                    ? usedBy(usings.get(i)) : null;
            if (source != null && !sources.contains(source)) {
                sources.add(source);
                usings.addAll(source instanceof SourceModule read ? read.reexports : List.of());
            }
        }
        sources.add(StandardLibrary.Base.MODULE);
        sources.add(StandardLibrary.Base.CORE);
        return sources;
    }

    /** The module that a name stands for; a stand-in if it is from a package that is absent. */
    @Nullable JuliaModule moduleOf(Meaning meaning) {
        Global global = meaning.global();
        if (global == null) {
            return null;
        }
        JuliaModule owner = global.owner();
        String name = global.name();
        if (name.equals("Main") && owner.isStandard()) {
            return dependencies.named(name);
        } else if (owner instanceof SourceModule source) {
            return meaning.isDefined() ? moduleIn(source, name) : null;
        } else if (owner instanceof StandardModule standard) {
            JuliaModule inner = standard.moduleNamed(name);
            return inner == null && name.equals(owner.name()) ? owner : inner;
        }
        return name.equals(owner.name()) ? owner
                : new AbsentModule(owner.name() + "." + name, ((AbsentModule) owner).reason);
    }

    private @Nullable JuliaModule moduleIn(SourceModule owner, String name) {
        List<Located<Declaration>> declarations = owner.declarations(name);
        if (owner.submodulesByName.containsKey(name)) {
            return owner.presumed.contains(name) ? null : owner.submodulesByName.get(name);
        } else if (declarations.isEmpty()) {
            return name.equals(owner.name()) ? owner : null;
        }
        List<String> alias = declarations.get(0).entry().alias();
        for (Located<Declaration> other : declarations) {
            alias = alias.equals(other.entry().alias()) ? alias : List.of();
        }
        if (alias.isEmpty() || aliasDepth >= LONGEST_ALIAS_CHAIN) {
            return null;
        }
        aliasDepth++;
        JuliaModule module = moduleOf(follow(lookup(owner, alias.get(0)), alias));
        aliasDepth--;
        return module;
    }

    /** What {@code using} a module makes of a name. */
    Meaning exportedBy(JuliaModule module, String name, Set<JuliaModule> seen) {
        if (module instanceof AbsentModule absent) {
            return new Meaning(null, absent.reason);
        } else if (module instanceof StandardModule standard) {
            return standard.exports(name) ? lookup(module, name) : Meaning.UNDEFINED;
        } else if (!seen.add(module)) {
            return Meaning.UNDEFINED;
        }
        SourceModule source = (SourceModule) module;
        if (source.exportedNames.contains(name) || name.equals(source.name())) {
            Meaning meaning = lookup(source, name);
            return meaning.isDefined() ? meaning : new Meaning(meaning.global(), Reason.SPELLED);
        }
        Meaning meaning = Meaning.UNDEFINED;
        for (Located<Imported> again : source.reexports) {
            if (again.entry().name().equals(name)) {
                return lookup(source, name).or(Meaning.SPELLED);
            } else if (again.entry().form() == Imported.Form.USING_ALL) {
                meaning = meaning.or(exportedBy(usedBy(again), name, seen));
            }
        }
        if (!meaning.isDefined() && Doubts.ofExport(source, name) != null) {
            Meaning inside = lookup(source, name);
            if (inside.global() != null) {
                return meaning.or(new Meaning(inside.global(), Reason.SPELLED));
            }
            // Whatever hides the module's own names, it passes on no more than a package would.
            Reason reason = inside.reason();
            return meaning.or(reason == null || (!reason.isUnreadCode() && !reason.isSpecific())
                    ? inside : Meaning.unknown(Cause.DEPENDENCY, source.fullName()));
        }
        return meaning;
    }

    /** Why a module may have a name that it neither declares nor imports. */
    private Meaning doubts(SourceModule module, String name) {
        Meaning meaning = Meaning.UNDEFINED.or(Doubts.ofDefinition(module, name));
        boolean isTop = module.isMain() || module.sort == Section.Sort.TEST_ITEM;
        return isTop && !meaning.isLikelyDefined()
                ? meaning.or(surroundings.lookup(module, name, this, dependencies)) : meaning;
    }
}
