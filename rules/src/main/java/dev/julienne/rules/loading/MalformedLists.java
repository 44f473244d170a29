package dev.julienne.rules.loading;

import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls, tuples and the targets of assignments whose parts do not go together. */
final class MalformedLists {
    static final Set<Kind> KINDS = EnumSet.of(Kind.PARAMETERS, Kind.ASSIGNMENT, Kind.MACRO_CALL);

    private MalformedLists() {}

    /** For a list's first keyword the list, for its others null, and for any other node that. */
    static @Nullable Node subjectOf(Node node) {
        Node list = isKeywordPart(node) ? node.parent() : null;
        if (list == null || !isList(list)) {
            return node.kind() == Kind.PARAMETERS ? null : node;
        }
        Node first = list.part(0);
        while (first != null && !isKeywordPart(first)) {
            first = first.nextPart();
        }
        return node.equals(first) ? list : null;
    }

    static void check(Node node, Faults faults) {
        switch (node.kind()) {
            case CALL, DOT_CALL -> {
                oneSemicolon(node, faults);
                distinct(Objects.requireNonNull(Call.of(node)).keywords(), "keyword", faults);
            }
            case TUPLE -> distinct(Call.fieldsOf(node), "field", faults);
            case ASSIGNMENT -> {
                Node target = node.part(0);
                if (target != null && target.kind() != Kind.IDENTIFIER && Call.isKeyword(node)) {
                    target(target, faults);
                }
            }
            case MACRO_CALL -> logged(Objects.requireNonNull(MacroCall.of(node)), faults);
            default -> { }
        }
    }

    private static boolean isList(Node node) {
        Kind kind = node.kind();
        return kind == Kind.CALL || kind == Kind.DOT_CALL || kind == Kind.TUPLE;
    }

    private static boolean isKeywordPart(Node part) {
        return part.kind() == Kind.PARAMETERS || part.kind() == Kind.ASSIGNMENT;
    }

    static void oneSemicolon(Node list, Faults faults) {
        int count = 0;
        for (Node part = list.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.PARAMETERS && ++count == 2) {
                faults.add(part, "a list of arguments may have only one `;`");
            }
        }
    }

    private static void distinct(List<Call.Keyword> keywords, String noun, Faults faults) {
        if (keywords.size() < 2) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Call.Keyword keyword : keywords) {
            Node name = keyword.name();
            if (name != null && !seen.add(String.valueOf(name.name()))) {
                faults.add(name, "the " + noun + " `" + name.name() + "` is given twice");
            }
        }
    }

    /** After its message, {@code @info} makes a named tuple of its arguments. */
    private static void logged(MacroCall call, Faults faults) {
        if (call.node().part(3) != null && faults.context().macros().has(call, Trait.LOGS)
                && faults.scopes().isForeignGlobal(call.callee())) {
            List<Node> arguments = call.arguments();
            List<Call.Keyword> keys = new ArrayList<>();
            for (Node argument : arguments.subList(1, arguments.size())) {
                if (argument.kind() != Kind.FIELD) {
                    keys.add(Call.keyword(argument));
                }
            }
            distinct(keys, "key", faults);
        }
    }

    /** In {@code Base.==(a, b) = ...}, the dot has joined the operator. */
    private static void dottedOperator(Node target, Faults faults) {
        Operation operation = Operation.of(target);
        if (operation == null || !operation.isBroadcast()) {
            return;
        }
        Node sign = operation.operator();
        boolean isQualified = operation.left().end() == sign.start()
                && sign.end() == operation.right().start()
                && !Nodes.path(operation.left()).isEmpty()
                && target.tree().source().byteAt(sign.end()) == '(';
        faults.add(Faults.at(sign, "`" + sign.text() + "` is a broadcast, and cannot be defined")
                .withFix(isQualified
                        ? Faults.replace(sign, ".:(" + operation.function() + ")") : null));
    }

    private static void target(Node target, Faults faults) {
        switch (target.kind()) {
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR, STRING, QUOTE, VECTOR, MATRIX,
                    PAREN_BLOCK ->
                    faults.add(target, "only a name, a field or an element can be assigned");
            case BINARY -> dottedOperator(target, faults);
            case PARENS -> target(Objects.requireNonNull(target.part(0)), faults);
            case TUPLE -> {
                int splats = 0;
                for (Node part = target.part(0); part != null; part = part.nextPart()) {
                    if (part.kind() == Kind.SPLAT && ++splats == 2) {
                        faults.add(part, "only one target of an assignment may have `...`");
                    }
                    target(part, faults);
                }
            }
            default -> { }
        }
    }
}
