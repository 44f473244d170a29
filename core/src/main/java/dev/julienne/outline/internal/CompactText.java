package dev.julienne.outline.internal;

import dev.julienne.outline.Gap;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.text.SourceText;
import dev.julienne.view.Nodes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Spells code so that its layout does not matter. */
final class CompactText {
    /** A longer condition is told from others by its start and its hash. */
    private static final int LONGEST = 200;

    private static final int LONGEST_ARGUMENTS = 4000;
    private static final Set<String> NO_WORDS = Set.of("", "begin", "end");

    private CompactText() {}

    /** A blank stays only where it parts two words, as in {@code x isa T}. */
    static String of(Node node) {
        StringBuilder text = new StringBuilder();
        append(node, text);
        return text.length() <= LONGEST ? text.toString()
                : text.substring(0, LONGEST) + text.toString().hashCode();
    }

    /** See {@link Gap#words}. The first line has the macro's subject, unless it opens a block. */
    static List<String> argumentWords(Node macroCall) {
        Node first = macroCall.part(1);
        if (first == null) {
            return List.of();
        }
        SourceText source = macroCall.tree().source();
        int end = first.kind() == Kind.BEGIN ? macroCall.end()
                : Math.min(macroCall.end(), source.lineEnd(source.lineOf(first.start())));
        return end - first.start() > LONGEST_ARGUMENTS ? List.of()
                : words(source.slice(first.start(), end).toLowerCase(Locale.ROOT));
    }

    /** The top-level statement that holds a node. */
    static Node statementAround(Node node) {
        Node statement = node;
        for (Node outer = node.parent(); outer != null && outer.kind() != Kind.SOURCE_FILE
                && !Nodes.is(outer.parent(), Kind.MODULE); outer = outer.parent()) {
            statement = outer;
        }
        return statement;
    }

    /** The names in a statement; none if it is very long. */
    static List<String> namesIn(Node statement) {
        if (statement.end() - statement.start() > LONGEST_ARGUMENTS) {
            return List.of();
        }
        FlatTree tree = (FlatTree) statement.tree();
        int id = FlatTree.idOf(statement);
        Set<String> names = new LinkedHashSet<>();
        for (int token = tree.firstToken(id); token <= tree.lastToken(id); token++) {
            String name = tree.kind(token) == Kind.IDENTIFIER ? Names.of(tree, token) : null;
            if (name != null) {
                names.add(name);
            }
        }
        return List.copyOf(names);
    }

    private static List<String> words(String text) {
        Set<String> words = new LinkedHashSet<>();
        for (int start = 0, end = 0; end <= text.length(); end++) {
            if (end == text.length() || !Character.isLetter(text.charAt(end))) {
                words.add(text.substring(start, end));
                start = end + 1;
            }
        }
        words.removeAll(NO_WORDS);
        return List.copyOf(words);
    }

    private static void append(Node node, StringBuilder text) {
        if (node.kind().isLeaf()) {
            String leaf = node.text();
            if (!text.isEmpty() && !leaf.isEmpty() && NameCharacters.isStart(leaf.charAt(0))
                    && text.charAt(text.length() - 1) != '!'
                    && NameCharacters.isPart(text.charAt(text.length() - 1))) {
                text.append(' ');
            }
            text.append(leaf);
        }
        for (Node child : node.children()) {
            append(child, text);
        }
    }
}
