package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.outline.internal.UseTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which macro a call means, and so what it does. */
final class MacroResolver {
    private final GlobalResolver names;
    private final NameCache cache;
    private final Macros table;

    MacroResolver(GlobalResolver names, NameCache cache, Macros table) {
        this.cache = cache;
        this.names = names;
        this.table = table;
    }

    /** The names in {@code A.B.@m}. The macro's own may hold dots. */
    static List<String> pathOf(String spelling) {
        List<String> path = new ArrayList<>(1);
        int start = 0;
        for (int dot = spelling.indexOf('.'); dot >= 0 && !spelling.startsWith("@", start);
                dot = spelling.indexOf('.', start)) {
            path.add(spelling.substring(start, dot));
            start = dot + 1;
        }
        path.add(spelling.substring(start));
        return path;
    }

    /** Whether a macro in the file's top-level code is not what its name suggests. */
    boolean changesOutline(Outline outline, List<Program.Placement> placements) {
        return !differences(outline, placements, Use.EXPANDED_AT_TOP).isEmpty();
    }

    /** The table for one file; the common one if each macro is what its name suggests. */
    Macros tableFor(Outline outline, List<Program.Placement> placements) {
        return table.resolving(differences(outline, placements, Use.EXPANDED));
    }

    private Map<String, Optional<Macro>> differences(
            Outline outline, List<Program.Placement> placements, Use use) {
        Map<String, Optional<Macro>> found = new HashMap<>();
        for (int section = 0; section < outline.uses().size(); section++) {
            for (String spelling : UseTable.of(outline.uses().get(section)).namesWith(use)) {
                for (Program.Placement placement : placements) {
                    Macro macro = resolve(placement.modules().get(section), spelling);
                    // One spelling has one meaning in a file.
                    found.merge(spelling, Optional.ofNullable(macro),
                            (one, other) -> one.equals(other) ? one : Optional.empty());
                }
            }
        }
        found.entrySet().removeIf(
                it -> Objects.equals(it.getValue().orElse(null), guess(it.getKey())));
        return found;
    }

    private @Nullable Macro guess(String spelling) {
        return table.named(spelling.substring(Math.max(0, spelling.indexOf('@'))));
    }

    /** What a call that is spelled so does in a module; null if that is not known. */
    @Nullable
    Macro resolve(JuliaModule module, String spelling) {
        Optional<Macro> known = cache.macros.find(module, spelling);
        if (known == null) {
            known = cache.macros.make(module, spelling, Optional.empty(),
                    () -> Optional.ofNullable(find(module, spelling)));
        }
        return known.orElse(null);
    }

    /** The program that has the source of a macro; null if that is not at hand. */
    @Nullable
    Program sourceOf(JuliaModule module, String spelling) {
        List<String> path = pathOf(spelling);
        Global global = names.follow(names.lookup(module, path.get(0)), path).global();
        return global == null ? null : global.owner().program();
    }

    private @Nullable Macro find(JuliaModule module, String spelling) {
        List<String> path = pathOf(spelling);
        String name = path.get(path.size() - 1);
        if (table.declares(name)) {
            return table.named(name);
        }
        Meaning meaning = names.follow(names.lookup(module, path.get(0)), path);
        Global global = meaning.global();
        if (global == null) {
            return unresolved(module, name, meaning.reason());
        }
        JuliaModule owner = global.owner();
        Macro row = table.row(owner.fullName(), global.name());
        if (row != null) {
            return row;
        } else if (owner instanceof AbsentModule absent) {
            Macro indexed = absent.macro(global.name());
            return indexed == null || indexed.isOpaque() ? null : indexed;
        } else if (owner instanceof SourceModule source) {
            return fromBody(source, global.name());
        }
        return table.row("Base", global.name());
    }

    /** The name is a good guess, unless a package that is not at hand may have its own. */
    private @Nullable Macro unresolved(JuliaModule module, String name, @Nullable Reason doubt) {
        if (doubt == null || doubt.cause() != Reason.Cause.DEPENDENCY || doubt.isRemote()) {
            return table.named(name);
        }
        for (JuliaModule used : names.modules.exportersTo(module)) {
            Macro row = used.isStandard() ? null : table.row(used.fullName(), name);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    private @Nullable Macro fromBody(SourceModule owner, String name) {
        Macro macro = null;
        for (Located<Declaration> located : owner.declarations(name)) {
            Macro body = located.entry().origin() == Declaration.Origin.WRITTEN
                    && located.entry().sort() == Declaration.Sort.MACRO
                            ? owner.program().outline(located.file()).macros().get(name)
                            : null;
            if (body == null) {
                return null;
            }
            macro = macro == null ? body : macro.or(body);
        }
        if (macro != null && !macro.isOpaque()) {
            return macro;
        }
        // Many packages have a `@public` of their own, for a Julia that lacks the keyword.
        Macro guess = table.named(name);
        return guess != null && guess.has(Trait.MARKS_PUBLIC) ? guess : null;
    }
}
