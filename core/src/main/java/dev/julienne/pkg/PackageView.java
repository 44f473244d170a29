package dev.julienne.pkg;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Node;
import dev.julienne.text.internal.MarkdownNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A package as one of its files sees it. A file outside any package has such a view too. */
public final class PackageView {
    private static final Path NOWHERE = Path.of("");

    private final Path file;
    private final Home home;
    private final Reading reading;
    private final FileView files;
    private final List<Program> sourcePrograms;
    private final Set<Program> ownPrograms;
    private final Includers includers;
    private final LoadedFile loaded;
    private final AssumedNames assumed;
    private final NameCache cache;
    private final GlobalResolver resolver;
    private final Methods methods;
    private final Knowledge knowledge;
    private final List<String> definedElsewhere;
    private @Nullable Macros macros;

    /** With an {@code outline}, the file is a program of its own that includes nothing. */
    private PackageView(Path file, @Nullable Outline outline, Reading reading, FileView files,
            List<String> definedElsewhere) {
        boolean hasPlace = !file.equals(NOWHERE);
        this.file = file;
        this.reading = reading;
        this.files = files;
        this.definedElsewhere = definedElsewhere;
        home = hasPlace ? Home.ofFile(file, files) : Home.NONE;
        sourcePrograms = List.copyOf(home.programs(reading, files));
        includers = new Includers(hasPlace ? file : null, home, reading, files);
        loaded = new LoadedFile(file, outline == null ? includers.loading(file, sourcePrograms)
                : List.of(Linker.linkAlone(file, outline)));
        ownPrograms = new LinkedHashSet<>(sourcePrograms);
        ownPrograms.add(loaded.program);
        assumed = new AssumedNames(definedElsewhere, oldestJulia(), ownPrograms);
        cache = new NameCache(SharedNames.of(home, reading, files), files);
        resolver = new GlobalResolver(cache, includers, reading.macros());
        methods = new Methods(this);
        knowledge = new PackageKnowledge(this, resolver, methods);
    }

    /**
     * The view from a file. For a Markdown page, the {@link #outline} is empty.
     *
     * @param definedElsewhere names that count as defined, in which {@code *} stands for any text
     */
    public static PackageView of(
            Path file, Reading reading, FileView files, List<String> definedElsewhere) {
        Path path = file.toAbsolutePath().normalize();
        Outline outline = MarkdownNames.isMarkdown(path.toString()) ? Outline.EMPTY : null;
        return new PackageView(path, outline, reading, files, definedElsewhere);
    }

    /** The view from text that has no place. */
    public static PackageView of(
            Outline outline, Reading reading, FileView files, List<String> definedElsewhere) {
        return new PackageView(NOWHERE, outline, reading, files, definedElsewhere);
    }

    /** The file's absolute path, as {@link Located#file} has it; empty if the text has no place. */
    public Path file() {
        return file;
    }

    public Outline outline() {
        return loaded.outline;
    }

    /** Whether the file is a Pluto notebook, whose cells run in the order that their names need. */
    public boolean isPlutoNotebook() {
        return outline().sort() == Outline.Sort.PROGRAM
                && outline().uses().get(0).containsKey("PlutoRunner");
    }

    /** What the macros in this file do, each by what it resolves to. */
    public Macros macros() {
        if (macros == null) {
            macros = resolver.macros.tableFor(loaded.outline, loaded.placements);
        }
        return macros;
    }

    /**
     * A fact that is the same for all files of this one's {@link #program}, and that one thread
     * makes only once for them. The maker gets the view from some file of that program.
     */
    public <T> T programFact(Class<T> type, Function<PackageView, T> maker) {
        Program program = program();
        if (program.outlines.size() > 1) {
            SharedView shared = files.memo(
                    List.of(program, reading, definedElsewhere, Thread.currentThread()),
                    SharedView.class, SharedView::new);
            PackageView view = shared.view(program.entry(), reading, definedElsewhere);
            files.restOn(shared.files);
            if (view.program().equals(program) && view.sourcePrograms.equals(sourcePrograms)) {
                return shared.fact(type, view, maker);
            }
        }
        return maker.apply(this);
    }

    /** What is known for certain, and what is in doubt. */
    public Knowledge knowledge() {
        return knowledge;
    }

    public Home home() {
        return home;
    }

    /** The home of any other file. */
    public Home homeOf(Path other) {
        return Home.ofFile(other.toAbsolutePath().normalize(), files);
    }

    /** The program that loads this file; of several, the first whose role is known. */
    public Program program() {
        return loaded.program;
    }

    public Role role() {
        return includers.roleOf(program());
    }

    Includers includers() {
        return includers;
    }

    /** The package's source and then its extensions; none outside a package. */
    public List<Program> sourcePrograms() {
        return sourcePrograms;
    }

    /** The {@link #sourcePrograms}, and then this file's {@link #program} if it is another. */
    public Set<Program> ownPrograms() {
        return new LinkedHashSet<>(ownPrograms);
    }

    /** The programs in a folder directly under the package's root, such as {@code test}. */
    public List<Program> programsIn(String folder) {
        Path root = home.root();
        return root == null || home.entry() == null ? List.of() : List.copyOf(FileGroup.around(
                root.resolve(folder).resolve("*"), home, reading, files).programs);
    }

    /** The program that starts with any file, such as {@code docs/make.jl}. */
    public Program programAt(Path entry) {
        return files.shared(reading.programs(), entry.toAbsolutePath().normalize());
    }

    /** The package's own module; null outside a package, or if its entry defines none. */
    public @Nullable JuliaModule packageModule() {
        Path entry = home.entry();
        JuliaModule module = entry == null ? null : programAt(entry).topModule();
        return module == null || module.isMain() ? null : module;
    }

