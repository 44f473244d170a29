package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Julia code by which a link or an {@code @docs} entry names a docstring.
 *
 * @param path {@code [A, f]} for {@code A.f(x)}; empty if the code is of another form
 * @param arguments how many a signature has; else {@link #BARE} or {@link #UNCOUNTED}
 * @param types the global names in a signature that Documenter evaluates
 * @param namesNoBinding whether it is a functor or a tuple, which Documenter cannot look up
 */
record DocTarget(
        List<String> path, int arguments, List<List<String>> types, boolean namesNoBinding) {
    private static final int BARE = -1;
    private static final int UNCOUNTED = -2;

    private static final DocTarget OTHER = new DocTarget(List.of(), UNCOUNTED, List.of(), false);
    private static final DocTarget NO_BINDING =
            new DocTarget(List.of(), UNCOUNTED, List.of(), true);
    private static final Set<String> KEYWORDS = Set.of("abstract type", "baremodule", "begin",
            "break", "catch", "const", "continue", "do", "else", "elseif", "end", "export", "false",
            "finally", "for", "function", "global", "if", "import", "let", "local", "macro",
            "module", "mutable struct", "primitive type", "quote", "return", "struct", "true",
            "try", "using", "where", "while");

    /** Null if it is not one expression. */
    static @Nullable DocTarget of(String code) {
        if (KEYWORDS.contains(code)) {
            return OTHER;
        } else if (isAsciiPath(code)) {
            return named(List.of(code.split("\\.", -1)), BARE);
        }
        SyntaxTree tree = SyntaxTree.parse(code);
        Node node = tree.root().part(0);
        if (node != null && tree.errors().isEmpty()) {
            return node.nextPart() == null ? of(node) : null;
        }
        // `&&` and `?:` are documented as keywords are.
        return code.isEmpty() || code.chars().anyMatch(Character::isLetter) ? null : OTHER;
    }

    /** Most targets are such as {@code A.f!}, which needs no parser. */
    private static boolean isAsciiPath(String code) {
        boolean isAtStart = true;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            boolean fits = isAtStart ? NameCharacters.isStart(c)
                    : c == '.' || NameCharacters.isPart(c);
            if (c > '~' || !fits) {
                return false;
            }
            isAtStart = c == '.';
        }
        return !isAtStart;
    }

    private static DocTarget named(List<String> path, int arguments) {
        return new DocTarget(List.copyOf(path), arguments, List.of(), false);
    }

    static DocTarget of(Node expression) {
        Node node = Nodes.unwrap(expression);
        MacroCall macro = MacroCall.of(node);
        if (macro != null) {
            List<String> path = new ArrayList<>(macro.modules());
            path.add(macro.name());
            return named(path, macro.callee().end() == node.end() ? BARE : UNCOUNTED);
        }
        return switch (node.kind()) {
            case CALL, WHERE, TYPED -> ofSignature(Signature.of(node));
            case STRING_MACRO -> ofStringMacro(node);
            case TUPLE -> NO_BINDING;
            case CURLY -> named(Nodes.path(node.part(0)), BARE);
            default -> named(Nodes.path(node), BARE);
        };
    }

    /** {@code A.cone""} stands for {@code A.@cone_str}. */
    private static DocTarget ofStringMacro(Node literal) {
        List<String> path = new ArrayList<>(Nodes.path(literal.part(0)));
        if (path.isEmpty()) {
            return OTHER;
        }
        path.set(path.size() - 1, MacroCall.nameOfPrefix(literal));
        return named(path, UNCOUNTED);
    }

    private static DocTarget ofSignature(Signature signature) {
        Node callee = signature.callee();
        if (callee == null || signature.call() == null) {
            return OTHER;
        } else if (signature.self() != null) {
            return NO_BINDING;
        }
        Node name = callee.kind() == Kind.CURLY ? Objects.requireNonNull(callee.part(0)) : callee;
        int count = signature.leastArguments();
        return new DocTarget(Nodes.path(Nodes.unwrap(name)),
                count == signature.mostArguments() ? count : UNCOUNTED,
                SignatureTypes.namesIn(signature), false);
    }

    String name() {
        return path.get(path.size() - 1);
    }

    String spelling() {
        return String.join(".", path);
    }

    /** Whether it has no signature, and so takes every docstring of its binding. */
    boolean isBare() {
        return arguments == BARE;
    }

    /** Whether its count of arguments allows for a docstring. */
    boolean mayChoose(Declaration documented) {
        Method method = documented.method();
        if (arguments == BARE || arguments == UNCOUNTED) {
            return true;
        }
        if (method == null) {
            return false;
        }
        // Julia also files the docstring of a generic method under each of its type variables.
        boolean isGeneric = !method.typeParameters().isEmpty() || method.selfType() != null;
        return method.takes(arguments) || (isGeneric && arguments == 1);
    }
}
