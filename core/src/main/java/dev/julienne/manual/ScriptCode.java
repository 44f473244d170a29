package dev.julienne.manual;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parsed scripts of a {@code docs} folder, and what their variables hold. Nothing is run. */
final class ScriptCode {
    /** Bounds a chain of variables, which may be a cycle. */
    private static final int MOST_STEPS = 20;

    /** The identifiers of all scripts, in order. */
    final List<Node> names = new ArrayList<>();
    /** The pieces of their strings between interpolations. */
    final List<Node> strings = new ArrayList<>();
    final List<Node> macroCalls = new ArrayList<>();
    /** False if a script cannot be read, or has a syntax error. */
    boolean isComplete = true;

    private final IdentityHashMap<SyntaxTree, Path> files = new IdentityHashMap<>();
    private final Map<String, List<Node>> occurrences = new HashMap<>();

    ScriptCode(Collection<Path> scripts, FileView disk) {
        for (Path script : scripts) {
            SourceText text = disk.text(script);
            SyntaxTree tree = text == null ? null : SyntaxTree.parse(text.toString());
            isComplete &= tree != null && tree.errors().isEmpty();
            if (tree != null) {
                files.put(tree, script);
                names.addAll(tree.nodesOf(Kind.IDENTIFIER));
                macroCalls.addAll(tree.nodesOf(Kind.MACRO_CALL));
                strings.addAll(tree.nodesOf(Kind.STRING_TEXT));
            }
        }
        for (Node name : names) {
            occurrences.computeIfAbsent(name.text(), it -> new ArrayList<>(2)).add(name);
        }
    }

    /** The Julia files that lie directly in a folder. */
    static Set<Path> scriptsIn(Path folder, FileView disk) {
        Set<Path> scripts = new LinkedHashSet<>();
        for (String name : disk.list(folder)) {
            if (name.endsWith(".jl")) {
                scripts.add(folder.resolve(name));
            }
        }
        return scripts;
    }

    Path fileOf(Node node) {
        return Objects.requireNonNull(files.get(node.tree()));
    }

    boolean mentions(String name) {
        return occurrences.containsKey(name);
    }

    /** The calls of a function, with or without its module. */
    List<Call> callsOf(String function) {
        List<Call> calls = new ArrayList<>();
        for (Node name : occurrences.getOrDefault(function, List.of())) {
            Call call = callBy(name);
            if (call != null) {
                calls.add(call);
            }
        }
        return calls;
    }

    /** The call whose callee ends in this identifier, or null. */
    static @Nullable Call callBy(Node name) {
        Node parent = name.parent();
        Node callee = parent != null && parent.kind() == Kind.FIELD
                && name.equals(parent.lastPart()) ? parent : name;
        Call call = Call.of(callee.parent());
        return call != null && call.callee().equals(callee) ? call : null;
    }

    /** For a variable that is assigned once and not changed, its value; otherwise the node. */
    Node valueOf(Node expression) {
        Node node = Nodes.unwrap(expression);
        for (int step = 0; step < MOST_STEPS && node.kind() == Kind.IDENTIFIER; step++) {
            Node value = onlyValueOf(node.text());
            if (value == null) {
                break;
            }
            node = Nodes.unwrap(value);
        }
        return node;
    }

    private @Nullable Node onlyValueOf(String variable) {
        Node value = null;
        for (Node name : occurrences.getOrDefault(variable, List.of())) {
            Assignment assignment = Assignment.of(name.parent());
            if (assignment == null || !assignment.target().equals(name)) {
                if (mayChange(name)) {
                    return null;
                }
            } else if (!isKeyword(assignment.node())) {
                if (value != null || !assignment.isPlain()) {
                    return null;
                }
                value = assignment.value();
            }
        }
        return value;
    }

    private static boolean isKeyword(Node assignment) {
        Node list = assignment.parent();
        return Call.of(list) != null || Nodes.is(list, Kind.PARAMETERS)
                || Nodes.is(list, Kind.TUPLE);
    }

    /** As in {@code push!(x, y)}, {@code x[i] = y}, {@code x, y = z} and {@code for x in z}. */
    private static boolean mayChange(Node name) {
        Node parent = Objects.requireNonNull(name.parent());
        Call call = Call.of(parent);
        if (call != null) {
            return String.valueOf(call.name()).endsWith("!");
        }
        return switch (parent.kind()) {
            case INDEX, ITERATION -> name.equals(parent.part(0));
            case TUPLE -> Nodes.is(parent.parent(), Kind.ASSIGNMENT) && parent.nextPart() != null;
            default -> false;
        };
    }

    /** The path that strings, {@code @__DIR__} and {@code joinpath} spell; null if computed. */
    @Nullable String pathOf(Node expression) {
        return pathOf(expression, MOST_STEPS);
    }

    private @Nullable String pathOf(Node expression, int steps) {
        Node node = valueOf(expression);
        if (Macros.STANDARD.isCall(node, Trait.OWN_FOLDER)) {
            return String.valueOf(fileOf(node).getParent());
        }
        Call call = Call.of(node);
        if (call == null) {
            return Nodes.stringValue(node);
        } else if (steps == 0 || !(call.calls("joinpath") || call.calls("normpath"))) {
            return null;
        }
        List<String> parts = new ArrayList<>();
        for (Node argument : call.arguments()) {
            String part = pathOf(argument, steps / 2);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return String.join("/", parts);
    }

    /** Null if the text is no path on this system. */
    static @Nullable Path resolve(Path folder, @Nullable String path) {
        try {
            return path == null ? null : folder.resolve(path).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
