package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Section;
import dev.julienne.outline.Use;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * One file and all that it includes: a package's source, an extension, the tests or a script. It
 * does not change once it is made.
 */
public final class Program {
    /** One loading of a file: the module of each section, and the guards on the way there. */
    record Placement(List<SourceModule> modules, List<Located<?>> entries, Guard reach) {}

    final SourceModule main = new SourceModule("Main", null, Section.Sort.MODULE, this);
    final Map<Path, Outline> outlines = new LinkedHashMap<>();
    final Map<Path, List<Placement>> placements = new HashMap<>();
    final Map<Path, List<Inclusion>> inclusions = new HashMap<>();
    final Map<String, List<Located<Declaration>>> declarations = new HashMap<>();
    final Map<String, List<Located<Imported>>> imports = new HashMap<>();
    final Map<String, List<Located<Declaration>>> aliases = new HashMap<>();

    /** The first name of each import that has no dots. */
    final Set<String> libraries = new LinkedHashSet<>();

    final List<SourceModule> modules = new ArrayList<>(List.of(main));
    final UseIndex uses = new UseIndex();

    /** The names of other programs' modules in which it evaluates or includes code. */
    final Set<String> changedModules = new HashSet<>();

    /** The names, such as a type's, that it gives to another package's function as it loads. */
    final Set<String> passedNames = new HashSet<>();
    private final Map<String, Overloads> overloads = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> memos = new ConcurrentHashMap<>();
    private final Path entry;

    Program(Path entry) {
        this.entry = entry;
    }

    /** The file that it starts with. */
    public Path entry() {
        return entry;
    }

    /** The module that the entry is loaded into. */
    public JuliaModule main() {
        return main;
    }

    /** {@link #main} and every module within it, each after its parent. */
    public List<JuliaModule> modules() {
        return Collections.unmodifiableList(modules);
    }

    /** Its files, in the order in which they are first included. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(outlines.keySet());
    }

    /** The outline of one of its {@link #files}. */
    public Outline outline(Path file) {
        return outlines.getOrDefault(file, Outline.UNREADABLE);
    }

    /** What came of the includes in a file. */
    public List<Inclusion> inclusionsIn(Path file) {
        return Collections.unmodifiableList(inclusions.getOrDefault(file, List.of()));
    }

    /** Every declaration whose path ends in the name, in any module, in load order. */
    public List<Located<Declaration>> declarationsNamed(String name) {
        return Collections.unmodifiableList(declarations.getOrDefault(name, List.of()));
    }

    /** Those of {@link #declarationsNamed} that have this among their method's signatures. */
    public List<Located<Declaration>> methodsWith(String name, List<String> signature) {
        return overloads.computeIfAbsent(name, it -> new Overloads(declarationsNamed(it)))
                .with(signature);
    }

    /** Every import that has the name anywhere in its path. */
    public List<Located<Imported>> importsThrough(String name) {
        return Collections.unmodifiableList(imports.getOrDefault(name, List.of()));
    }

    /** Each {@code const g = f} whose value ends in the name. */
    List<Located<Declaration>> aliasesOf(String name) {
        return aliases.getOrDefault(name, List.of());
    }

    /** Each {@code g} of {@code import A: name as g}. */
    Set<String> importedAs(String name) {
        Set<String> names = Set.of();
        for (Located<Imported> located : imports.getOrDefault(name, List.of())) {
            List<String> path = located.entry().path();
            if (path.get(path.size() - 1).equals(name) && !located.entry().name().equals(name)) {
                names = new LinkedHashSet<>(names);
                names.add(located.entry().name());
            }
        }
        return names;
    }

    /**
     * Whether the name occurs in this way in any of its files. Cached findings are not renewed when
     * all that changes is a function's read of one of Base's exports, or how a name that is defined
     * is read.
     */
    public boolean uses(String name, Use use) {
        return uses.has(name, use);
    }

    /** Whether the name occurs in any way in any of its files. */
    public boolean mentions(String name) {
        return uses.hasAny(name);
    }

    /** A fact about this program alone, which all its files share. It must be thread-safe. */
    public <T> T memo(Class<T> type, Function<Program, T> maker) {
        Object known = memos.get(type);
        if (known == null) {
            T made = maker.apply(this);
            known = Objects.requireNonNullElse(memos.putIfAbsent(type, made), made);
        }
        return type.cast(known);
    }

    /** The module that a package's or an extension's entry defines; otherwise {@link #main}. */
    SourceModule topModule() {
        String name = String.valueOf(entry.getFileName());
        SourceModule named = main.submodulesByName.get(name.replace(".jl", ""));
        return named != null ? named
                : main.submodules.size() == 1 ? (SourceModule) main.submodules.get(0) : main;
    }
}
