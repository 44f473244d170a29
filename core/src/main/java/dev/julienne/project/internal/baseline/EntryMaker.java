package dev.julienne.project.internal.baseline;

import dev.julienne.engine.Diagnostic;
import dev.julienne.rule.RuleTrait;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the findings of one text their entries. These are made of names and words alone, since
 * formatting may change blanks, brackets, numbers and keywords. Stored baselines rest on every
 * choice here, so none may change within a version of the format.
 */
public final class EntryMaker {
    private static final int SURROUNDING_WORDS = 8;
    private static final int LONGEST_WORD = 60;

    private final String path;
    private final SourceText text;
    private final List<Node> leaves;

    /** Takes the path as the baseline spells it, and no dialect for a text that is all prose. */
    public EntryMaker(String path, SourceText text, @Nullable Dialect dialect) {
        this.path = path;
        this.text = text;
        leaves = dialect == null ? List.of() : SyntaxTree.parse(text, dialect).leaves();
    }

    public BaselineEntry of(Diagnostic finding, Set<RuleTrait> traits) {
        String rule = finding.ruleId();
        if (traits.contains(RuleTrait.ABOUT_FILE)) {
            return BaselineEntry.of(path, rule, "", "", "");
        }
        Node leaf = leafAt(finding.start());
        String definition = definitionAround(leaf);
        if (traits.contains(RuleTrait.ABOUT_LAYOUT)) {
            return BaselineEntry.of(path, rule, definition, "", "");
        }
        String subject;
        String surroundings;
        if (leaf == null || isProse(leaf.kind())) {
            int end = leaf == null ? text.length() : leaf.end();
            subject = words(text, finding.start(), Math.min(finding.end(), end), 1);
            surroundings = words(text, finding.start(), end, SURROUNDING_WORDS);
        } else {
            subject = names(expressionAt(leaf), 1);
            surroundings = names(statementAround(leaf), SURROUNDING_WORDS);
        }
        return BaselineEntry.of(
                path, rule, definition, subject, surroundings + " " + firstQuoted(finding));
    }

    /** Several findings may share a place, as those about a package's dependencies do. */
    private static String firstQuoted(Diagnostic finding) {
        String[] parts = finding.message().split("`");
        SourceText quoted = SourceText.of(parts.length > 1 ? parts[1] : "");
        return words(quoted, 0, quoted.length(), 1);
    }

    private static boolean isProse(Kind kind) {
        return kind == Kind.STRING_TEXT || kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    private @Nullable Node leafAt(int offset) {
        int index = indexAt(offset);
        return leaves.isEmpty() ? null : leaves.get(Math.min(index, leaves.size() - 1));
    }

    private int indexAt(int offset) {
        int low = 0;
        int high = leaves.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (leaves.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The outermost function, macro, type or constant, or what a docstring belongs to. */
    private static String definitionAround(@Nullable Node leaf) {
        String outermost = "";
        for (Node node = leaf; node != null; node = node.parent()) {
            Node parent = node.parent();
            boolean isDocstring = node.kind() == Kind.STRING && Nodes.is(parent, Kind.DOCUMENTED);
            Node defining = switch (node.kind()) {
                case FUNCTION, SHORT_FUNCTION, MACRO, STRUCT, ABSTRACT_TYPE, CONST -> node;
                default -> isDocstring ? node.nextPart() : null;
            };
            String name = defining == null ? null : Definition.of(defining).name();
            outermost = name == null ? outermost : name;
        }
        return outermost;
    }

    /** The largest expression that starts with a token, or that an operator joins. */
    private static Node expressionAt(Node leaf) {
        Node node = leaf;
        for (Node parent = node.parent(); parent != null && !holdsStatements(parent);
                parent = node.parent()) {
            boolean isOperator = node.kind() == Kind.OPERATOR;
            if (!isOperator && parent.start() != leaf.start()) {
                break;
            }
            node = parent;
        }
        return node;
    }

    private static Node statementAround(Node leaf) {
        Node node = leaf;
        for (Node parent = node.parent(); parent != null && !holdsStatements(parent);
                parent = node.parent()) {
            node = parent;
        }
        return node;
    }

    private static boolean holdsStatements(Node node) {
        Kind kind = node.kind();
        return kind == Kind.BLOCK || kind == Kind.STATEMENTS || kind == Kind.SOURCE_FILE;
    }

    private String names(Node node, int most) {
        List<String> names = new ArrayList<>();
        for (int i = indexAt(node.start()); i < leaves.size() && names.size() < most; i++) {
            Node leaf = leaves.get(i);
            if (leaf.start() >= node.end()) {
                break;
            } else if (leaf.kind() == Kind.IDENTIFIER) {
                names.add(leaf.text());
            }
        }
        return String.join(" ", names);
    }

    /** The first runs of letters, digits and underscores between two offsets. */
    private static String words(SourceText text, int start, int end, int most) {
        List<String> words = new ArrayList<>();
        int offset = start;
        while (offset < end && words.size() < most) {
            int wordStart = offset;
            while (offset < end && isInWord(text.byteAt(offset))) {
                offset++;
            }
            if (offset > wordStart) {
                String word = text.slice(wordStart, offset);
                int length = Math.min(LONGEST_WORD, word.codePointCount(0, word.length()));
                words.add(word.substring(0, word.offsetByCodePoints(0, length)));
            }
            offset++;
        }
        return String.join(" ", words);
    }

    /** All outside ASCII counts, so that no version of Unicode has a say. */
    private static boolean isInWord(int oneByte) {
        return oneByte >= 0x80 || oneByte == '_' || Character.isLetterOrDigit(oneByte);
    }
}
