package dev.julienne.syntax.internal;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tree in parallel arrays. Ids below {@link #tokenCount()} are the tokens in source order,
 * trivia included; that id itself marks the end of the file; the inner nodes follow in
 * post-order, up to {@link #rootId()}. Trivia is linked to no parent: it lies between tokens.
 */
public final class FlatTree implements SyntaxTree {
    /** The id of no node. */
    public static final int NONE = -1;

    private static final Kind[] KINDS = kindsByCode();

    private final SourceText source;
    private final Dialect dialect;
    private final List<SyntaxError> errors;
    private final int tokenCount;
    private final int root;
    private final int[] starts;
    private final int[] comments;
    private final byte[] codes;
    private final byte[] flags;
    private final Links links;
    /** {@link Links#next}, at hand for the innermost loops. */
    private final int[] siblings;
    // These three are indexed by an inner node's id less tokenCount.
    private final int[] firstChildren;
    private final int[] firstTokens;
    private final int[] lastTokens;

    // These are made on first use. Threads that race make them twice, which does no harm.
    private @Nullable TokenNames names;
    private volatile int @Nullable [][] idsByCode;

    FlatTree(Tokens tokens, TreeBuilder nodes, List<SyntaxError> errors) {
        this.source = tokens.source;
        this.dialect = tokens.dialect;
        this.errors = errors;
        this.tokenCount = tokens.count - 1;
        this.starts = tokens.starts;
        this.comments = Arrays.copyOf(tokens.comments, tokens.commentCount);
        this.root = nodes.size - 1;
        this.codes = nodes.codes;
        this.flags = nodes.flags;
        this.links = nodes.links;
        this.siblings = links.next;
        this.firstChildren = nodes.firstChildren;
        this.firstTokens = nodes.firstTokens;
        this.lastTokens = nodes.lastTokens;
    }

    public static FlatTree parse(SourceText source, Dialect dialect) {
        return Parser.parse(source, dialect);
    }

    /** The id behind a handle. */
    public static int idOf(Node node) {
        return ((FlatNode) node).id;
    }

    private static Kind[] kindsByCode() {
        Kind[] all = Kind.values();
        Kind[] kinds = new Kind[Token.NODE + all.length];
        for (int code = 0; code < kinds.length; code++) {
            kinds[code] = code < Token.NODE ? Token.kindOf(code) : all[code - Token.NODE];
        }
        return kinds;
    }

    static Kind kindOfCode(int code) {
        return KINDS[code];
    }

    @Override
    public SourceText source() {
        return source;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public List<SyntaxError> errors() {
        return errors;
    }

    @Override
    public Node root() {
        return node(root);
    }

    @Override
    public List<Node> leaves() {
        return new AbstractList<>() {
            @Override
            public Node get(int index) {
                return node(Objects.checkIndex(index, tokenCount));
            }

            @Override
            public int size() {
                return tokenCount;
            }
        };
    }

    @Override
    public List<Node> nodesOf(Kind kind) {
        int[] ids = idsOf(kind);
        return nodes(ids, ids.length);
    }

    /** Handles on the first of some ids. */
    public List<Node> nodes(int[] ids, int count) {
        return new AbstractList<>() {
            @Override
            public Node get(int index) {
                return node(ids[Objects.checkIndex(index, count)]);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** The ids of all nodes of a kind, ascending. The array must not be changed. */
    public int[] idsOf(Kind kind) {
        if (kind.isLeaf()) {
            return tokensOf(kind);
        }
        int[][] index = idsByCode;
        if (index == null) {
            index = indexInnerNodes();
            idsByCode = index;
        }
        return index[Token.NODE + kind.ordinal()];
    }

    private int[] tokensOf(Kind kind) {
        int[] ids = new int[16];
        int count = 0;
        boolean isComment = kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT
                || kind == Kind.CONTINUATION;
        for (int i = 0, end = isComment ? comments.length : tokenCount; i < end; i++) {
            int id = isComment ? comments[i] : i;
            if (KINDS[codes[id]] == kind) {
                ids = count == ids.length ? Arrays.copyOf(ids, count * 2) : ids;
                ids[count++] = id;
            }
        }
        return Arrays.copyOf(ids, count);
    }

    private int[][] indexInnerNodes() {
        int[] counts = new int[KINDS.length];
        for (int id = tokenCount + 1; id <= root; id++) {
            counts[codes[id] & 0xFF]++;
        }
        int[][] index = new int[KINDS.length][];
        for (int code = Token.NODE; code < index.length; code++) {
            index[code] = new int[counts[code]];
        }
        for (int id = root; id > tokenCount; id--) {
            int code = codes[id] & 0xFF;
            index[code][--counts[code]] = id;
        }
        return index;
    }

    public TokenNames names() {
        TokenNames made = names;
        if (made == null) {
            made = new TokenNames(source, codes, starts, tokenCount);
            names = made;
        }
        return made;
    }

    @Nullable TokenNames namesIfMade() {
        return names;
    }

    public Node node(int id) {
        return new FlatNode(this, id, KINDS[codes[id] & 0xFF]);
    }

    // Rules take these two steps most, so each is a single call.

    @Nullable Node partNode(int id, int index) {
        int child = id <= tokenCount ? NONE : firstChildren[id - tokenCount];
        for (int left = index; child >= 0; child = siblings[child]) {
            if ((flags[child] & Flag.SYNTAX) == 0 && left-- == 0) {
                return new FlatNode(this, child, KINDS[codes[child] & 0xFF]);
            }
        }
        return null;
    }

    @Nullable Node nextPartNode(int id) {
        // The link of trivia is 0, which a real one can be only after an empty node.
        int first = siblings[id] == 0 && id <= tokenCount ? NONE : siblings[id];
        for (int next = first; next >= 0; next = siblings[next]) {
            if ((flags[next] & Flag.SYNTAX) == 0) {
                return new FlatNode(this, next, KINDS[codes[next] & 0xFF]);
            }
        }
        return null;
    }

    public int rootId() {
        return root;
    }

    public int tokenCount() {
        return tokenCount;
    }

    /** The ids of all comments and continuations, in order. The array must not be changed. */
    public int[] comments() {
        return comments;
    }

    public boolean isToken(int id) {
        return id <= tokenCount;
    }

    public Kind kind(int id) {
        return KINDS[codes[id] & 0xFF];
    }

    /** The {@link Token} code. An inner node's code equals that of no token. */
    public int code(int id) {
        return codes[id] & 0xFF;
    }

    public int flags(int id) {
        return flags[id];
    }

    /** Whether any {@link Flag} in {@code mask} is set. */
    public boolean has(int id, int mask) {
        return (flags[id] & mask) != 0;
    }

    public int start(int id) {
        return starts[id <= tokenCount ? id : firstTokens[id - tokenCount]];
    }

    public int end(int id) {
        return starts[(id <= tokenCount ? id : lastTokens[id - tokenCount]) + 1];
    }

    /** {@link #start} for an id that is known to be a token. */
    public int tokenStart(int token) {
        return starts[token];
    }

    public int tokenEnd(int token) {
        return starts[token + 1];
    }

    /** For an empty node, this is one past its {@link #lastToken}. */
    public int firstToken(int id) {
        return id <= tokenCount ? id : firstTokens[id - tokenCount];
    }

    public int lastToken(int id) {
        return id <= tokenCount ? id : lastTokens[id - tokenCount];
    }

    /** The parent of anything but trivia. */
    public int parent(int id) {
        return links.parent(id);
    }

    public int firstChild(int id) {
        return id <= tokenCount ? NONE : firstChildren[id - tokenCount];
    }

    public int nextSibling(int id) {
        int sibling = siblings[id];
        return sibling < 0 ? NONE : sibling;
    }

    public int firstPart(int id) {
        return id <= tokenCount ? NONE : partFrom(firstChildren[id - tokenCount]);
    }

    public int nextPart(int id) {
        return partFrom(siblings[id]);
    }

    /** The part at {@code index} from 0, or {@link #NONE}. */
    public int part(int id, int index) {
        int child = id <= tokenCount ? NONE : firstChildren[id - tokenCount];
        for (int left = index; child >= 0; child = siblings[child]) {
            if ((flags[child] & Flag.SYNTAX) == 0 && left-- == 0) {
                return child;
            }
        }
        return NONE;
    }

    /** The first operator sign among the children, or {@link #NONE}. */
    public int operator(int id) {
        int child = firstChild(id);
        while (child != NONE && !(has(child, Flag.SYNTAX) && kind(child) == Kind.OPERATOR)) {
            child = nextSibling(child);
        }
        return child;
    }

    /** False for {@link #NONE}. */
    public boolean is(int id, Kind kind) {
        return id != NONE && kind(id) == kind;
    }

    /** Whether it is {@code x}, {@code var"x y"}, or an operator. */
    public boolean isName(int id) {
        Kind kind = kind(id);
        return kind == Kind.IDENTIFIER || kind == Kind.VAR_NAME || kind == Kind.OPERATOR;
    }

    /** Whether it is {@code a = b}, with a bare {@code =} and both sides. */
    public boolean isPlainAssignment(int id) {
        int sign = kind(id) == Kind.ASSIGNMENT ? operator(id) : NONE;
        return sign != NONE && tokenEnd(sign) - tokenStart(sign) == 1 && part(id, 1) != NONE;
    }

    /** Whether it is a chain of {@code &&} or of {@code ||}, without dots. */
    public boolean isShortCircuit(int id) {
        int sign = kind(id) == Kind.BINARY ? operator(id) : NONE;
        return sign != NONE && (code(sign) == Token.AND || code(sign) == Token.OR)
                && tokenEnd(sign) - tokenStart(sign) == 2;
    }

    public int lastPart(int id) {
        int last = NONE;
        for (int child = firstChild(id); child >= 0; child = siblings[child]) {
            last = (flags[child] & Flag.SYNTAX) == 0 ? child : last;
        }
        return last;
    }

    private int partFrom(int child) {
        int id = child;
        while (id >= 0) {
            if ((flags[id] & Flag.SYNTAX) == 0) {
                return id;
            }
            id = siblings[id];
        }
        return NONE;
    }

    /** The first child with a {@link Token} code, or {@link #NONE}. */
    public int childWithCode(int id, int code) {
        int child = firstChild(id);
        while (child != NONE && code(child) != code) {
            child = nextSibling(child);
        }
        return child;
    }

    /** What is left of {@code ((x))} without its parentheses. */
    public int unwrap(int id) {
        int inner = id;
        while (kind(inner) == Kind.PARENS && firstPart(inner) != NONE) {
            inner = firstPart(inner);
        }
        return inner;
    }

    /** The nearest token before {@code token} that is not trivia, or {@link #NONE}. */
    public int codeBefore(int token) {
        int before = token - 1;
        while (before >= 0 && Token.isTrivia(codes[before])) {
            before--;
        }
        return before;
    }

    /** The nearest token after {@code token} that is not trivia, perhaps the end of the file. */
    public int codeAfter(int token) {
        int after = token + 1;
        while (Token.isTrivia(codes[after])) {
            after++;
        }
        return after;
    }

    public String text(int id) {
        return source.slice(start(id), end(id));
    }

    /** Whether the source text of {@code id} is exactly {@code text}. */
    public boolean is(int id, String text) {
        int start = start(id);
        int length = end(id) - start;
        byte[] bytes = source.bytes();
        for (int i = 0; i < text.length(); i++) {
            char expected = text.charAt(i);
            if (expected >= 0x80) {
                return length <= 3 * text.length() && text(id).equals(text);
            }
            if (i == length || bytes[start + i] != expected) {
                return false;
            }
        }
        return length == text.length();
    }
}
