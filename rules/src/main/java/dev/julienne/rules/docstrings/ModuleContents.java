package dev.julienne.rules.docstrings;

import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Includes;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a module exports, defines and documents, over all the files that it includes. */
final class ModuleContents {
    private static final int MOST_FILES = 10_000;

    /** The place of a name in the module's own file, which is an include if it is not exact. */
    private record Place(Node node, boolean exact) {}

    private record Included(Path file, Node include) {}

    private final RuleContext context;
    private final Map<String, Place> exported = new LinkedHashMap<>();
    private final Map<String, Place> defined = new HashMap<>();
    private final Set<String> documented = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Included> unread = new ArrayDeque<>();
    private boolean complete = true;

    ModuleContents(RuleContext context, Node body) {
        this.context = context;
        read(body, null);
        while (complete && !unread.isEmpty()) {
            Included next = unread.pop();
            SyntaxTree tree = context.parse(next.file());
            if (tree == null || !tree.errors().isEmpty() || seen.size() > MOST_FILES) {
                complete = false;
            } else {
                read(tree.root(), next);
            }
        }
    }

    /** False if some file could not be read, so that any docstring might be there. */
    boolean isComplete() {
        return complete;
    }

    /** Each public name with no docstring, and where to report it. */
    Map<String, Node> undocumented() {
        Map<String, Node> places = new LinkedHashMap<>();
        for (Map.Entry<String, Place> export : exported.entrySet()) {
            Place definition = defined.get(export.getKey());
            if (definition != null && !documented.contains(export.getKey())) {
                boolean atExport = !definition.exact() && export.getValue().exact();
                places.put(export.getKey(), (atExport ? export.getValue() : definition).node());
            }
        }
        return places;
    }

    private void read(Node block, @Nullable Included from) {
        for (Node statement : Trees.topLevelStatements(block)) {
            Node parent = statement.parent();
            if (parent != null && isDocstring(parent) && statement.equals(parent.lastPart())) {
                documented.addAll(DocumentedNames.ofTarget(statement));
                readLoopsAround(parent);
            }
            Definition definition = Definition.of(statement);
            String name = definition.name();
            if (statement.kind() == Kind.EXPORT || statement.kind() == Kind.PUBLIC) {
                readExport(statement, from);
            } else if (statement.kind() == Kind.IMPORT || statement.kind() == Kind.USING) {
                readImport(statement);
            } else if (Trees.calls(statement, "include")) {
                follow(statement, from);
            } else if (name != null && definition.defines() && !extendsAnother(definition)) {
                defined.putIfAbsent(name, place(statement, from));
                if (definition.sort() == Definition.Sort.MODULE || isAlias(definition)) {
                    // Help falls back to a module's README, and to what an alias stands for.
                    documented.add(name);
                }
            }
        }
    }

    private static boolean isDocstring(Node node) {
        return node.kind() == Kind.DOCUMENTED
                || MacroCall.is(node, "@doc") && node.part(2) != null;
    }

    /** In {@code for f in (:a, :b) @eval "Help." $f end}, any name in the header may be meant. */
    private void readLoopsAround(Node docstring) {
        for (Node outer = docstring.parent(); outer != null; outer = outer.parent()) {
            Node body = outer.kind() == Kind.FOR ? outer.lastPart() : null;
            Node leaf = body == null ? null : body.previousLeaf();
            for (; leaf != null && leaf.start() > outer.start(); leaf = leaf.previousLeaf()) {
                String name = leaf.name();
                if (name != null) {
                    documented.add(name);
                }
            }
        }
    }

    private void readExport(Node statement, @Nullable Included from) {
        for (Node part : statement.parts()) {
            String name = Nodes.lastName(part);
            if (name != null) {
                exported.putIfAbsent(name, place(part, from));
            }
        }
    }

    /** An imported name has its help where it comes from. */
    private void readImport(Node statement) {
        for (Node path : statement.parts()) {
            String name = Nodes.lastName(path.lastPart());
            if (name != null) {
                documented.add(name);
            }
        }
    }

    private void follow(Node include, @Nullable Included from) {
        String path = Includes.literalPath(include);
        Path includer = from == null ? context.file() : from.file();
        Path file = path == null || includer == null ? null : Includes.resolve(includer, path);
        if (file == null) {
            complete = false;
        } else if (seen.add(file)) {
            unread.add(new Included(file, from == null ? include : from.include()));
        }
    }

    private static boolean extendsAnother(Definition definition) {
        Node call = definition.call();
        return call != null && call.kind() == Kind.CALL && Nodes.is(call.part(0), Kind.FIELD);
    }

    private static boolean isAlias(Definition definition) {
        Node assignment = definition.node().kind() == Kind.CONST ? definition.node().part(0) : null;
        Node value = assignment == null ? null : assignment.part(1);
        return Nodes.is(value, Kind.IDENTIFIER) || Nodes.is(value, Kind.FIELD);
    }

    private static Place place(Node node, @Nullable Included from) {
        return from == null ? new Place(node, true) : new Place(from.include(), false);
    }
}
