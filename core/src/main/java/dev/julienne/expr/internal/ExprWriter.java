package dev.julienne.expr.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.text.internal.ByteBuilder;
import dev.julienne.text.internal.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes S-expressions: lists, symbols and strings, with blanks between them. */
final class ExprWriter {
    private static final String HEX = "0123456789abcdef";
    private static final int PAGE = 1 << 20;

    final ByteBuilder bytes = new ByteBuilder(1024);
    /** If set, this gets each full page of the text, which is then dropped from {@link #bytes}. */
    @Nullable Consumer<ByteBuilder> pageReader;

    void open(String head) {
        separate();
        bytes.append('(');
        ascii(head);
    }

    /** Opens a list whose head is an operator as spelled, like {@code +=}. */
    void open(FlatTree tree, int operator) {
        open("");
        bytes.append(Names.normalize(tree.text(operator)));
    }

    void close() {
        bytes.append(')');
    }

    void atom(String text) {
        separate();
        ascii(text);
    }

    void symbol(String name) {
        boolean plain = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            plain &= c > ' ' && c != 0x7F && c != '(' && c != ')' && c != '"' && c != '\\';
        }
        atom(":");
        byte[] encoded = name.getBytes(StandardCharsets.UTF_8);
        if (plain) {
            bytes.append(encoded, 0, encoded.length);
        } else {
            quoted(encoded);
        }
    }

    /** The symbol that a name or operator token spells. */
    void symbol(FlatTree tree, int token) {
        byte[] source = tree.source().bytes();
        int start = tree.tokenStart(token);
        int end = tree.tokenEnd(token);
        for (int i = start; i < end; i++) {
            if (source[i] < 0 || source[i] == '\\') {
                symbol(Names.normalize(tree.text(token)));
                return;
            }
        }
        atom(":");
        bytes.append(source, start, end);
    }

    void string(byte[] value) {
        separate();
        quoted(value);
    }

    private void quoted(byte[] value) {
        bytes.append('"');
        int i = 0;
        while (i < value.length) {
            int c = Utf8.codePointAt(value, i);
            int end = i + Utf8.length(c);
            if (c == '"' || c == '\\' || c == '\n') {
                bytes.append('\\');
                bytes.append(c == '\n' ? 'n' : c);
            } else if (c < ' ' || c == 0x7F) {
                ascii("\\x");
                bytes.append(HEX.charAt((value[i] >> 4) & 15));
                bytes.append(HEX.charAt(value[i] & 15));
            } else if (c < 0x80) {
                bytes.append(c);
            } else {
                bytes.append(value, i, end);
            }
            i = end;
        }
        bytes.append('"');
    }

    private void ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            bytes.append(text.charAt(i));
        }
    }

    private void separate() {
        if (bytes.length() > 0) {
            if (bytes.length() > PAGE && pageReader != null) {
                pageReader.accept(bytes);
                bytes.truncate(0);
            }
            bytes.append(' ');
        }
    }
}