    /** The module that {@code import name} loads; a stand-in if that is not at hand. */
    public JuliaModule library(String name) {
        return cache.library(name);
    }

    /** What is wrong with the nearest project file, or else with its manifest. */
    public List<Fault> faults() {
        return new Dependencies(home, reading, files).faults();
    }

    /** The minor number of the oldest Julia that the package allows; -1 if it does not say. */
    public int oldestJulia() {
        ProjectFile project = home.project();
        return project == null ? -1 : project.oldestJulia();
    }

    /** The module that the code at an offset runs in; if the file is loaded twice, the first. */
    public JuliaModule moduleAt(int offset) {
        return loaded.moduleAt(offset, 0);
    }

    /** Each module that the code at an offset runs in. */
    public List<JuliaModule> modulesAt(int offset) {
        List<JuliaModule> modules = new ArrayList<>(loaded.loadings());
        for (int i = 0; i < loaded.loadings(); i++) {
            modules.add(loaded.moduleAt(offset, i));
        }
        return modules;
    }

    /** This file's entries of one type, as its {@link #program} first loads them. */
    public <T extends Entry> List<Located<T>> entries(Class<T> type) {
        return loaded.entries(type);
    }

    /** What the target of a docstring declares first; null for a field, or if it is computed. */
    public @Nullable Located<Declaration> declarationOf(Node target) {
        return loaded.declarationOf(target);
    }

    /** What must hold for a node to run, with the conditions on the includes that lead to it. */
    public Guard guardOf(Node node) {
        return Guard.around(node).and(loaded.reach());
    }

    /** What a global name, with a macro's {@code @}, means in a module; or {@code module.name}. */
    public Meaning lookup(JuliaModule module, String name) {
        return assumed.amend(resolver.lookup(module, name), module, name);
    }

    /** What a name means at an offset; if the file is loaded twice, the more hopeful answer. */
    public Meaning lookupAt(int offset, String name) {
        Meaning meaning = Meaning.UNDEFINED;
        for (int i = 0; i < loaded.loadings() && !meaning.isDefined(); i++) {
            meaning = meaning.or(lookup(loaded.moduleAt(offset, i), name));
        }
        return meaning;
    }

    /** What a path such as {@code [A, B, f]} means in a module. */
    public Meaning lookup(JuliaModule module, List<String> path) {
        return resolver.follow(lookup(module, path.get(0)), path);
    }

    /** What the first {@code steps} names in the path of an import mean, where they come from. */
    public Meaning sourceOf(Located<Imported> imported, int steps) {
        return resolver.modules.sourceOf(imported, steps);
    }

    /** The module that a name stands for, also through {@code const A = B}; otherwise null. */
    public @Nullable JuliaModule moduleOf(Meaning meaning) {
        return resolver.modules.moduleOf(meaning);
    }

    /** The modules whose exports a module sees by {@code using}, but for Base and Core. */
    public List<JuliaModule> usedBy(JuliaModule module) {
        List<JuliaModule> used = new ArrayList<>();
        if (module instanceof SourceModule source) {
            for (Located<Imported> using : source.usings) {
                used.add(resolver.modules.usedBy(using));
            }
        }
        return used;
    }

    /** What {@code using module} alone would make of a name. */
    public Meaning exportedBy(JuliaModule module, String name) {
        return resolver.modules.exportedBy(module, name);
    }

    /** The global names that are known to be visible in a module. */
    public Set<String> visibleNames(JuliaModule module) {
        return VisibleNames.all(module, resolver.modules);
    }

    /** Those of them that are {@linkplain JuliaModule#namesLike like} a name. */
    public List<String> visibleNamesLike(JuliaModule module, String name) {
        return VisibleNames.like(name, module, resolver.modules);
    }

    /** Names like this one that several statements of the module read, whatever supplies them. */
    public List<String> commonNamesLike(JuliaModule module, String name) {
        return module instanceof SourceModule source
                ? VisibleNames.commonLike(name, source, resolver) : List.of();
    }

    /** Whether the name occurs in this way in the module's own code. */
    public boolean uses(JuliaModule module, String name, Use use) {
        return module instanceof SourceModule source && source.uses.has(name, use);
    }

    /** The names that occur in any way in the module's own code. */
    public Set<String> usedNames(JuliaModule module) {
        return module instanceof SourceModule source ? source.uses.names() : Set.of();
    }

    /**
     * Whether some of the module's code is in a file that is missing, broken or computed.
     *
     * @deprecated Ask {@link Knowledge#knowsFilesOf}, which also says why.
     */
    @Deprecated
    public boolean isPartlyUnread(JuliaModule module) {
        return !(module instanceof SourceModule source) || source.unread != null;
    }

    /** What a declaration defines, extends or documents; null if that is not known. */
    public @Nullable Global subjectOf(Located<Declaration> declaration) {
        return lookup(declaration.module(), declaration.entry().path()).global();
    }

    /**
     * Every definition, method and docstring of a global: in its owner's program, in this package
     * and its extensions, and in this file's program; in load order within each.
     */
    public List<Located<Declaration>> declarationsOf(Global global) {
        return methods.declarationsOf(global);
    }

    /**
     * Whether it is a function or macro whose methods are all among {@link #declarationsOf}.
     *
     * @deprecated Ask {@link Knowledge#knowsMethodsOf}, which also says why not.
     */
    @Deprecated
    public boolean knowsAllMethodsOf(Global global) {
        return methods.areAllKnown(global).isYes() && knowledge.knowsFieldsOf(global).isNo();
    }

    public boolean isDocumented(Global global) {
        for (Located<Declaration> declaration : declarationsOf(global)) {
            if (declaration.entry().isDocumented()) {
                return true;
            }
        }
        return false;
    }
}
