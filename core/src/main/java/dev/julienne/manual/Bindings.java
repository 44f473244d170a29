package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Global names as Documenter sees them. */
final class Bindings {
    private static final Meaning UNDEFINED = new Meaning(null, null);
    private static final int SHORT_NAME = 3;

    private Bindings() {}

    /** Like {@link PackageView#lookup}, but the build's own tools cast no doubt on a name. */
    static Meaning lookup(JuliaModule module, List<String> path, PackageView view) {
        Meaning meaning = view.lookup(module, path);
        Reason reason = meaning.reason();
        if (!module.isMain() || path.size() > 1 || reason == null
                || reason.cause() != Reason.Cause.MACRO && reason.cause() != Reason.Cause.DEPENDENCY
                || mayDefineUnseen(module, path.get(0))) {
            return meaning;
        }
        for (JuliaModule used : view.usedBy(module)) {
            String name = path.get(0);
            boolean isOpen = used.program() == null || used.imports().stream()
                    .anyMatch(it -> it.entry().isReexported())
                    || used.gaps().stream().anyMatch(gap -> gap.sort() == Gap.Sort.EXPORT)
                    || mayDefineUnseen(used, name);
            if (isOpen && !BuildScripts.isTool(used.name())
                    && !view.exportedBy(used, name).isUndefined()) {
                return meaning;
            }
        }
        return UNDEFINED;
    }

    /** Whether two globals of one name are the same; null stands for one that is not known. */
    static Presence areSame(@Nullable Global one, @Nullable Global other) {
        if (one == null || other == null) {
            return Presence.POSSIBLE;
        } else if (keyOf(one).equals(keyOf(other))) {
            return Presence.PRESENT;
        }
        // One package may have the name from the other, by a way that only some files can follow.
        Program program = one.owner().program();
        boolean isOnePackage = program != null && program.equals(other.owner().program());
        boolean differs = isOnePackage || one.owner().isStandard() != other.owner().isStandard()
                && !isAbsent(one.owner()) && !isAbsent(other.owner());
        return differs ? Presence.ABSENT : Presence.POSSIBLE;
    }

    /** A module is a global of itself and of its parent, and both mean the same. */
    static String keyOf(Global global) {
        JuliaModule owner = global.owner();
        return owner.isMain() ? global.name()
                : owner.name().equals(global.name()) ? owner.fullName() : global.toString();
    }

    static boolean isAbsent(JuliaModule module) {
        return module.program() == null && !module.isStandard();
    }

    /** Whether a macro or an {@code eval} may define and document a name that is not spelled. */
    static boolean mayDefineUnseen(JuliaModule module, String name) {
        boolean hasMacro = false;
        for (Gap gap : module.gaps()) {
            boolean isBlank = gap.names().isBlank();
            hasMacro |= gap.sort() == Gap.Sort.MACRO;
            if (gap.sort() != Gap.Sort.EXPORT && gap.names().matches(name)
                    && (!isBlank || gap.sort() == Gap.Sort.DEFINITION)) {
                return true;
            }
        }
        return hasMacro && hasMacroArgument(module, name);
    }

    /** {@code @plot HeatMap} may make {@code heatmap!}, and {@code @unit m} {@code km}. */
    private static boolean hasMacroArgument(JuliaModule module, String name) {
        Program program = Objects.requireNonNull(module.program());
        String folded = name.toLowerCase(Locale.ROOT);
        int shortest = name.length() <= SHORT_NAME ? 1 : SHORT_NAME;
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                if (entry instanceof Declaration argument
                        && argument.origin() == Declaration.Origin.GUESSED
                        && argument.name().length() >= shortest
                        && folded.contains(argument.name().toLowerCase(Locale.ROOT))
                        && !module.declarations(argument.name()).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean mayExportUnseen(JuliaModule module, String name) {
        return module.gaps().stream()
                .anyMatch(gap -> gap.sort() != Gap.Sort.METHOD && gap.names().matches(name))
                || module.imports().stream().anyMatch(it -> it.entry().isReexported());
    }

    /** Whether it is read from source, and no macro or {@code eval} can have documented it. */
    static boolean surelyLacksDocstring(Global global, PackageView view) {
        Program program = global.owner().program();
        if (program == null || view.isPartlyUnread(global.owner())
                || mayGenerate(program, global.name())) {
            return false;
        }
        // By name, as a docstring may reach it through an import that is not understood.
        for (Program other : view.sourcePrograms()) {
            for (Located<Declaration> namesake : other.declarationsNamed(global.name())) {
                if (namesake.entry().isDocumented()
                        && areSame(global, view.subjectOf(namesake)) != Presence.ABSENT) {
                    return false;
                }
            }
        }
        List<Located<Declaration>> declarations = view.declarationsOf(global);
        return !declarations.isEmpty() && declarations.stream().map(Located::entry).noneMatch(
                it -> it.isDocumented() || it.origin() == Declaration.Origin.GUESSED
                        || it.sort() == Declaration.Sort.MODULE || mayBeAlias(it));
    }

    /** A documented global of the package that has this name, in whichever module. */
    static @Nullable Global documentedNamesake(String name, PackageView view) {
        for (Program program : view.sourcePrograms()) {
            for (Located<Declaration> namesake : program.declarationsNamed(name)) {
                if (namesake.entry().isDocumented()) {
                    return view.subjectOf(namesake);
                }
            }
        }
        return null;
    }

    /** Whether code that is not understood may define or document the name. */
    static boolean mayGenerate(Program program, String name) {
        return program.uses(name, Use.GENERATED) || program.uses(name, Use.SYMBOL);
    }

    /** {@code const A = B{Int}} shows the docstring of what it stands for. */
    private static boolean mayBeAlias(Declaration definition) {
        return definition.sort() == Declaration.Sort.CONSTANT
                || definition.sort() == Declaration.Sort.VARIABLE;
    }
}
