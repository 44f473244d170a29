package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.internal.Precedence;
import dev.julienne.syntax.internal.Token;
import java.util.Arrays;

/** The places where the line under way could be broken, as the walk comes across them. */
final class Breakpoints {
    enum BreakRole {
        /** After the opening bracket of a call, tuple, vector or parentheses. */
        OPEN(0),
        /** After the opening bracket of an index, type parameters or variables: best left. */
        OPEN_MINOR(0),
        /** After an opening bracket within a ternary or the like, which indents the closer. */
        OPEN_CONTINUED(0),
        CLOSE(0),
        /** Between two statements of a block: before a semicolon that goes, or else after it. */
        STATEMENT(1),
        /** After a comma or semicolon in brackets. */
        SEPARATOR(2),
        /** After a comma among exported or imported names. */
        NAME(3),
        /** After a comma among variables that are being bound, which are best left. */
        BINDING(14),
        /** After any other comma outside brackets. */
        FILL(4),
        /** Before the {@code for} or {@code if} of a generator. */
        CLAUSE(5),
        /** After the {@code =} of a short function definition. */
        BODY(6),
        /** After the {@code =} of an assignment or a keyword argument, or after {@code +=}. */
        VALUE(7),
        /** After the {@code ?} of a ternary. */
        THEN(8),
        /** After the {@code :} of a ternary. */
        ELSE(9),
        /** After {@code &&}, {@code ||} or an arithmetic operator. */
        OPERATOR(10),
        /** After an operator like {@code ==} or {@code isa}. */
        COMPARISON(11),
        /** After {@code =>}. */
        PAIR(12),
        /** After {@code in} or {@code <:}, which are best left. */
        MINOR_RELATION(13);

        static final int RANKS = 15;

        /** Of two points at one depth, that of the lower rank is tried first. */
        final int rank;

        BreakRole(int rank) {
            this.rank = rank;
        }

        static BreakRole of(int precedence, int code) {
            if (code == Token.IN || code == Token.SUBTYPE || code == Token.ELEMENT_OF) {
                return MINOR_RELATION;
            }
            return precedence == Precedence.COMPARISON ? COMPARISON
                    : precedence == Precedence.PAIR ? PAIR : OPERATOR;
        }

        boolean isOpener() {
            return this == OPEN || this == OPEN_MINOR || this == OPEN_CONTINUED;
        }

        boolean followsEquals() {
            return this == BODY || this == VALUE;
        }

        boolean followsOperator() {
            return followsEquals() || this == OPERATOR || this == COMPARISON || this == PAIR
                    || this == MINOR_RELATION;
        }
    }

    // The fields of one breakpoint.
    private static final int OFFSET = 0;
    private static final int LEVEL = 1;
    private static final int DEPTH = 2;
    private static final int NODE = 3;
    private static final int LAST_ITEM = 4;
    private static final int FIELDS = 5;

    /** How deep in the tree the walk is. The shallowest operator on a line is its loosest. */
    int depth;

    private final Output out;
    private int[] fields = new int[32 * FIELDS];
    private BreakRole[] roles = new BreakRole[32];
    private int count;
    private int forbidden;
    private boolean spoiled;
    /** The lists on one line that the walk is in, and how many of them began on this line. */
    private int openLists;
    private int openOnThisLine;
    /** How many points the lines before this one had. */
    private int earlier;
    private int endingList = NONE;
    private int endingItem = NONE;

    Breakpoints(Output out, boolean enabled) {
        this.out = out;
        this.forbidden = enabled ? 0 : 1;
    }

    /** Nothing may be broken until the matching {@link #allow}. */
    void forbid() {
        forbidden++;
    }

    void allow() {
        forbidden--;
    }

    /** The next line would start at {@code level} if this one were broken here. */
    void add(BreakRole role, int level) {
        // Within brackets that began before a multi-line string, a break would open them too.
        if (forbidden > 0 || openLists > openOnThisLine) {
            return;
        }
        int at = count * FIELDS;
        if (at == fields.length) {
            fields = Arrays.copyOf(fields, at * 2);
            roles = Arrays.copyOf(roles, count * 2);
        }
        fields[at + OFFSET] = out.length();
        roles[count] = role;
        fields[at + LEVEL] = level;
        fields[at + DEPTH] = depth;
        count++;
    }

    void open(BreakRole role, int level) {
        add(role, level);
        openLists++;
        openOnThisLine++;
    }

    /** {@code lastItem} is what a trailing comma would follow, if one may be added. */
    void close(int level, int list, int lastItem) {
        addAt(BreakRole.CLOSE, level, list, lastItem);
        openLists--;
        openOnThisLine = Math.max(0, openOnThisLine - 1);
    }

    void separator(int level, int list) {
        addAt(BreakRole.SEPARATOR, level, list, list);
    }

    void beforeValue(BreakRole role, int level, int value) {
        addAt(role, level, value, NONE);
    }

    /** The line ends with the last item of an open list, which a comma could follow. */
    void endsItems(int list, int lastItem) {
        endingList = list;
        endingItem = lastItem;
    }

    private void addAt(BreakRole role, int level, int node, int lastItem) {
        int at = count * FIELDS;
        add(role, level);
        if (at < count * FIELDS) {
            fields[at + NODE] = node;
            fields[at + LAST_ITEM] = lastItem;
        }
    }

    /** What {@link #dropSince} takes. */
    int mark() {
        return earlier + count;
    }

    /** Takes back the points on this line that have been added since the mark. */
    void dropSince(int mark) {
        count = Math.max(0, mark - earlier);
    }

    /** The line under way must stay whole. */
    void spoil() {
        spoiled = true;
    }

    void clear() {
        earlier += count;
        count = 0;
        spoiled = false;
        endingList = NONE;
        openOnThisLine = 0;
    }

    int count() {
        return spoiled ? 0 : count;
    }

    /** Where the blanks that a break would replace start in the output. */
    int offset(int index) {
        return fields[index * FIELDS + OFFSET];
    }

    BreakRole role(int index) {
        return roles[index];
    }

    int level(int index) {
        return fields[index * FIELDS + LEVEL];
    }

    int depth(int index) {
        return fields[index * FIELDS + DEPTH];
    }

    /** The list of a closer or separator, or the value after an {@code =}. */
    int node(int index) {
        return fields[index * FIELDS + NODE];
    }

    int endingList() {
        return endingList;
    }

    int endingItem() {
        return endingItem;
    }

    int lastItem(int index) {
        return fields[index * FIELDS + LAST_ITEM];
    }
}
