package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scopes;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.view.FunctionDefinition;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes an outline: the entries from the top-level code, and the uses from the scopes. */
public final class OutlineReader {
    private static final String NOTEBOOK = "### A Pluto.jl notebook ###";
    private static final String BIND = "@bind";

    private OutlineReader() {}

    public static Outline read(SyntaxTree syntax, Scopes scopes) {
        FlatTree tree = (FlatTree) syntax;
        OutlineBuilder out = new OutlineBuilder(tree.names().table.size() / 2);
        Statements statements = new Statements(tree, scopes, out);
        statements.walkFile(tree);
        new GlobalUses(FileTables.of(scopes), out).read();
        QuotedUses quoted = new QuotedUses(tree, scopes, statements, out);
        quoted.read();
        if (startsWith(tree, NOTEBOOK)) {
            addNotebookNames(tree.source().toString(), out);
        }
        if (!tree.errors().isEmpty()) {
            quoted.noteNames(tree.rootId(), 0, Use.GENERATED.bit() | Use.MENTIONED.bit());
        }
        noteMacroCalls(tree, Kind.MACRO_CALL, scopes, out);
        noteMacroCalls(tree, Kind.STRING_MACRO, scopes, out);
        return out.finish(sortOf(tree), macroBodies(tree));
    }

    private static void noteMacroCalls(
            FlatTree tree, Kind kind, Scopes scopes, OutlineBuilder out) {
        // A bare name is noted once, if the file is one module and the call was at its top level.
        BitSet noted = new BitSet();
        for (int id : tree.idsOf(kind)) {
            boolean isBare = kind == Kind.MACRO_CALL && out.isOneSection()
                    && tree.is(tree.firstPart(id), Kind.MACRO_NAME);
            int name = isBare ? tree.names().at(tree.firstToken(id)) : FlatTree.NONE;
            Place place =
                    name != FlatTree.NONE && noted.get(name) ? null : scopes.placeOf(tree.node(id));
            if (place != null) {
                boolean isAtTop = place.scope().function() == null;
                out.use(out.sectionAt(tree.start(id)), Macros.spelling(tree.node(id)),
                        Use.EXPANDED.bit() | (isAtTop ? Use.EXPANDED_AT_TOP.bit() : 0));
                if (isAtTop && name != FlatTree.NONE) {
                    noted.set(name);
                }
            }
        }
    }

    private static Map<String, Macro> macroBodies(FlatTree tree) {
        Map<String, Macro> bodies = new TreeMap<>();
        for (Node node : tree.nodesOf(Kind.MACRO)) {
            FunctionDefinition definition = FunctionDefinition.of(node);
            String name = definition == null ? null : definition.signature().name();
            if (definition != null && name != null) {
                bodies.merge("@" + name, Macro.read(definition), Macro::or);
            }
        }
        return Collections.unmodifiableMap(bodies);
    }

    private static boolean startsWith(FlatTree tree, String start) {
        int length = Math.min(start.length(), tree.source().length());
        return tree.source().slice(0, length).equals(start);
    }

    /** {@code #! format: off} names no program, and a shell or an option may load other code. */
    private static boolean isRunByJulia(FlatTree tree) {
        if (!startsWith(tree, "#!/") && !startsWith(tree, "#! /")) {
            return false;
        }
        String line = tree.source().slice(0, tree.source().lineEnd(1));
        boolean loadsMore = line.contains(" -L") || line.contains(" --load")
                || line.contains(" -J") || line.contains(" --sysimage");
        return line.contains("julia") && !loadsMore;
    }

    /** Pluto adds names of its own, and a {@code @bind} usually stands within Markdown. */
    private static void addNotebookNames(String text, OutlineBuilder out) {
        for (String name : List.of(BIND, "PlutoRunner", "embed_display")) {
            out.use(0, name, Use.GENERATED.bit());
        }
        for (int at = text.indexOf(BIND); at >= 0; at = text.indexOf(BIND, at + 1)) {
            int start = at + BIND.length();
            while (start < text.length() && " \t\r\n(".indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            out.use(0, Names.normalize(text.substring(start, NameCharacters.end(text, start))),
                    Use.GENERATED.bit());
        }
    }

    private static Outline.Sort sortOf(FlatTree tree) {
        if (!tree.errors().isEmpty()) {
            return Outline.Sort.BROKEN;
        } else if (isRunByJulia(tree) || startsWith(tree, NOTEBOOK)) {
            return Outline.Sort.PROGRAM;
        }
        for (int part = tree.firstPart(tree.rootId()); part != FlatTree.NONE;
                part = tree.nextPart(part)) {
            boolean isCall = tree.kind(part) == Kind.CALL || tree.kind(part) == Kind.DOT_CALL;
            if (isCall && !tree.is(tree.firstPart(part), "include")) {
                return Outline.Sort.SCRIPT;
            }
        }
        return Outline.Sort.DEFINITIONS;
    }
}
