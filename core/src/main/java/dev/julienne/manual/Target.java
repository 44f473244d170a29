package dev.julienne.manual;

import dev.julienne.syntax.Kind;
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
 */
record Target(List<String> path, int arguments) {
    static final int BARE = -1;
    static final int UNCOUNTED = -2;

    private static final Target OTHER = new Target(List.of(), UNCOUNTED);
    private static final Set<String> KEYWORDS = Set.of("abstract type", "baremodule", "begin",
            "break", "catch", "const", "continue", "do", "else", "elseif", "end", "export", "false",
            "finally", "for", "function", "global", "if", "import", "let", "local", "macro",
            "module", "mutable struct", "primitive type", "quote", "return", "struct", "true",
            "try", "using", "where", "while");

    /** Null if it is not one expression. */
    static @Nullable Target of(String code) {
        if (KEYWORDS.contains(code)) {
            return OTHER;
        } else if (isPlainName(code)) {
            return new Target(List.of(code), BARE);
        }
        SyntaxTree tree = SyntaxTree.parse(code);
        Node node = tree.root().part(0);
        if (node != null && tree.errors().isEmpty()) {
            return node.nextPart() == null ? of(node) : null;
        }
        // `&&` and `?:` are documented as keywords are.
        return code.isEmpty() || code.chars().anyMatch(Character::isLetter) ? null : OTHER;
    }

    private static Target of(Node expression) {
        Node node = Nodes.unwrap(expression);
        MacroCall macro = MacroCall.of(node);
        if (macro != null) {
            List<String> path = new ArrayList<>(macro.modules());
            path.add(macro.name());
            return new Target(List.copyOf(path), macro.lastArgument() == null ? BARE : UNCOUNTED);
        }
        return switch (node.kind()) {
            case CALL, WHERE, TYPED -> ofSignature(Signature.of(node));
            case CURLY -> new Target(Nodes.path(node.part(0)), BARE);
            default -> new Target(Nodes.path(node), BARE);
        };
    }

    private static Target ofSignature(Signature signature) {
        Node callee = signature.callee();
        if (callee == null || signature.self() != null || signature.call() == null) {
            return OTHER;
        }
        Node name = callee.kind() == Kind.CURLY ? Objects.requireNonNull(callee.part(0)) : callee;
        int count = signature.leastArguments();
        return new Target(Nodes.path(Nodes.unwrap(name)),
                count == signature.mostArguments() ? count : UNCOUNTED);
    }

    private static boolean isPlainName(String code) {
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            boolean isLetter = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
            if (!isLetter && (i == 0 || c != '!' && (c < '0' || c > '9'))) {
                return false;
            }
        }
        return !code.isEmpty();
    }

    String name() {
        return path.get(path.size() - 1);
    }
}
