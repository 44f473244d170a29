package dev.julienne.manual;

import dev.julienne.macro.Trait;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What {@code make.jl} and its helpers may do besides calling {@code makedocs}. */
final class BuildScripts {
    /** The parts of their strings between slashes and interpolations. */
    final Set<String> words = new LinkedHashSet<>();
    /** The strings that end in {@code .md}. */
    final Set<String> pageNames = new LinkedHashSet<>();
    boolean convertsScripts;
    /** Whether they give a converted script another name than its own. */
    boolean renamesScripts;
    /** Whether they write files that may be pages, with text that is not at hand. */
    boolean writesPages;
    boolean copiesPages;
    /** Whether they write or fetch any file at all. */
    boolean writesFiles;
    boolean writesDocsBlocks;
    /** Whether they call a function that is not theirs, Julia's or a known tool's. */
    boolean callsUnknownCode;
    /** Whether a plug-in may resolve any link. */
    boolean resolvesLinks;
    /** Whether the site follows addresses such as {@code /guide/start} by itself. */
    boolean followsAddresses;

    /** Whether they may add names or docstrings to a module, the package's too. */
    boolean changesModules;

    BuildScripts(ScriptCode code, JuliaModule main, PackageView view) {
        writesPages = !code.isComplete;
        for (Node string : code.strings) {
            readString(string.text());
        }
        List<Node> plugins = new ArrayList<>();
        for (Call makedocs : code.callsOf("makedocs")) {
            Node list = MakedocsOptions.keyword(makedocs, "plugins");
            for (Node plugin : list == null ? List.<Node>of() : code.valueOf(list).parts()) {
                plugins.add(code.valueOf(plugin));
            }
        }
        for (Node name : code.names) {
            readName(name);
            Call call = ScriptCode.callBy(name);
            if (call != null) {
                readCall(name.text(), call);
            }
            if (call != null && isUnknown(Nodes.path(call.callee()), main, view)) {
                callsUnknownCode = true;
                resolvesLinks |= plugins.contains(call.node());
            }
        }
        for (Node node : code.macroCalls) {
            DocTarget macro = DocTarget.of(node);
            changesModules |= view.macros().isCall(node, Trait.TAKES_MODULE);
            callsUnknownCode |= isUnknown(macro.path(), main, view);
        }
        callsUnknownCode |= !view.knowledge().knowsFilesOf(main).isYes();
        writesFiles |= convertsScripts || writesPages || callsUnknownCode;
    }

    private void readString(String text) {
        writesDocsBlocks |= text.contains("@docs") || text.contains("@autodocs");
        Collections.addAll(words, text.split("/", -1));
        if (text.endsWith(".md") && !text.contains("://") && text.indexOf('\n') < 0) {
            pageNames.add(text);
        }
    }

    private void readName(Node leaf) {
        String name = leaf.text();
        if (Nodes.is(leaf.parent(), Kind.IMPORT_PATH)) {
            BuildTools.Effect effect = BuildTools.effectOf(name);
            convertsScripts |= effect == BuildTools.Effect.CONVERTS_SCRIPTS;
            writesPages |= effect == BuildTools.Effect.WRITES_PAGES;
            followsAddresses |= effect == BuildTools.Effect.FOLLOWS_ADDRESSES;
        }
        switch (name) {
            case "ExternalFallbacks", "XRefResolvers", "XRefResolverPipeline" ->
                    resolvesLinks = true;
            case "DocumentPipeline", "ExpanderPipeline", "NestedExpanderPipeline" ->
                    writesPages = true;
            default -> { }
        }
    }

    private void readCall(String name, Call call) {
        switch (name) {
            case "markdown" -> renamesScripts |= MakedocsOptions.keyword(call, "name") != null;
            case "eval", "include_string", "setglobal!" -> changesModules = true;
            case "include" -> changesModules |= call.callee().kind() == Kind.FIELD;
            case "cp", "mv", "symlink", "download", "clone" -> {
                writesFiles = true;
                copiesPages |= mayConcernPage(call);
                writesPages |= copiesPages;
            }
            case "open", "write", "run" -> {
                List<Node> arguments = call.arguments();
                boolean opensToWrite = (arguments.size() > 1 && !arguments.get(1).is("\"r\""))
                        || MakedocsOptions.keyword(call, "write") != null;
                boolean writes = !name.equals("open") || opensToWrite;
                writesFiles |= writes;
                writesPages |= writes && mayConcernPage(call);
            }
            default -> { }
        }
    }

    /** False for {@code cp("Project.toml", ...)}, and for a page that is a copy of the README. */
    private static boolean mayConcernPage(Call call) {
        String first = call.arguments().isEmpty() ? "" : call.arguments().get(0).text();
        int end = first.lastIndexOf('"');
        int dot = first.lastIndexOf('.', end);
        boolean hasExtension = dot >= 0 && NameCharacters.isName(first.substring(dot + 1, end));
        boolean copiesReadme = call.calls("cp") && first.startsWith("README.md\"", dot - 6);
        return !hasExtension || (first.startsWith(".md\"", dot) && !copiesReadme);
    }

    /** Whether a name is neither the scripts' own, nor Julia's, nor a known tool's. */
    static boolean isUnknown(List<String> path, JuliaModule main, PackageView view) {
        if (path.isEmpty() || BuildTools.provides(path.get(0))) {
            return false;
        }
        Meaning meaning = view.lookup(main, path);
        Global global = meaning.global();
        if (global == null) {
            // An undefined callee is a local function, and that is read as any other code.
            return !meaning.isLikelyUndefined();
        }
        JuliaModule owner = global.owner();
        return !owner.isStandard() && !Objects.equals(owner.program(), main.program())
                && BuildTools.effectOf(owner.name()) == null;
    }
}
