package dev.julienne.syntax.internal;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.text.SourceText;

/** Runs the grammar, whose parts reach each other and the cursor through this object. */
final class Parser extends Cursor {
    final boolean laterSyntax;
    final StatementSyntax statements = new StatementSyntax(this);
    final Blocks blocks = new Blocks(this);
    final Headers headers = new Headers(this);
    final Directives directives = new Directives(this);
    final Imports imports = new Imports(this);
    final Expressions expressions = new Expressions(this);
    final Prefixes prefixes = new Prefixes(this);
    final Suffixes suffixes = new Suffixes(this);
    final Atoms atoms = new Atoms(this);
    final Strings strings = new Strings(this);
    final MacroSyntax macros = new MacroSyntax(this);
    final Lists lists = new Lists(this);
    final MatrixSyntax matrices = new MatrixSyntax(this);
    final Loops loops = new Loops(this);

    private Parser(Tokens tokens, boolean laterSyntax) {
        super(tokens);
        this.laterSyntax = laterSyntax;
    }

    /**
     * Reads the text as Julia 1.12, and only failing that as later Julia. So {@code a +%(b, c)}
     * and a variable called {@code typegroup} keep their meaning.
     */
    static FlatTree parse(SourceText source, Dialect dialect) {
        Tokens tokens = new Tokens(source, dialect);
        FlatTree tree = parse(tokens, false);
        if (tree.errors().isEmpty() || !tokens.mayUseLaterSyntax) {
            return tree;
        }
        FlatTree later = parse(new Tokens(source, dialect), true);
        boolean getsFurther = later.errors().isEmpty()
                || later.errors().get(0).start() > tree.errors().get(0).start();
        return getsFurther ? later : tree;
    }

    private static FlatTree parse(Tokens tokens, boolean laterSyntax) {
        new Lexer(tokens, laterSyntax).run();
        Parser parser = new Parser(tokens, laterSyntax);
        try {
            parser.statements.file();
            parser.wrapRoot();
        } catch (LimitExceeded limit) {
            return parser.refuse(parser.nextAcrossLines(), String.valueOf(limit.getMessage()));
        } catch (StackOverflowError smallStack) {
            return parser.refuse(parser.nextAcrossLines(),
                    "the code is nested too deeply for this thread's stack");
        }
        int tooDeep = parser.findTooDeep();
        return tooDeep == FlatTree.NONE
                ? new FlatTree(tokens, parser, parser.faults.firstOfEachLine())
                : parser.refuse(parser.firstToken(tooDeep), Limits.TOO_DEEP);
    }

    /** A tree that holds all tokens in one error node. Parsing has marked the old ones. */
    private FlatTree refuse(int token, String message) {
        Tokens fresh = new Tokens(tokens.source, tokens.dialect);
        new Lexer(fresh, laterSyntax).run();
        Cursor flat = new Cursor(fresh);
        flat.faults.report(token, message);
        while (flat.peekAcrossLines() != Token.END_OF_FILE) {
            flat.take();
        }
        flat.wrap(0, Kind.ERROR);
        flat.wrapRoot();
        return new FlatTree(fresh, flat, flat.faults.all());
    }

    /** Loops build depth without recursion: {@code a.b.c.d}. */
    private int findTooDeep() {
        if (size - endToken <= Limits.DEPTH) {
            return FlatTree.NONE;
        }
        int[] depths = new int[size - endToken];
        for (int id = size - 2; id > endToken; id--) {
            depths[id - endToken] = depths[links.parent(id) - endToken] + 1;
            if (depths[id - endToken] > Limits.DEPTH) {
                return id;
            }
        }
        return FlatTree.NONE;
    }
}
