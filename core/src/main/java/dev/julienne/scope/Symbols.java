package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Interns a file's names. A spelling that was met before is found without decoding it. */
final class Symbols {
    private static final int SLOTS = 1024;

    private final byte[] source;
    private final Map<String, Symbol> byName = new HashMap<>();
    private final @Nullable Symbol[] recent = new Symbol[SLOTS];
    private final int[] starts = new int[SLOTS];
    private final int[] lengths = new int[SLOTS];

    Symbols(SourceText source) {
        this.source = source.bytes();
    }

    Symbol named(String name) {
        Symbol symbol = byName.get(name);
        if (symbol == null) {
            symbol = new Symbol(name);
            byName.put(name, symbol);
        }
        return symbol;
    }

    @Nullable Symbol find(String name) {
        return byName.get(name);
    }

    /** The symbol of a name's node. That of {@code .+} is {@code +}. */
    Symbol of(Node node) {
        int start = node.start();
        int length = node.end() - start;
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = hash * 31 + source[start + i];
        }
        int slot = (hash ^ hash >>> 10) & SLOTS - 1;
        Symbol symbol = recent[slot];
        if (symbol != null && lengths[slot] == length && isRepeat(starts[slot], start, length)) {
            return symbol;
        }
        String name = Objects.requireNonNullElse(node.name(), "");
        boolean dotted = node.kind() == Kind.OPERATOR && name.length() > 1 && name.charAt(0) == '.'
                && name.charAt(1) != '.';
        symbol = named(dotted ? name.substring(1) : name);
        recent[slot] = symbol;
        starts[slot] = start;
        lengths[slot] = length;
        return symbol;
    }

    private boolean isRepeat(int earlier, int start, int length) {
        for (int i = 0; i < length; i++) {
            if (source[earlier + i] != source[start + i]) {
                return false;
            }
        }
        return true;
    }
}
