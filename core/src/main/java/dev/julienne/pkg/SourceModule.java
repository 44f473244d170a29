package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A module that is put together from outlines. Only the {@link Linker} changes it. */
final class SourceModule extends JuliaModule {
    final Section.Sort sort;
    final Map<String, List<Located<Declaration>>> declared = new LinkedHashMap<>();
    final Map<String, List<Located<Imported>>> importedByName = new LinkedHashMap<>();
    final List<Located<Imported>> imports = new ArrayList<>();
    /** The {@code using A} among the imports, each package once. */
    final List<Located<Imported>> usings = new ArrayList<>();
    final List<Located<Imported>> reexports = new ArrayList<>();
    final List<Located<Exported>> exports = new ArrayList<>();
    final Set<String> exportedNames = new LinkedHashSet<>();
    final Set<String> publicNames = new LinkedHashSet<>();
    final List<Gap> gaps = new ArrayList<>();
    final List<JuliaModule> submodules = new ArrayList<>();
    final Map<String, SourceModule> submodulesByName = new HashMap<>();
    /** The {@code A} of each {@code using .A}, which must have come from somewhere. */
    final Set<String> presumed = new HashSet<>();
    /** Two modules of one name stand in the branches of a condition, so neither is sure. */
    final Set<String> rivalSubmodules = new HashSet<>();

    final UseIndex uses = new UseIndex();
    /** Why it may export again all that another module exports. */
    @Nullable Reason mayReexport;

    /** Why code that is out of sight may have added to it, though nothing speaks for that. */
    @Nullable Reason mayBeChanged;

    /** Why some of its code has not been read. */
    @Nullable Reason unread;
    private final Program program;
    private volatile @Nullable Map<String, String> guessedOnly;
    private volatile @Nullable BitSet ownBaseNames;

    SourceModule(String name, @Nullable SourceModule parent, Section.Sort sort, Program program) {
        super(name, parent);
        this.sort = sort;
        this.program = program;
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (String name : declared.keySet()) {
            if (defines(name)) {
                names.add(name);
            }
        }
        names.addAll(importedByName.keySet());
        return names;
    }

    @Override
    public boolean definesAny() {
        return !declared.isEmpty();
    }

    /** Whether nothing here bears on the name that has this number among {@link BaseNames}. */
    boolean takesFromBase(int number) {
        BitSet own = ownBaseNames;
        if (own == null) {
            own = new BitSet();
            markBaseNames(declared.keySet(), own);
            markBaseNames(importedByName.keySet(), own);
            markBaseNames(List.of("eval", "include", name()), own);
            ownBaseNames = own;
        }
        return sort != Section.Sort.BARE_MODULE && !own.get(number);
    }

    private static void markBaseNames(Collection<String> names, BitSet numbers) {
        for (String name : names) {
            int number = BaseNames.numberOf(name);
            if (number >= 0) {
                numbers.set(number);
            }
        }
    }

    /** Whether a script has definitions before this import. */
    boolean comesLate(Located<Imported> using) {
        return isMain() && !declared.isEmpty()
                && declared.values().iterator().next().get(0).order() < using.order();
    }

    /**
     * The words that macros are given, and that name nothing which the module surely has. Each
     * leads to itself in lower case.
     */
    Map<String, String> guessedOnly() {
        Map<String, String> words = guessedOnly;
        if (words == null) {
            words = new LinkedHashMap<>();
            for (String name : declared.keySet()) {
                if (!defines(name) && !importedByName.containsKey(name)
                        && !StandardLibrary.Base.MODULE.exports(name)
                        && !StandardLibrary.Base.CORE.exports(name)) {
                    words.put(name, name.toLowerCase(Locale.ROOT));
                }
            }
            guessedOnly = words;
        }
        return words;
    }

    /** Whether a definition of the name is certain, and not just guessed. */
    boolean defines(String name) {
        for (Located<Declaration> declaration : declarations(name)) {
            if (declaration.entry().origin() != Declaration.Origin.GUESSED) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Set<String> exportedNames() {
        return Collections.unmodifiableSet(exportedNames);
    }

    @Override
    public Set<String> publicNames() {
        return Collections.unmodifiableSet(publicNames);
    }

    @Override
    public List<JuliaModule> submodules() {
        return Collections.unmodifiableList(submodules);
    }

    @Override
    public List<Located<Declaration>> declarations(String name) {
        List<Located<Declaration>> found = declared.get(name);
        return found == null ? List.of() : Collections.unmodifiableList(found);
    }

    @Override
    public List<Located<Imported>> imports() {
        return Collections.unmodifiableList(imports);
    }

    @Override
    @Deprecated
    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    @Override
    public List<Located<Exported>> exports() {
        return Collections.unmodifiableList(exports);
    }
}
