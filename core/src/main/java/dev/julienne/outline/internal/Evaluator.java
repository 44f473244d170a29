package dev.julienne.outline.internal;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes the names and paths that {@code eval} and {@code include} get from literals. */
final class Evaluator {
    /** What {@code @__MODULE__} comes to. */
    static final String OWN_MODULE = ".";

    private static final int LONGEST_LIST = 1000;
    private static final int LONGEST_TEXT = 1000;
    /** Nested comprehensions multiply the work. */
    private static final int MOST_STEPS = 1_000_000;
    private static final String FOLDER = ".";
    private static final String FILE = "./\u0001";

    private final Map<String, Value> variables = new HashMap<>();
    private int steps;

    /** Gives the names in a target such as {@code (f, (g, h))} or {@code a => b} their values. */
    void bind(Node target, Value value) {
        Node pattern = Nodes.unwrap(target);
        if (pattern.kind() == Kind.TUPLE) {
            int index = 0;
            for (Node part : pattern.parts()) {
                bind(part, part.kind() == Kind.SPLAT ? Value.UNKNOWN : value.item(index++));
            }
        } else if (pattern.kind() != Kind.INDEX && pattern.kind() != Kind.FIELD) {
            for (Node name : Assignment.namesIn(pattern)) {
                variables.put(name.name(), Nodes.isName(pattern) ? value : Value.UNKNOWN);
            }
        }
    }

    /** Notes that a list may have gained items, as by {@code push!}. */
    void grow(Node list) {
        List<Value> items = new ArrayList<>(evaluate(list).rounds());
        if (Nodes.isName(list) && !items.contains(Value.UNKNOWN)) {
            items.add(Value.UNKNOWN);
            bind(list, Value.list(items));
        }
    }

    Value evaluate(@Nullable Node expression) {
        if (expression == null || ++steps > MOST_STEPS) {
            return Value.UNKNOWN;
        }
        Node node = Nodes.unwrap(expression);
        return switch (node.kind()) {
            case IDENTIFIER, OPERATOR, VAR_NAME -> {
                Value value = variables.get(node.name());
                yield value != null ? value : Value.path(Value.Sort.OBJECT, Nodes.path(node));
            }
            case FIELD -> {
                List<String> path = Nodes.path(node);
                yield path.isEmpty() || variables.containsKey(path.get(0))
                        ? Value.UNKNOWN : Value.path(Value.Sort.OBJECT, path);
            }
            case CURLY -> Value.path(Value.Sort.OBJECT, List.of(Value.UNKNOWN.text()));
            case INTEGER -> Value.text(node.text());
            case INTERPOLATION -> interpolated(node.part(0));
            case QUOTE -> quoted(node.part(0));
            case STRING -> string(node);
            case TUPLE, VECTOR, MATRIX -> list(node.part(0));
            case INDEX -> indexed(node);
            case RANGE -> range(node);
            case BINARY -> operation(node);
            case COMPREHENSION -> evaluate(node.part(0));
            case GENERATOR -> generated(node);
            case CALL -> call(Objects.requireNonNull(Call.of(node)));
            case MACRO_CALL -> location(node);
            default -> Value.UNKNOWN;
        };
    }

    private static Value location(Node call) {
        if (Macros.STANDARD.isCall(call, Trait.OWN_MODULE)) {
            return Value.path(Value.Sort.OBJECT, List.of(OWN_MODULE));
        } else if (Macros.STANDARD.isCall(call, Trait.OWN_FOLDER)) {
            return Value.text(FOLDER);
        }
        return Macros.STANDARD.isCall(call, Trait.OWN_FILE) ? Value.text(FILE) : Value.UNKNOWN;
    }

