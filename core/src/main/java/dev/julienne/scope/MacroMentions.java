package dev.julienne.scope;

import dev.julienne.scope.internal.Groups;
import dev.julienne.scope.internal.Ints;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenNames;

/** The names that unknown macros spell out in the scopes that the resolver is in. */
final class MacroMentions {
    private final FlatTree tree;
    private final Ints arguments;
    private final Ints symbols;
    private final Groups argumentsByScope;

    /** By symbol, the call of the macro, plus one. */
    private final int[] macros;
    private final Ints mentioned = new Ints(0);

    MacroMentions(Recorder walked) {
        tree = walked.tree;
        arguments = walked.mentioningArguments;
        symbols = walked.mentionedSymbols;
        argumentsByScope = new Groups(walked.mentioningScopes, walked.scopes.size());
        macros = new int[walked.symbols.size()];
    }

    /** Returns what to pass to {@link #leave}. An outer scope's mention goes first. */
    int enter(int scope) {
        int before = mentioned.size();
        for (int i = argumentsByScope.end(scope) - 1; i >= argumentsByScope.start(scope); i--) {
            int row = argumentsByScope.rows[i];
            if (symbols.get(row) == FlatTree.NONE) {
                addAllIn(arguments.get(row));
            } else {
                add(symbols.get(row), arguments.get(row));
            }
        }
        return before;
    }

    /** A name counts even where it is a field or a symbol. */
    private void addAllIn(int argument) {
        TokenNames names = tree.names();
        int call = tree.parent(argument);
        for (int token = tree.firstToken(argument); token <= tree.lastToken(argument); token++) {
            if (tree.code(token) == Token.IDENTIFIER) {
                add(names.at(token), call);
            }
        }
    }

    private void add(int symbol, int call) {
        if (macros[symbol] == 0) {
            macros[symbol] = call + 1;
            mentioned.add(symbol);
        }
    }

    void leave(int before) {
        for (int i = before; i < mentioned.size(); i++) {
            macros[mentioned.get(i)] = 0;
        }
        mentioned.truncate(before);
    }

    /** The call of a macro in sight that spells out the symbol, or {@link FlatTree#NONE}. */
    int macroNaming(int symbol) {
        return macros[symbol] - 1;
    }
}
