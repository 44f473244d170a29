package dev.julienne.expr.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import java.util.Arrays;

/** Names in all their forms: quoted, qualified, of macros, and in imports. */
final class NameExprs {
    private final ExprPrinter printer;
    private final FlatTree tree;
    private final ExprWriter out;

    NameExprs(ExprPrinter printer) {
        this.printer = printer;
        this.tree = printer.tree;
        this.out = printer.out;
    }

    void name(int id) {
        if (isBroadcast(id)) {
            out.open(".");
            out.symbol(nameOf(id).substring(1));
            out.close();
        } else {
            out.symbol(nameOf(id));
        }
    }

    /** As a value, {@code .+} is {@code (. +)}; {@code .=} is only a symbol. */
    boolean isBroadcast(int id) {
        int code = tree.code(id);
        return tree.has(id, Flag.DOTTED) && !TokenSet.CONTROL_OPERATORS.contains(code);
    }

    private String nameOf(int id) {
        String name = Names.of(tree, id);
        return name == null ? tree.text(id) : name;
    }

    void field(int id) {
        int owner = tree.firstPart(id);
        int member = tree.nextPart(owner);
        openField(owner);
        int quoted = tree.unwrap(member);
        if (tree.kind(quoted) == Kind.QUOTE || tree.kind(quoted) == Kind.QUOTE_BLOCK) {
            printer.print(member);
        } else {
            out.open("inert");
            printer.print(member);
            out.close();
        }
        out.close();
    }

    // In @A.m, the @ belongs to m.
    private void openField(int owner) {
        out.open(".");
        printer.print(tree.kind(owner) == Kind.MACRO_NAME ? tree.firstPart(owner) : owner);
    }

    /** The macro that a name stands for, with a suffix like {@code _str}. */
    void macro(int id, String suffix) {
        boolean qualified = tree.kind(id) == Kind.FIELD;
        if (qualified) {
            openField(tree.firstPart(id));
            out.open("inert");
        }
        int last = qualified ? tree.lastPart(id) : id;
        boolean marked = tree.kind(last) == Kind.MACRO_NAME;
        out.symbol((marked ? nameOf(last) : Names.macroName(tree, last)) + suffix);
        if (qualified) {
            out.close();
            out.close();
        }
    }

    void stringMacro(int id) {
        int name = tree.firstPart(id);
        int literal = tree.nextPart(name);
        int suffix = tree.nextPart(literal);
        out.open("macrocall");
        macro(name, tree.kind(literal) == Kind.COMMAND ? "_cmd" : "_str");
        if (tree.kind(name) == Kind.FIELD) {
            // JuliaSyntax leaves the command of A.x`c` wrapped in its own macro call.
            printer.print(literal);
        } else {
            printer.literals.string(literal);
        }
        if (suffix != NONE && tree.code(suffix) == Token.IDENTIFIER) {
            byte[] source = tree.source().bytes();
            out.string(Arrays.copyOfRange(source, tree.start(suffix), tree.end(suffix)));
        } else {
            printer.printFrom(suffix);
        }
        out.close();
    }

    void quote(int id) {
        int quoted = tree.firstPart(id);
        int inner = tree.unwrap(quoted);
        if (tree.kind(quoted) == Kind.OPERATOR) {
            out.open("inert");
            out.symbol(tree, quoted);
            out.close();
        } else {
            boolean inert = printer.isSymbol(inner) || printer.literals.isValue(inner);
            printer.list(inert ? "inert" : "quote", id);
        }
    }

    void imports(int id) {
        String head = tree.kind(id) == Kind.IMPORT ? "import" : "using";
        if (tree.childWithCode(id, Token.COLON) == NONE) {
            printer.list(head, id);
        } else {
            out.open(head);
            printer.list(":", id);
            out.close();
        }
    }

    void importPath(int id) {
        out.open(".");
        int first = tree.firstPart(id);
        for (int dots = tree.firstChild(id); dots != first; dots = tree.nextSibling(dots)) {
            for (int i = tree.start(dots); i < tree.end(dots); i++) {
                out.symbol(".");
            }
        }
        for (int part = first; part != NONE; part = tree.nextPart(part)) {
            int name = tree.unwrap(part);
            if (tree.has(part, Flag.DOTTED) || tree.code(part) == Token.ELLIPSIS) {
                if (part == first) {
                    out.symbol(".");
                }
                out.symbol(nameOf(part).substring(1));
            } else if (tree.kind(name) == Kind.QUOTE
                    && printer.isSymbol(tree.unwrap(tree.firstPart(name)))) {
                printer.print(tree.firstPart(name));
            } else {
                printer.print(part);
            }
        }
        out.close();
    }
}
