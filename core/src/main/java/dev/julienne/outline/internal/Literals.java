package dev.julienne.outline.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** The types of Julia's literals. */
public final class Literals {
    /** A longer decimal number may be an Int128 or a BigInt. */
    private static final int LONGEST_INT = 18;

    private Literals() {}

    /** The name in Base of a number's, a string's, a character's or a symbol's type, or null. */
    public static @Nullable String typeOf(@Nullable Node literal) {
        if (literal == null) {
            return null;
        }
        return switch (literal.kind()) {
            case BOOL -> "Bool";
            case CHAR -> "Char";
            case STRING -> "String";
            case INTEGER -> integerType(literal);
            case FLOAT -> !hasRadix(literal) && literal.text().indexOf('f') >= 0
                    ? "Float32" : "Float64";
            case SIGNED_NUMBER -> typeOf(literal.part(0));
            case QUOTE -> Nodes.is(literal.part(0), Kind.IDENTIFIER) ? "Symbol" : null;
            default -> null;
        };
    }

    private static String integerType(Node literal) {
        if (hasRadix(literal)) {
            return literal.end() - literal.start() <= LONGEST_INT ? "Unsigned" : "Integer";
        }
        return literal.end() - literal.start() <= LONGEST_INT ? "Int" : "Signed";
    }

    private static boolean hasRadix(Node number) {
        int second = number.end() - number.start() > 2
                ? number.tree().source().byteAt(number.start() + 1) : 0;
        return second == 'x' || second == 'o' || second == 'b';
    }
}
