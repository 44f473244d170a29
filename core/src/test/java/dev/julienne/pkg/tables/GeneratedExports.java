package dev.julienne.pkg.tables;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The code of a package that makes an {@code export} for later. A macro that leads to none of it
 * exports nothing, however little else its body shows.
 */
final class GeneratedExports {
    private static final Pattern CANDIDATE =
            Pattern.compile(":export\\b|[ \\t(;\"]export |@(deprecate|reexport)");

    private final List<String> texts = new ArrayList<>();
    /** The functions, macros and constants that hold such code, or name one that does. */
    private final Set<String> makers = new HashSet<>();
    private boolean exist;

    void add(String text) {
        texts.add(text);
        if (!CANDIDATE.matcher(text).find()) {
            return;
        }
        SyntaxTree tree = SyntaxTree.parse(text);
        for (Kind kind : List.of(Kind.EXPORT, Kind.MACRO_CALL, Kind.QUOTE, Kind.STRING)) {
            for (Node node : tree.nodesOf(kind)) {
                if (generates(node)) {
                    exist = true;
                    makers.addAll(definitionsAround(node));
                }
            }
        }
    }

    /** Follows the calls, once all files of all releases are added. */
    void finish() {
        Map<String, Set<String>> users = new HashMap<>();
        for (String text : makers.isEmpty() ? List.<String>of() : texts) {
            SyntaxTree tree = SyntaxTree.parse(text);
            for (Kind kind : List.of(Kind.FUNCTION, Kind.SHORT_FUNCTION, Kind.MACRO)) {
                for (Node node : tree.nodesOf(kind)) {
                    addUses(node, definitionsAround(node), users);
                }
            }
        }
        texts.clear();
        Deque<String> pending = new ArrayDeque<>(makers);
        for (String name = pending.poll(); name != null; name = pending.poll()) {
            users.getOrDefault(name, Set.of()).stream().filter(makers::add).forEach(pending::add);
        }
    }

    private static void addUses(Node node, List<String> owners, Map<String, Set<String>> users) {
        String name = node.name();
        if (name != null) {
            users.computeIfAbsent(name, it -> new HashSet<>()).addAll(owners);
        } else {
            node.parts().forEach(part -> addUses(part, owners, users));
        }
    }

    void addAll(GeneratedExports other) {
        makers.addAll(other.makers);
        exist |= other.exist;
    }

    boolean exist() {
        return exist;
    }

    boolean mayComeFrom(String definition) {
        return makers.contains(definition);
    }

    private static List<String> definitionsAround(Node node) {
        List<String> names = new ArrayList<>();
        for (Node outer = node; outer != null; outer = outer.parent()) {
            Definition definition = Definition.of(outer);
            boolean isNamed = definition.isCallable() || outer.kind() == Kind.CONST;
            if (definition.defines() && isNamed && definition.name() != null) {
                names.add(definition.name());
            }
        }
        return names;
    }

    /** Also {@code Expr(:export, name)}, and text for {@code Meta.parse}. */
    private static boolean generates(Node node) {
        return switch (node.kind()) {
            case EXPORT -> runsLater(node);
            case MACRO_CALL -> exports(node) && runsLater(node);
            case QUOTE -> node.is(":export");
            default -> node.text().startsWith("\"export ");
        };
    }

    private static boolean exports(Node call) {
        return Macros.STANDARD.isCall(call, Trait.EXPORTS_FIRST)
                || Macros.STANDARD.isCall(call, Trait.REEXPORTS);
    }

    /** An outline has what {@code eval(quote ... end)} exports, but not what another quote does. */
    private static boolean runsLater(Node statement) {
        for (Node outer = statement.parent(); outer != null; outer = outer.parent()) {
            Call call = Call.of(outer.parent());
            boolean isQuote = outer.kind() == Kind.QUOTE || outer.kind() == Kind.QUOTE_BLOCK;
            boolean isEvalElsewhere = Macros.STANDARD.isCall(outer, Trait.TAKES_MODULE)
                    && outer.part(2) != null;
            if (isEvalElsewhere || (isQuote && (call == null || !call.calls("eval")))) {
                return true;
            }
        }
        return false;
    }
}
