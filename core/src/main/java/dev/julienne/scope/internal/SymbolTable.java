package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.NameTable;
import dev.julienne.syntax.internal.Names;
import dev.julienne.syntax.internal.TokenNames;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;

/** Numbers a file's names: those of its tokens, and after them others, such as {@code @r_str}. */
public final class SymbolTable {
    /** It is all underscores. */
    public static final int PLACEHOLDER = 1;

    /** It looks like a name, but is none: {@code a[end]}, {@code ccall(...)}. */
    public static final int SYNTAX = 2;

    /** It names one of Base's functions that never return. */
    public static final int THROWER = 4;
    public static final int MACRO = 8;
    public static final int QUOTED = 16;
    private static final int DOTTED = 32;

    private static final Set<String> SYNTAX_NAMES =
            Set.of("end", "begin", "ccall", "cglobal", "#self#", ":", "&&", "||", "-->", "$", "::");

    private final FlatTree tree;
    private final TokenNames tokens;
    private final NameTable spelled;
    private final NameTable derived = new NameTable(0);
    private byte[] flags;

    public SymbolTable(FlatTree tree) {
        this.tree = tree;
        tokens = tree.names();
        spelled = tokens.table;
        flags = new byte[spelled.size() + 16];
        for (int symbol = 0; symbol < spelled.size(); symbol++) {
            flags[symbol] = (byte) flagsOfShape(spelled.name(symbol));
        }
        markAll(SYNTAX_NAMES, SYNTAX);
        markAll(Throwers.NAMES, THROWER);
    }

    private static int flagsOfShape(String name) {
        char first = name.isEmpty() ? ' ' : name.charAt(0);
        if (first == '_') {
            return name.endsWith("_") && name.replace("_", "").isEmpty() ? PLACEHOLDER : 0;
        } else if (first == '.') {
            return name.length() > 1 && name.charAt(1) != '.' ? DOTTED : 0;
        }
        return first == '@' ? MACRO : 0;
    }

    private void markAll(Set<String> names, int flag) {
        for (String name : names) {
            int symbol = spelled.find(name);
            if (symbol != NONE) {
                mark(symbol, flag);
            }
        }
    }

    public int size() {
        return spelled.size() + derived.size();
    }

    public String name(int symbol) {
        int count = spelled.size();
        return symbol < count ? spelled.name(symbol) : derived.name(symbol - count);
    }

    public int flags(int symbol) {
        return flags[symbol];
    }

    public boolean has(int symbol, int flag) {
        return (flags[symbol] & flag) != 0;
    }

    public void mark(int symbol, int flag) {
        flags[symbol] = (byte) (flags[symbol] | flag);
    }

    /** The name's symbol, or {@link FlatTree#NONE}. */
    public int find(String name) {
        int symbol = spelled.find(name);
        int other = symbol == NONE ? derived.find(name) : NONE;
        return other == NONE ? symbol : spelled.size() + other;
    }

    public int named(String name) {
        int symbol = find(name);
        if (symbol == NONE) {
            symbol = spelled.size() + derived.intern(name);
            flags = symbol < flags.length ? flags : Arrays.copyOf(flags, symbol * 2);
            mark(symbol, flagsOfShape(name) | (SYNTAX_NAMES.contains(name) ? SYNTAX : 0)
                    | (Throwers.NAMES.contains(name) ? THROWER : 0));
        }
        return symbol;
    }

    /** The symbol of a name's node. That of {@code .+} is {@code +}. */
    public int of(int node) {
        int symbol = tree.isToken(node) ? tokens.at(node) : NONE;
        if (symbol == NONE) {
            return named(Objects.requireNonNullElse(Names.of(tree, node), ""));
        }
        return (flags[symbol] & DOTTED) == 0 ? symbol : named(name(symbol).substring(1));
    }
}
