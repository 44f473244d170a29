package dev.julienne.promises;

import dev.julienne.syntax.SyntaxTree;
import java.util.Random;

/**
 * Makes random valid programs from templates. In a template, {@code E} is an expression, {@code A}
 * an atom, {@code N} a name, {@code L} a list, {@code B} a block and {@code S} a statement. A blank
 * is a gap, {@code _} a gap that may be empty, and {@code ~} one that may also end the line.
 */
final class Programs {
    private static final String[] NAMES = {
        "a", "b", "xs", "f", "n!", "α", "v̂", "漢字", "measurement", "tolerance_of_solver",
        "var\"a b\"", "outer", "as", "throw_it",
    };
    private static final String[] LITERALS = {
        "1", "42", "1.", ".5", "1e3", "01.50f0", "0xf", "0x123", "1_000", "-2", "true", "'c'",
        "\"s\"", "\"a $b c\"", "r\"\\d\"i", "`ls $a`", ":s", ":+", "+", "nothing", "\"p\nq\"",
        "\"\"\"\n  t\n   u\n  \"\"\"", "\"\"\"one\n\n\ttwo\"\"\"", "raw\"\"\"\n \\n\n \"\"\"",
        "\"\"\"\n    x \\\n  y $(a)\n  \n    \"\"\"", "```\n ls\n ```", "\"p\\\n  q\"",
    };
    private static final String[] ATOMS = {
        "N", "N", "(~E~)", "N(~L~)", "N(~L~)", "N.(~L~)", "N(~L~;~L~)", "A[~L~]", "N{~L~}",
        "[~L~]", "(~E,~L~)", "(~;~L~)", "(~E~;~L~)", "{~L~}", "A.N", "A'", "[~A A_;~A A~]",
        "[_A A_]", "[~A\nA~]", "N[~A_;;_A~]", "{_A A_}", "[~E for N in E~]", "@m(~L~)",
        "(~E for N = E,~N ∈ E if E~)", "N(~E for N in A for N in A~)", ":(~E~)", "$A", "\"$(E)\"",
        "2N", "2(~E~)", "N[_begin:end_]", "-(~L~)", "@m[~L~]", "N.@m(~L~)",
    };
    private static final String[] EXPRESSIONS = {
        "A", "A", "A", "E + E", "E_+~E", "E_*~E", "E_-~E", "A_^~A", "E_==~E", "E_<~E_<=~E",
        "E_&&~E", "E_||~E", "E_|>~E", "E_=>~E", "E .+ ~E", "E in ~E", "E isa ~A", "A_<:~A",
        "E ? ~E : ~E", "E_:_E", "A_:_E_:_A", "A_::~A", "-A", "!A", "√A", "<:_E", "A...",
        "N_->~E", "(~L~)_->~E", "A where ~A", "A where {~L~}", "N_=~E", "@m A A", "@m E",
        "begin B end", "quote B end", "if E;B end", "let N_=_E;B end", "N(~L~) do N;B end",
        "function_(~L~) B end", "try B catch;B end", "return E", "A_//_A", "A_.._A",
        "function_(~A_,~) B end", "function_(~A~)_::A\nB end", "1where_A",
    };
    private static final String[] STATEMENTS = {
        "E", "E", "N_=~E", "N_=~E", "N_,~N_=~E_,~E", "N_+=~E", "N(~L~)_=~E", "return E_,~E",
        "N(~L~)::A where A_=~E", "function N(~L~) B end", "function N(~L~;~L~) where N\nB end",
        "macro N(~L~)\nB end", "if E\nB elseif E\nB else B end", "while E\nB end",
        "for N_=_E\nB end", "for N in E_,~(N_,~N) ∈ E\nB end", "let N_=_E_,~N\nB end",
        "try\nB catch N\nB finally B end", "N(~L~) do N_,~N\nB end", "N(~L~) do\nB end",
        "struct N_<:_A\nB end", "mutable struct N{~L~} B end", "abstract type N end",
        "module N\nB end", "const N_=~E", "global N_,~N", "local N_=~E", "export N_,~N_,~N",
        "using N:_N_,~N as N", "import N.N_,~..N", "@m N S", "@inline S", "return", "break",
        "\"Say.\"\nS", "\"\"\"\n    f()\n\nDo it with a few more words than fit.\n\"\"\"\nS",
        "function (~N_::A~)(~L~) B end", "function (~N~).N(~L~)\nB end", "export N_,~$N",
        "begin\n#! format: noindent\nB end",
        "@doc \"Say.\" N", "# julienne: off\nS\n# julienne: on\nS",
    };
    private static final String[] BLANKS = {"  ", "\t", " #= c =# ", " #=\n=# ", "#==#"};
    private static final String[] LINE_ENDS = {
        "\n", "\n", "\n    ", "  \n\t", " # c\n", "\n# c\n  ", "\n\n\n\n", "\n#= c =# ", " #src\n",
        "\n#md c\n",
    };
    private static final String[] SEPARATORS = {"\n", "\n", "\n", ";", "; ", ";\n", " ;; "};

    private final Random random;
    /** One in so many gaps is odd. */
    private final int calm;
    private final StringBuilder out = new StringBuilder();

    private Programs(Random random) {
        this.random = random;
        this.calm = 2 << random.nextInt(6);
    }

    static String valid(long seed) {
        Random random = new Random(seed);
        while (true) {
            Programs programs = new Programs(random);
            programs.expand("S\n", 2 + random.nextInt(4));
            String source = programs.out.toString();
            if (SyntaxTree.parse(source).errors().isEmpty()) {
                return random.nextInt(8) == 0 ? source.replace("\n", "\r\n") : source;
            }
        }
    }

    private void expand(String template, int depth) {
        boolean inString = false;
        for (char c : template.toCharArray()) {
            inString ^= c == '"';
            if (inString && c != 'E') {
                out.append(c);
                continue;
            }
            switch (c) {
                case 'N' -> out.append(pick(NAMES));
                case 'A' -> atom(depth);
                case 'E' -> expand(depth <= 0 ? "A" : pick(EXPRESSIONS), depth - random.nextInt(2));
                case 'S' -> expand(depth <= 0 ? "E" : pick(STATEMENTS), depth - 1);
                case 'L' -> list(depth);
                case 'B' -> block(depth);
                case ' ' -> out.append(isOdd() ? pick(BLANKS) : " ");
                case '_' -> optionalGap();
                case '~' -> gapOrLineEnd();
                default -> out.append(c);
            }
        }
    }

    private void atom(int depth) {
        if (depth > 0 && random.nextInt(3) > 0) {
            expand(pick(ATOMS), depth - 1);
        } else {
            out.append(pick(random.nextInt(3) == 0 ? LITERALS : NAMES));
        }
    }

    private void list(int depth) {
        int count = random.nextInt(4);
        for (int i = 1; i <= count; i++) {
            expand(i < count || random.nextInt(5) == 0 ? "E_,~" : "E", depth);
        }
    }

    private void block(int depth) {
        for (int count = random.nextInt(3); count > 0; count--) {
            expand("S", depth);
            out.append(count == 1 && random.nextBoolean() ? " " : pick(SEPARATORS));
            gapOrLineEnd();
        }
    }

    private void optionalGap() {
        out.append(isOdd() ? pick(BLANKS) : random.nextBoolean() ? " " : "");
    }

    private void gapOrLineEnd() {
        if (isOdd()) {
            out.append(pick(LINE_ENDS));
        } else {
            optionalGap();
        }
    }

    private boolean isOdd() {
        return random.nextInt(calm) == 0;
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
