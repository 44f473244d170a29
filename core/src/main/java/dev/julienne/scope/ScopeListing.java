package dev.julienne.scope;

import dev.julienne.text.SourceText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;

/** Scopes as {@code parse --to scopes} shows them. */
public final class ScopeListing {
    /** Deeper scopes are indented no further, or the listing would grow with the depth squared. */
    private static final int MOST_INDENTS = 40;

    private ScopeListing() {}

    /** A line for each scope, and under it one for each of its bindings. */
    public static String text(Scopes scopes) {
        return text(scopes, binding -> "");
    }

    /** The same, with each binding's type after its name, unless that is empty. */
    public static String text(Scopes scopes, Function<Binding, String> typeOf) {
        StringBuilder text = new StringBuilder();
        append(scopes.root(), 0, typeOf, text);
        return text.toString();
    }

    /** The names that the file reads, assigns or defines as globals, sorted. */
    public static List<String> globals(Scopes scopes) {
        Set<String> names = new TreeSet<>();
        for (Reference reference : scopes.references()) {
            if (reference.binding().isGlobal() && !reference.name().startsWith("@")
                    && reference.role() != Role.IMPORT) {
                names.add(reference.name());
            }
        }
        return List.copyOf(names);
    }

    private static void append(
            Scope scope, int depth, Function<Binding, String> typeOf, StringBuilder text) {
        String indent = "  ".repeat(Math.min(depth, MOST_INDENTS));
        SourceText source = scope.node().tree().source();
        text.append(indent).append(word(scope.sort())).append(scope.isSoft() ? " (soft)" : "")
                .append(", line ").append(source.lineOf(scope.node().start())).append('\n');
        for (Binding binding : scope.bindings()) {
            String type = typeOf.apply(binding);
            text.append(indent).append("  ").append(binding.name())
                    .append(type.isEmpty() ? "" : "::" + type).append(": ")
                    .append(describe(binding, source)).append('\n');
        }
        for (Scope child : scope.children()) {
            append(child, depth + 1, typeOf, text);
        }
    }

    private static String describe(Binding binding, SourceText source) {
        Map<String, Set<Integer>> lines = new LinkedHashMap<>();
        for (Reference reference : binding.references()) {
            lines.computeIfAbsent(use(reference), use -> new TreeSet<>())
                    .add(source.lineOf(reference.start()));
        }
        StringJoiner text = new StringJoiner("; ");
        text.add(word(binding.sort()) + (binding.isCaptured() ? ", captured" : ""));
        lines.forEach((use, numbers) -> {
            StringJoiner list = new StringJoiner(" ", use + " ", "");
            numbers.forEach(number -> list.add(number.toString()));
            text.add(list.toString());
        });
        return text.toString();
    }

    private static String use(Reference reference) {
        return word(reference.role()) + switch (reference.assigned()) {
            case ALL -> "";
            case SOME -> " (perhaps unassigned)";
            case NONE -> " (unassigned)";
        };
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
