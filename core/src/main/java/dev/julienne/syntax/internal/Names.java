package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Names as Julia interns them. */
public final class Names {
    /** Look-alikes, each standing above the character that Julia reads it as. */
    private static final String VARIANTS = "\u025B\u00B5\u00B7\u0387\u2212\u210F";
    private static final String STANDARD = "\u03B5\u03BC\u22C5\u22C5-\u0127";

    private Names() {}

    /** The name of an identifier, operator, {@code var"..."} or macro name; otherwise null. */
    public static @Nullable String of(FlatTree tree, int id) {
        return switch (tree.kind(id)) {
            case IDENTIFIER, OPERATOR -> spelled(tree, id, id);
            case VAR_NAME -> normalize(new String(
                    StringLiteral.of(tree.node(tree.firstPart(id))).value(),
                    StandardCharsets.UTF_8));
            case MACRO_NAME -> {
                int word = tree.firstPart(id);
                yield word == tree.firstToken(id) + 1 && tree.kind(word) == Kind.IDENTIFIER
                        ? spelled(tree, word - 1, word) : macroName(tree, tree.unwrap(word));
            }
            default -> null;
        };
    }

    static String spelled(FlatTree tree, int firstToken, int lastToken) {
        TokenNames known = tree.namesIfMade();
        return known != null ? known.table.name(known.at(firstToken))
                : spelled(tree.source(), tree.tokenStart(firstToken), tree.tokenEnd(lastToken));
    }

    static String spelled(SourceText source, int start, int end) {
        String name = RecentNames.of(source.bytes(), start, end);
        return name != null ? name : normalizeUnicode(source.slice(start, end));
    }

    /** The name that {@code @} and the node {@code id} make together. */
    public static String macroName(FlatTree tree, int id) {
        if (tree.code(id) == Token.DOT) {
            return "@__dot__";
        }
        String name = of(tree, id);
        return "@" + (name == null ? tree.text(id) : name);
    }

    public static String normalize(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return normalizeUnicode(name);
            }
        }
        return name;
    }

    private static String normalizeUnicode(String name) {
        char[] chars = name.toCharArray();
        boolean mayCompose = false;
        for (int i = 0; i < chars.length; i++) {
            int variant = VARIANTS.indexOf(chars[i]);
            if (variant >= 0) {
                chars[i] = STANDARD.charAt(variant);
            }
            // Latin and Greek letters, the common case, need no normalisation tables loaded.
            mayCompose |= chars[i] >= 0x300 && (chars[i] < 0x391 || chars[i] > 0x3FF);
        }
        String mapped = new String(chars);
        return mayCompose ? Normalizer.normalize(mapped, Normalizer.Form.NFC) : mapped;
    }
}
