package dev.julienne.manual;

import dev.julienne.store.FileView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What {@code make.jl} and its helpers say of the build. They are read, and never run. */
final class BuildScripts {
    /** Packages that make a page out of each of some scripts or notebooks. */
    private static final Set<String> CONVERTERS = Set.of("Literate", "Weave");
    private static final Set<String> GENERATORS =
            Set.of("DemoCards", "PlutoStaticHTML", "QuartoNotebookRunner", "Quarto", "quarto_jll");
    /** Packages that add no page, and no target for an {@code @ref}. */
    private static final Set<String> INERT = Set.of("Changelog", "Documenter",
            "DocumenterCitations", "DocumenterCodeBlocks", "DocumenterDiagrams",
            "DocumenterInterLinks", "DocumenterLaTeX", "DocumenterMarkdown", "DocumenterMermaid",
            "DocumenterTools", "DocumenterVitepress");

    /** The parts of its strings between slashes and interpolations. */
    final Set<String> words = new LinkedHashSet<>();
    /** The strings that end in {@code .md}. */
    final Set<String> pageNames = new LinkedHashSet<>();
    /** The {@code modules} of {@code makedocs}; empty if it has none. */
    final List<ModuleName> modules = new ArrayList<>();
    String checkdocs = "all";
    boolean callsMakedocs;
    boolean buildsListedPagesOnly;
    boolean convertsScripts;
    /** Whether it writes files that may be pages, with text that is not at hand. */
    boolean writesPages;
    boolean copiesPages;
    /** Whether it writes or fetches any file at all. */
    boolean writesFiles;
    boolean writesDocsBlocks;
    /** Whether a plug-in may resolve any link. */
    boolean resolvesLinks;

    BuildScripts(Collection<Path> scripts, FileView files) {
        for (Path script : scripts) {
            SourceText text = files.text(script);
            SyntaxTree tree = text == null ? null : SyntaxTree.parse(text.toString());
            writesPages |= tree == null || !tree.errors().isEmpty();
            for (Node leaf : tree == null ? List.<Node>of() : tree.leaves()) {
                if (leaf.kind() == Kind.STRING_TEXT) {
                    readString(leaf.text());
                } else if (leaf.kind() == Kind.IDENTIFIER) {
                    readName(leaf);
                }
            }
        }
        writesFiles |= convertsScripts || writesPages;
    }

    /** Whether a package serves the build, and so is not what the manual is about. */
    static boolean isTool(String name) {
        return INERT.contains(name) || CONVERTERS.contains(name) || GENERATORS.contains(name);
    }

    private void readString(String text) {
        writesDocsBlocks |= text.contains("@docs") || text.contains("@autodocs");
        words.addAll(List.of(text.split("/")));
        if (text.endsWith(".md") && !text.contains("://") && text.indexOf('\n') < 0) {
            pageNames.add(text);
        }
    }

    private void readName(Node leaf) {
        String name = leaf.text();
        Node parent = leaf.parent();
        if (Nodes.is(parent, Kind.IMPORT_PATH)) {
            convertsScripts |= CONVERTERS.contains(name);
            writesPages |= GENERATORS.contains(name);
            resolvesLinks |= name.contains("Documenter") && !INERT.contains(name);
        }
        switch (name) {
            case "ExternalFallbacks", "XRefResolvers", "XRefResolverPipeline" ->
                    resolvesLinks = true;
            case "DocumentPipeline", "ExpanderPipeline", "NestedExpanderPipeline" ->
                    writesPages = true;
            case "pagesonly" -> buildsListedPagesOnly = true;
            default -> {
                Node callee = parent != null && parent.kind() == Kind.FIELD
                        && leaf.equals(parent.lastPart()) ? parent : leaf;
                Call call = Call.of(callee.parent());
                if (call != null && call.callee().equals(callee)) {
                    readCall(name, call);
                }
            }
        }
    }

    private void readCall(String name, Call call) {
        switch (name) {
            case "makedocs" -> readMakedocs(call);
            case "cp", "mv", "symlink", "download", "clone" -> {
                writesFiles = true;
                copiesPages |= mayConcernPage(call);
                writesPages |= copiesPages;
            }
            case "open", "write", "run" -> {
                List<Node> arguments = call.arguments();
                boolean writes = !name.equals("open")
                        || arguments.size() > 1 && !arguments.get(1).is("\"r\"");
                writesFiles |= writes;
                writesPages |= writes && mayConcernPage(call);
            }
            default -> writesFiles |= name.startsWith("save");
        }
    }

    /** False for {@code cp("Project.toml", ...)}, and for a page that is a copy of the README. */
    private static boolean mayConcernPage(Call call) {
        String first = call.arguments().isEmpty() ? "" : call.arguments().get(0).text();
        int end = first.lastIndexOf('"');
        int dot = first.lastIndexOf('.', end);
        String extension = dot < 0 ? "" : first.substring(dot + 1, end);
        return extension.isEmpty() || !extension.chars().allMatch(Character::isLetterOrDigit)
                || extension.equals("md") && !(call.calls("cp") && first.contains("README"));
    }

    private void readMakedocs(Call call) {
        callsMakedocs = true;
        for (Call.Keyword keyword : call.keywords()) {
            Node name = keyword.name();
            if (name == null || name.is("modules")) {
                modules.addAll(ModuleName.allOf(keyword.value()));
            } else if (name.is("checkdocs")) {
                checkdocs = Objects.requireNonNullElse(Nodes.symbolValue(keyword.value()), "all");
            }
        }
    }
}
