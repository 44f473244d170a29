package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Line;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows unseeded random numbers through the inputs of one doctest. */
final class RandomDraws {
    private static final WordList DRAWS = new WordList("""
        bitrand rand rand! randcycle randcycle! randexp randexp! randn randn! randperm randperm!
        randstring randsubseq shuffle shuffle! sprand sprandn
        """);
    /** Functions whose result is the same whatever was drawn. */
    private static final WordList SHAPES = new WordList("""
        axes eltype isa length ndims size sizeof summary typeof
        """);
    private static final WordList INTEGERS = new WordList("""
        Int Int128 Int16 Int32 Int64 Int8 UInt UInt128 UInt16 UInt32 UInt64 UInt8
        """);

    private static final WordList OTHER_TYPES = new WordList("""
        BigFloat Bool Char ComplexF16 ComplexF32 ComplexF64 Float16 Float32 Float64
        """);

    /**
     * A call that draws.
     *
     * @param index where the function's name stands in the docstring
     * @param discrete whether it draws whole numbers
     */
    private record Draw(int index, boolean discrete) {}

    private final Dialect dialect;
    private final Map<String, Draw> drawOfVariable = new HashMap<>();
    private final Map<String, Boolean> isGeneratorSeeded = new HashMap<>();
    private List<Line> input = List.of();

    RandomDraws(Dialect dialect) {
        this.dialect = dialect;
    }

    /** A quick test: each of the {@link #DRAWS} holds one of these words. */
    static boolean mayBeIn(Block doctest) {
        String code = doctest.content();
        return code.contains("rand") || code.contains("shuffle");
    }

    /** The index of the first unseeded draw that reaches the output, or -1. */
    int firstShown(Block doctest) {
        for (Doctest.Step step : Doctest.steps(doctest)) {
            input = step.input(doctest);
            String code = input.stream().map(Line::text).collect(Collectors.joining("\n"));
            SyntaxTree tree = SyntaxTree.parse(
                    SourceText.of(code.replace(Docstring.INTERPOLATION, 'x')), dialect);
            Draw draw = tree.errors().isEmpty() ? drawIn(tree.root()) : null;
            if (draw != null
                    && varies(step.output(doctest), isDrawItself(tree.root()), draw.discrete())) {
                return draw.index();
            }
        }
        return -1;
    }

    /** Runs through code in order, and gives the first draw that its value may depend on. */
    private @Nullable Draw drawIn(Node node) {
        Assignment assignment = Assignment.of(node);
        Call call = Call.of(node);
        if (assignment != null && !isArgument(node)) {
            return assign(assignment);
        } else if (call != null) {
            return drawIn(call);
        }
        return switch (node.kind()) {
            case IDENTIFIER -> drawOfVariable.get(node.text());
            case QUOTE, QUOTE_BLOCK, FUNCTION, SHORT_FUNCTION, MACRO -> null;
            case FIELD -> firstIn(node.parts().subList(0, 1));
            case ASSIGNMENT -> firstIn(node.parts().subList(1, node.parts().size()));
            case BINARY -> asksForShape(node) ? null : firstIn(node.parts());
            default -> firstIn(node.parts());
        };
    }

    private static boolean isArgument(Node assignment) {
        Node parent = assignment.parent();
        return Call.of(parent) != null || Nodes.is(parent, Kind.PARAMETERS)
                || Nodes.is(parent, Kind.TUPLE);
    }

    /** {@code x isa Real} and {@code x |> size}. */
    private static boolean asksForShape(Node operation) {
        return operation.children().stream().anyMatch(child -> SHAPES.contains(nameOf(child)));
    }

    private @Nullable Draw firstIn(List<Node> nodes) {
        Draw first = null;
        for (Node node : nodes) {
            Draw draw = drawIn(node);
            first = first == null ? draw : first;
        }
        return first;
    }

    private @Nullable Draw assign(Assignment assignment) {
        Draw draw = drawIn(assignment.value());
        for (Node name : assignment.names()) {
            if (draw != null) {
                drawOfVariable.put(name.text(), draw);
            } else if (assignment.isPlain()) {
                drawOfVariable.remove(name.text());
            }
            isGeneratorSeeded.put(name.text(), draw == null && mayBeSeeded(assignment.value()));
        }
        return draw;
    }

    private @Nullable Draw drawIn(Call call) {
        String name = nameOf(call.callee());
        Node nameNode = Nodes.lastNameNode(call.callee());
        List<Node> arguments = call.arguments();
        Node first = arguments.isEmpty() ? null : arguments.get(0);
        if (SHAPES.contains(name)) {
            return null;
        } else if (nameNode != null && DRAWS.contains(name) && !mayBeSeeded(first)) {
            return new Draw(indexOf(nameNode), isDiscrete(first));
        }
        Draw draw = firstIn(call.node().parts());
        if (name.endsWith("!")) {
            // What was drawn may be overwritten now.
            drawOfVariable.clear();
        }
        return draw;
    }

    /** Whether the value may be a seeded generator, as what an unknown function returns may. */
    private boolean mayBeSeeded(@Nullable Node source) {
        Call maker = Call.of(source);
        if (maker != null) {
            return !maker.arguments().isEmpty() && !SHAPES.contains(nameOf(maker.callee()));
        } else if (!Nodes.is(source, Kind.IDENTIFIER) && !Nodes.is(source, Kind.FIELD)) {
            return false;
        }
        // A variable that the doctest does not assign comes from its set-up.
        String name = nameOf(source);
        return isGeneratorSeeded.getOrDefault(
                name, !INTEGERS.contains(name) && !OTHER_TYPES.contains(name));
    }

    /** {@code rand(1:6)}, {@code rand(Int)} and {@code rand([1, 2])} draw whole numbers. */
    private static boolean isDiscrete(@Nullable Node source) {
        return Nodes.is(source, Kind.RANGE) || Nodes.is(source, Kind.VECTOR)
                || INTEGERS.contains(nameOf(source));
    }

    /** Whether the last statement gives what was drawn, and nothing that is made from it. */
    private boolean isDrawItself(Node code) {
        Node value = code;
        Node last = value.lastPart();
        while (last != null && (value.kind() == Kind.SOURCE_FILE
                || value.kind() == Kind.STATEMENTS || value.kind() == Kind.ASSIGNMENT)) {
            value = last;
            last = value.lastPart();
        }
        Call call = Call.of(value);
        return call == null ? drawOfVariable.containsKey(value.text())
                : DRAWS.contains(nameOf(call.callee()));
    }

    private static String nameOf(@Nullable Node node) {
        return Objects.requireNonNullElse(Nodes.lastName(node), "");
    }

    private int indexOf(Node node) {
        SourceText code = node.tree().source();
        int line = code.lineOf(node.start());
        return input.get(line - 1).start()
                + code.slice(code.lineStart(line), node.start()).length();
    }

    /** A fraction varies, and a whole number if such were drawn; a truth value seldom does. */
    private static boolean varies(String output, boolean showsTheDraw, boolean discrete) {
        if (output.isEmpty() || output.startsWith("ERROR")) {
            return false;
        }
        boolean number = discrete;
        for (int i = 0; i < output.length(); i++) {
            char letter = output.charAt(i);
            number &= letter == '-' || Character.isDigit(letter);
            if (letter == '.' && isDigit(output, i + 1)
                    && (output.charAt(i + 1) != '0' || isDigit(output, i + 2))) {
                return true;
            }
        }
        return number || (showsTheDraw && !output.equals("true") && !output.equals("false"));
    }

    private static boolean isDigit(String text, int index) {
        return index < text.length() && Character.isDigit(text.charAt(index));
    }
}