    /** The names in {@code f}, {@code Base.$f} or {@code $(Symbol(f, :!))} within an eval. */
    List<String> path(Node reference) {
        Node node = Nodes.unwrap(reference);
        if (node.kind() != Kind.FIELD) {
            return step(node);
        }
        List<List<String>> steps = new ArrayList<>();
        while (node.kind() == Kind.FIELD) {
            Node owner = node.part(0);
            Node member = node.lastPart();
            if (owner == null || member == null || owner.equals(member)) {
                return List.of();
            }
            steps.add(path(member));
            node = Nodes.unwrap(owner);
        }
        steps.add(step(node));
        List<String> path = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (!path.addAll(steps.get(i))) {
                return List.of();
            }
        }
        return path;
    }

    private List<String> step(Node node) {
        Node first = node.part(0);
        String name = node.name();
        if (node.kind() == Kind.INTERPOLATION) {
            return interpolated(first).names();
        } else if (first == null || name != null) {
            return name == null ? List.of() : List.of(name);
        }
        return node.kind() == Kind.QUOTE || node.kind() == Kind.CURLY ? path(first) : List.of();
    }

    /** A variable that no loop or assignment here has set may hold anything. */
    private Value interpolated(@Nullable Node content) {
        Value value = evaluate(content);
        boolean isSet = content != null && variables.containsKey(Nodes.unwrap(content).name());
        return value.sort() == Value.Sort.OBJECT && !isSet ? Value.UNKNOWN : value;
    }

    private Value quoted(@Nullable Node content) {
        Node node = content == null ? null : Nodes.unwrap(content);
        if (node == null || node.kind() == Kind.INTERPOLATION) {
            return evaluate(node);
        }
        List<String> path = node.kind() == Kind.CURLY ? List.of() : path(node);
        return path.size() == 1 ? Value.text(path.get(0)) : Value.path(Value.Sort.PATH, path);
    }

    private Value string(Node string) {
        if (string.end() - string.start() > LONGEST_TEXT) {
            return Value.UNKNOWN;
        }
        String plain = Nodes.stringValue(string);
        if (plain != null) {
            return Value.text(plain);
        }
        StringBuilder text = new StringBuilder();
        for (Node part : string.parts()) {
            text.append(part.kind() == Kind.INTERPOLATION ? printed(evaluate(part)) : part.text());
        }
        return text(text.toString());
    }

    private static Value text(String text) {
        return text.length() > LONGEST_TEXT ? Value.UNKNOWN : Value.text(text);
    }

    /** A type or function prints as its name, but any other global may hold anything. */
    private static String printed(Value value) {
        return value.sort() == Value.Sort.OBJECT ? Value.UNKNOWN.text() : value.text();
    }

    private Value list(@Nullable Node first) {
        List<Value> items = new ArrayList<>();
        for (Node part = first; part != null; part = part.nextPart()) {
            if (items.size() > LONGEST_LIST) {
                return Value.UNKNOWN;
            } else if (part.kind() == Kind.SPLAT) {
                items.addAll(evaluate(part.part(0)).rounds());
            } else {
                Value item = part.kind() == Kind.ROW ? Value.UNKNOWN : evaluate(part);
                // `[a; b]` joins lists, and a global may be one.
                boolean joined = Nodes.is(part.parent(), Kind.MATRIX)
                        && item.sort() != Value.Sort.TEXT;
                items.addAll(joined ? item.rounds() : List.of(item));
            }
        }
        return Value.list(items);
    }

    /** {@code pair[1]}, or a typed list such as {@code Symbol[:a, :b]}. */
    private Value indexed(Node node) {
        Value owner = evaluate(node.part(0));
        if (owner.text().equals("Symbol") || owner.text().equals("String")
                || owner.text().equals("Any")) {
            return list(node.part(1));
        }
        Integer index = node.part(2) == null ? evaluate(node.part(1)).integer() : null;
        return index == null ? Value.UNKNOWN : owner.item(index - 1);
    }

    private Value range(Node node) {
        Integer from = evaluate(node.part(0)).integer();
        Integer to = evaluate(node.part(1)).integer();
        if (from == null || to == null || node.part(2) != null || to - from > LONGEST_LIST) {
            return Value.UNKNOWN;
        }
        List<Value> items = new ArrayList<>();
        for (int i = from; i <= to; i++) {
            items.add(Value.text(Integer.toString(i)));
        }
        return Value.list(items);
    }

    private Value operation(Node node) {
        List<Operation> operations = Operation.allOf(node);
        if (operations.size() == 1 && operations.get(0).is("=>")) {
            return list(node.part(0));
        }
        StringBuilder text = new StringBuilder();
        for (Operation operation : operations) {
            if (!operation.is("*")) {
                return Value.UNKNOWN;
            }
        }
        for (Node part : node.parts()) {
            Value factor = evaluate(part);
            text.append(factor.integer() == null ? printed(factor) : Wildcard.HOLE);
        }
        return text(text.toString());
    }

    private Value generated(Node generator) {
        Node clause = generator.part(1);
        Iteration only = clause == null || clause.nextPart() != null || clause.part(1) != null
                ? null : Iteration.of(clause.part(0));
        if (only == null) {
            return Value.UNKNOWN;
        }
        List<Value> items = new ArrayList<>();
        Map<String, Value> outside = save(only.variable());
        for (Value round : evaluate(only.collection()).rounds()) {
            bind(only.variable(), round);
            items.add(evaluate(generator.part(0)));
        }
        restore(outside);
        return Value.list(items);
    }

    /** The present values of the names in a loop's variable, for {@link #restore}. */
    Map<String, Value> save(Node variable) {
        Map<String, Value> saved = new HashMap<>();
        for (Node name : Assignment.namesIn(variable)) {
            saved.put(name.name(), variables.getOrDefault(name.name(), Value.UNKNOWN));
        }
        return saved;
    }

    void restore(Map<String, Value> saved) {
        variables.putAll(saved);
    }

    private Value call(Call call) {
        String name = Objects.requireNonNullElse(call.name(), "");
        return switch (name) {
            case "Symbol", "string", "String", "nameof" -> joined(call, "");
            case "joinpath" -> joined(call, "/");
            case "normpath", "abspath", "realpath" -> {
                // Without the file's own folder, these start at the working folder.
                Value path = joined(call, "/");
                yield name.equals("normpath") || path.text().startsWith(FOLDER + "/")
                        ? path : Value.UNKNOWN;
            }
            case "dirname" -> {
                String path = joined(call, "").text();
                yield Value.text(path.equals(FILE) ? FOLDER : path + "/..");
            }
            case "lowercase" -> Value.text(joined(call, "").text().toLowerCase(Locale.ROOT));
            case "uppercase" -> Value.text(joined(call, "").text().toUpperCase(Locale.ROOT));
            case "Dict", "tuple" -> list(call.callee().nextPart());
            case "esc", "collect", "Set", "unique", "sort" -> evaluate(call.callee().nextPart());
            case "parentmodule" -> evaluate(call.callee().nextPart()).text().equals(OWN_MODULE)
                    ? Value.path(Value.Sort.OBJECT, List.of(Gap.PARENT)) : Value.UNKNOWN;
            case "zip" -> zipped(list(call.callee().nextPart()).rounds());
            case "enumerate" -> enumerated(evaluate(call.callee().nextPart()));
            default -> Value.UNKNOWN;
        };
    }

    private Value joined(Call call, String separator) {
        StringBuilder text = new StringBuilder();
        for (Node argument : call.arguments()) {
            String part = printed(evaluate(argument));
            if (!separator.isEmpty() && part.startsWith("/")) {
                text.setLength(0);
            }
            text.append(text.length() == 0 ? "" : separator).append(part);
        }
        return text(text.toString());
    }

    private static Value zipped(List<Value> lists) {
        int length = 0;
        for (Value list : lists) {
            length = Math.max(length, list.rounds().size());
        }
        List<Value> rounds = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            List<Value> round = new ArrayList<>();
            for (Value list : lists) {
                round.add(list.item(i));
            }
            rounds.add(Value.list(round));
        }
        return Value.list(rounds);
    }

    private static Value enumerated(Value list) {
        List<Value> rounds = new ArrayList<>();
        for (Value item : list.rounds()) {
            Value count = list.sort() == Value.Sort.LIST
                    ? Value.text(Integer.toString(rounds.size() + 1)) : Value.UNKNOWN;
            rounds.add(Value.list(List.of(count, item)));
        }
        return Value.list(rounds);
    }
}
