package dev.julienne.scope;

import dev.julienne.macro.Macros;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.util.Arrays;

/** Finds each {@code $x} in text that the parser leaves to a macro: a command, {@code md"$x"}. */
final class TextInterpolations {
    /** Longer code in one interpolation is taken for a stray parenthesis. */
    private static final int MOST_BYTES = 2_000;

    private TextInterpolations() {}

    static void read(Node literal, Recorder out, Macros table) {
        SourceText source = literal.tree().source();
        Node text = literal.part(0);
        boolean isCommand = literal.kind() == Kind.COMMAND;
        byte quote = 0;
        for (int at = text == null ? 0 : text.start(); text != null && at < text.end(); at++) {
            int c = source.byteAt(at);
            if (c == '\\' && quote != '\'') {
                at++;
            } else if (isCommand && (c == '\'' || c == '"') && (quote == 0 || quote == c)) {
                quote = quote == 0 ? (byte) c : 0;
            } else if (c == '$' && quote != '\'') {
                int end = codeEnd(source, at + 1, text.end());
                readCode(text, at + 1, end, out, table);
                at = Math.max(at, end - 1);
            }
        }
    }

    private static int codeEnd(SourceText source, int start, int limit) {
        int end = start;
        if (start < limit && source.byteAt(start) == '(') {
            int depth = 0;
            do {
                int c = source.byteAt(end++);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            } while (depth > 0 && end < Math.min(limit, start + MOST_BYTES));
            return end;
        }
        return Math.min(limit, NameCharacters.end(source, start));
    }

    private static void readCode(Node text, int start, int end, Recorder out, Macros table) {
        if (start == end) {
            return;
        }
        SyntaxTree code = SyntaxTree.parse(SourceText.of(
                Arrays.copyOfRange(text.tree().source().bytes(), start, end)), Dialect.STANDARD);
        for (Reference inner : Scopes.of(code, table).references()) {
            if (inner.binding().isGlobal() && inner.role().reads()) {
                int outer = out.place;
                boolean isSure = inner.place().isCertain() && code.errors().isEmpty();
                if (!isSure) {
                    out.addDoubt(Doubt.INSIDE_MACRO, text);
                }
                out.references.spans.put(out.add(inner.name(), text, inner.role()),
                        new int[] {start + inner.start(), start + inner.end()});
                out.place = outer;
            }
        }
    }
}
