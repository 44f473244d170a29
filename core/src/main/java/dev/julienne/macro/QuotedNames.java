package dev.julienne.macro;

import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Import;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that the quotes in a macro's body spell, by what the quoted code does with them. */
final class QuotedNames {
    /** {@code macro $name()} makes a name that no call spells, since it gains an {@code @}. */
    static final String ANY_MACRO = "@*";
    /** The functions that run code which the quote does not show. */
    private static final Set<String> LOADERS = Set.of("include", "include_string", "eval");

    final Set<String> mentioned = new HashSet<>();
    /** Variables and arguments, which hygiene renames. */
    final Set<String> bound = new HashSet<>();
    /** Functions, types, constants and imports, which may reach the caller though unescaped. */
    final Set<String> declared = new HashSet<>();
    /** Whether it has any such declaration, also of a name that is spliced in. */
    boolean declares;
    boolean exports;
    /** Whether a macro in it, such as {@code @eval}, takes the names past hygiene. */
    boolean escapes;
    boolean isOpaque;

    /** Adds a name or a pattern, in the form that a row can hold. */
    static void add(String name, Set<String> patterns) {
        if (name.isEmpty()) {
            return;
        }
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            boolean isAny = next <= ' ' || NamePatterns.isSpecial(next);
            if (!isAny || pattern.length() == 0 || pattern.charAt(pattern.length() - 1) != '*') {
                pattern.append(isAny ? '*' : next);
            }
        }
        patterns.add(pattern.toString());
    }

    /** Every name that is given a value anywhere in the node. */
    static Set<String> boundIn(@Nullable Node node) {
        Set<String> names = new HashSet<>();
        if (node != null) {
            addAllBound(node, names);
        }
        return names;
    }

    private static void addAllBound(Node node, Set<String> names) {
        addBound(node, names);
        String name = node.kind() == Kind.IDENTIFIER ? node.name() : null;
        if (name != null && name.endsWith("_")) {
            // `@capture(e, f_(xs__))` binds `f` and `xs`.
            names.add(name.substring(0, name.length() - (name.endsWith("__") ? 2 : 1)));
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            addAllBound(part, names);
        }
    }

    private static void addBound(Node node, Set<String> names) {
        switch (node.kind()) {
            case ASSIGNMENT, ITERATION, CATCH -> addAll(Assignment.namesIn(node.part(0)), names);
            case LOCAL, LET -> {
                for (Node part = node.part(0); part != null; part = part.nextPart()) {
                    addAll(Assignment.namesIn(part), names);
                }
            }
            case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA, DO -> {
                FunctionDefinition function = FunctionDefinition.of(node);
                if (function != null) {
                    addAll(function.signature().argumentNames(), names);
                    addName(function.name(), names);
                }
            }
            default -> { }
        }
    }

    private static void addAll(List<Node> nodes, Set<String> names) {
        for (Node node : nodes) {
            addName(node.name(), names);
        }
    }

    /** The operators {@code *} and {@code %} are Base's, and as patterns would match all names. */
    static void addName(@Nullable String name, Set<String> names) {
        if (name != null && !name.equals("*") && !name.equals("%")) {
            add(name, names);
        }
    }

    /** Reads quoted code, and adds each {@code $x} in it to {@code splices}. */
    void read(Node node, List<Node> splices) {
        if (ArgumentUses.isSplice(node)) {
            splices.add(node);
            return;
        }
        addBound(node, bound);
        switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, MACRO_NAME -> addName(node.name(), mentioned);
            case FUNCTION, SHORT_FUNCTION, MACRO, STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE, MODULE -> {
                declares = true;
                String name = Definition.of(node).name();
                addName(name == null && node.kind() == Kind.MACRO ? ANY_MACRO : name, declared);
            }
            case CONST, GLOBAL, EXPORT -> declaration(node);
            case USING, IMPORT -> imports(Import.of(node));
            case MACRO_CALL, STRING_MACRO -> macroCall(node);
            case CALL -> {
                Call call = Call.of(node);
                String callee = call == null ? null : call.name();
                isOpaque |= callee != null && LOADERS.contains(callee);
            }
            default -> { }
        }
        boolean isWhole = node.kind() == Kind.MACRO_NAME && node.name() != null;
        for (Node part = isWhole ? null : node.part(0); part != null; part = part.nextPart()) {
            read(part, splices);
        }
    }

    private void declaration(Node statement) {
        declares = true;
        exports |= statement.kind() == Kind.EXPORT;
        for (Node part = statement.part(0); part != null; part = part.nextPart()) {
            Node target = part.kind() == Kind.ASSIGNMENT ? part.part(0) : part;
            addAll(Assignment.namesIn(target), declared);
            addName(part.kind() == Kind.MACRO_NAME ? part.name() : null, declared);
        }
    }

    private void imports(@Nullable Import statement) {
        declares = true;
        if (statement == null || (statement.isUsing() && statement.source() == null)) {
            isOpaque = true;
            return;
        }
        for (Import.Item item : statement.items()) {
            List<Node> steps = item.steps();
            Node last = item.alias() != null || steps.isEmpty()
                    ? item.alias() : steps.get(steps.size() - 1);
            addName(last == null ? null : Import.Item.nameOf(last), declared);
        }
    }

    private void macroCall(Node call) {
        Macro macro = Macros.STANDARD.of(call);
        // A row cannot say that the caller's `@goto` may lead into the expansion.
        if (macro == null || macro.has(Treatment.LABEL)) {
            isOpaque = true;
            return;
        }
        MacroCall view = MacroCall.of(call);
        addName(view == null ? MacroCall.nameOfPrefix(call) : null, mentioned);
        declared.addAll(macro.definedNames());
        mentioned.addAll(macro.usedNames());
        exports |= macro.has(Trait.EXPORTS_FIRST) || macro.has(Trait.REEXPORTS);
        escapes |= macro.has(Treatment.TOP_LEVEL) || !macro.usedNames().isEmpty();
        if (macro.has(Treatment.DEFINE) || macro.has(Treatment.DEPRECATED)
                || macro.has(Treatment.UNKNOWN)) {
            declares = true;
            addSpelled(call.part(1));
        }
    }

    private void addSpelled(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            if (Nodes.isName(part)) {
                addName(part.name(), declared);
            } else if (!ArgumentUses.isSplice(part)) {
                addSpelled(part.part(0));
            }
        }
    }
}
