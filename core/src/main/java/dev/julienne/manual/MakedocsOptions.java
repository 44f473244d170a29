package dev.julienne.manual;

import dev.julienne.pkg.ProjectFile;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code makedocs} is told of one source folder. Of several calls, the most lenient holds. */
final class MakedocsOptions {
    private static final List<String> OPTIONS_SINCE_1_0 =
            List.of("warnonly", "pagesonly", "remotes", "plugins", "meta");

    final Path source;
    final PageList pageList = new PageList();
    /** Its {@code modules}; one is {@link ModuleName#COMPUTED} if they are not all given. */
    final List<ModuleName> modules = new ArrayList<>();
    /** The module that each page starts in. */
    ModuleName currentModule = ModuleName.MAIN;
    String checkdocs = "all";
    boolean buildsListedPagesOnly;
    /** False if no call is known to build this folder. */
    boolean isBuilt;
    /** Whether an option or the environment shows that Documenter 1 or later builds it. */
    boolean hasStrictDocumenter;
    /** Whether the environment allows only releases before 1.0. */
    boolean hasOldDocumenter;

    private final Set<ErrorClass> warnings = EnumSet.noneOf(ErrorClass.class);

    private MakedocsOptions(Path source) {
        this.source = source;
    }

    /**
     * One for each source folder, and at least one.
     *
     * @param preferred the files that {@code make.jl} loads, whose calls hide any others
     */
    static List<MakedocsOptions> allIn(
            Path docs, ScriptCode code, Collection<Path> preferred, FileView files) {
        List<Call> calls = code.callsOf("makedocs");
        List<Call> loaded = new ArrayList<>(calls);
        loaded.removeIf(call -> !preferred.contains(code.fileOf(call.node())));
        Map<Path, MakedocsOptions> bySource = new LinkedHashMap<>();
        for (Call call : loaded.isEmpty() ? calls : loaded) {
            Path source = sourceOf(call, docs, code);
            if (source != null && files.isFolder(source)) {
                bySource.computeIfAbsent(source, MakedocsOptions::new).read(call, code);
            }
        }
        if (bySource.isEmpty()) {
            MakedocsOptions unknown = new MakedocsOptions(docs.resolve("src"));
            unknown.pageList.isOpen = true;
            unknown.modules.add(ModuleName.COMPUTED);
            // If the source is computed, any of these pages may be in another manual or in none.
            unknown.buildsListedPagesOnly = !calls.isEmpty();
            unknown.warnOfAll();
            return List.of(unknown);
        }
        return List.copyOf(bySource.values());
    }

    /** A {@code root} that is computed is nearly always the scripts' own folder. */
    private static @Nullable Path sourceOf(Call call, Path docs, ScriptCode code) {
        Node rootValue = keyword(call, "root");
        Path root = rootValue == null ? null : ScriptCode.resolve(docs, code.pathOf(rootValue));
        boolean isAbsolute = rootValue != null && root != null
                && Path.of(String.valueOf(code.pathOf(rootValue))).isAbsolute();
        Node source = keyword(call, "source");
        return ScriptCode.resolve(
                root != null && isAbsolute ? root : docs,
                source == null ? "src" : code.pathOf(source));
    }

    static @Nullable Node keyword(Call call, String wanted) {
        for (Call.Keyword keyword : call.keywords()) {
            Node name = keyword.name();
            if (name != null && name.is(wanted)) {
                return keyword.value();
            }
        }
        return null;
    }

    private void read(Call call, ScriptCode code) {
        ModuleName start = ModuleName.MAIN;
        for (Call.Keyword keyword : call.keywords()) {
            Node name = keyword.name();
            Node value = code.valueOf(keyword.value());
            switch (name == null ? "..." : name.text()) {
                case "modules" -> modules.addAll(ModuleName.allOf(value));
                case "pages" -> pageList.read(value, code);
                case "pagesonly" -> buildsListedPagesOnly |= !value.is("false");
                case "checkdocs" ->
                        checkdocs = Objects.requireNonNullElse(Nodes.symbolValue(value), "all");
                case "meta" -> start = currentModuleIn(value, code);
                case "warnonly" -> warnings.addAll(ErrorClass.coveredBy(value));
                // Only releases before 1.0 have these, and their checks differ.
                case "strict", "assets", "analytics", "html_prettyurls", "html_canonical" ->
                        warnOfAll();
                case "format" -> {
                    if (Nodes.symbolValue(value) != null) {
                        warnOfAll();
                    }
                }
                case "..." -> {
                    start = code.mentions("CurrentModule") ? ModuleName.COMPUTED : start;
                    buildsListedPagesOnly |= code.mentions("pagesonly");
                    if (code.mentions("warnonly")) {
                        warnOfAll();
                    }
                }
                default -> { }
            }
        }
        for (String option : OPTIONS_SINCE_1_0) {
            hasStrictDocumenter |= keyword(call, option) != null;
        }
        pageList.isOpen |= keyword(call, "pages") == null;
        if (keyword(call, "modules") == null) {
            modules.add(ModuleName.COMPUTED);
        }
        currentModule = isBuilt && !start.equals(currentModule) ? ModuleName.COMPUTED : start;
        isBuilt = true;
    }

    /** Reads {@code Dict(:CurrentModule => A)}. */
    private static ModuleName currentModuleIn(Node meta, ScriptCode code) {
        Call dictionary = Call.of(meta);
        if (dictionary == null || !"Dict".equals(dictionary.name())) {
            return ModuleName.COMPUTED;
        }
        for (Node pair : dictionary.arguments()) {
            String key = pair.kind() == Kind.BINARY ? Nodes.symbolValue(pair.part(0)) : null;
            Node value = pair.lastPart();
            if (key == null || value == null) {
                return ModuleName.COMPUTED;
            } else if (key.equals("CurrentModule")) {
                return ModuleName.of(code.valueOf(value));
            }
        }
        return ModuleName.MAIN;
    }

    /** Before 1.0, Documenter only warns unless it is told to be strict. */
    void readCompatibility(@Nullable ProjectFile environment, FileView files) {
        String versions = environment == null ? null : environment.text("compat", "Documenter");
        if (environment != null && versions == null) {
            versions = environment.versionInManifest("Documenter", files);
        }
        if (versions == null) {
            // With no bound, Pkg installs the newest release.
            hasStrictDocumenter |=
                    environment != null && environment.text("deps", "Documenter") != null;
            return;
        }
        boolean allowsOnlyOld = true;
        for (String range : versions.replace('-', ',').split(",", -1)) {
            String version = range.replace('^', ' ').replace('~', ' ').replace('=', ' ').strip();
            allowsOnlyOld &= version.startsWith("0.");
        }
        hasStrictDocumenter |= !allowsOnlyOld;
        hasOldDocumenter = allowsOnlyOld;
        if (allowsOnlyOld) {
            warnOfAll();
        }
    }

    private void warnOfAll() {
        warnings.addAll(EnumSet.allOf(ErrorClass.class));
    }

    /** Whether errors of a class may be mere warnings in the build. */
    boolean onlyWarnsOf(ErrorClass errors) {
        return warnings.contains(errors);
    }
}
