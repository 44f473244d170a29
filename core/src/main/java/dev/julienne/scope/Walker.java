package dev.julienne.scope;

import dev.julienne.macro.Macros;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the code of a file in the order in which it runs, and records each use of a name. */
final class Walker {
    private static final Set<String> CONVENTIONS =
            Set.of("stdcall", "cdecl", "fastcall", "thiscall", "llvmcall");

    /** What the next loop evaluates in each round, as in {@code @testset "$x" for x in xs}. */
    List<Node> roundTitles = List.of();
    final Targets targets;
    final Definitions definitions;
    final Quotes quotes;
    final MacroWalker macros;
    /** Where a {@code $x} is read, within a macro such as {@code @eval}. */
    @Nullable Place interpolation;
    /** Names that Julia supplies here: {@code new} in a struct, {@code __module__} in a macro. */
    Set<String> supplied = Set.of();
    private final Recorder out;
    private final Blocks blocks;

    Walker(Recorder out, Macros table) {
        this.out = out;
        targets = new Targets(this, out);
        definitions = new Definitions(this, out);
        quotes = new Quotes(this, out);
        blocks = new Blocks(this, out);
        macros = new MacroWalker(this, out, table);
    }

    void walk(@Nullable Node node) {
        if (node == null) {
            return;
        }
        out.runs(node);
        switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR -> name(node);
            case INTEGER, FLOAT, BOOL, CHAR, STRING_TEXT, EXPORT, PUBLIC, MACRO_NAME -> { }
            case CALL, DOT_CALL -> call(node);
            case CURLY, INDEX, TUPLE, PARAMETERS -> arguments(node.part(0));
            case FIELD -> field(node);
            case BINARY, UNARY, RANGE -> operation(node);
            case STRING -> string(node);
            case COMMAND, STRING_MACRO -> macros.literal(node);
            case INTERPOLATION -> interpolated(node);
            case QUOTE, QUOTE_BLOCK -> quotes.quoted(node.part(0));
            case ASSIGNMENT -> targets.assignment(node, null);
            case CONST, LOCAL, GLOBAL -> targets.declaration(node, null);
            case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA -> definitions.function(node, null);
            case DO -> doBlock(node);
            case STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE -> definitions.type(node);
            case WHERE -> definitions.where(node);
            case MODULE -> definitions.module(node);
            case USING, IMPORT -> definitions.imports(node);
            case DOCUMENTED -> {
                // A module's docstring is evaluated inside it.
                walk(Nodes.is(node.part(1), Kind.MODULE) ? null : node.part(0));
                documented(node.part(1));
            }
            case IF, TERNARY -> blocks.conditional(node);
            case FOR -> blocks.forLoop(node);
            case WHILE -> blocks.whileLoop(node);
            case LET -> blocks.let(node);
            case TRY -> blocks.tryBlock(node);
            case GENERATOR -> blocks.generator(node);
            case RETURN, BREAK, CONTINUE -> blocks.jump(node);
            case MACRO_CALL -> macros.call(node, null);
            case ERROR -> quotes.quoted(node);
            default -> parts(node.part(0));
        }
    }

    void parts(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            walk(part);
        }
    }

    /** Walks an argument, or the value of {@code name = value}. */
    void option(Node argument) {
        Assignment pair = Assignment.of(argument);
        if (pair == null || !pair.isPlain()) {
            walk(argument);
            return;
        }
        if (pair.target().kind() == Kind.INTERPOLATION) {
            walk(pair.target());
        }
        walk(pair.value());
    }

    /** A bare name or signature after a docstring only says what is documented. */
    void documented(@Nullable Node target) {
        if (target == null) {
            return;
        }
        switch (target.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, CALL, WHERE, TYPED, CURLY, TUPLE, PARENS,
                    BINARY, UNARY -> quotes.documented(target);
            case LAMBDA -> {
                // `@doc text -> target`
                walk(target.part(0));
                documented(target.part(1));
            }
            default -> walk(target);
        }
    }

    private Symbol name(Node node) {
        Symbol symbol = out.symbols.of(node);
        if (symbol.isPlaceholder) {
            out.placeholderReads.add(node);
        } else if (!symbol.isSyntax && (supplied.isEmpty() || !supplied.contains(symbol.name))) {
            out.add(symbol, node, Role.READ, null);
        }
        return symbol;
    }

    private void call(Node node) {
        Node callee = node.part(0);
        if (callee == null) {
            return;
        }
        Symbol name = null;
        if (callee.kind() == Kind.IDENTIFIER) {
            out.runs(callee);
            name = name(callee);
        } else {
            walk(callee);
        }
        if (name != null && name.isSyntax) {
            foreignArguments(callee.nextPart());
        } else {
            arguments(callee.nextPart());
        }
        if (node.kind() == Kind.CALL
                && (name != null ? name.isThrower : Throwers.isSpelledAsOne(callee))) {
            out.mayThrow(callee);
        }
    }

    /** In a {@code ccall}, the calling convention and an argument type {@code Any} are syntax. */
    private void foreignArguments(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            if (part.kind() == Kind.TUPLE) {
                for (Node type : part.parts()) {
                    walk(type.is("Any") ? null : type);
                }
            } else if (!Nodes.isName(part) || !CONVENTIONS.contains(part.text())) {
                option(part);
            }
        }
    }

    private void arguments(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            option(part);
        }
    }

    private void field(Node node) {
        walk(node.part(0));
        Node member = node.part(1);
        if (member != null && member.kind() != Kind.IDENTIFIER && member.kind() != Kind.VAR_NAME
                && member.kind() != Kind.OPERATOR) {
            walk(member);
        }
    }

    private void operation(Node node) {
        if (Operation.isShortCircuit(node)) {
            blocks.shortCircuit(node);
            return;
        }
        FlatTree tree = (FlatTree) node.tree();
        for (int child = tree.firstChild(FlatTree.idOf(node)); child != FlatTree.NONE;
                child = tree.nextSibling(child)) {
            if (!tree.has(child, Flag.SYNTAX)) {
                walk(tree.node(child));
            } else if (tree.kind(child) == Kind.OPERATOR) {
                name(tree.node(child));
            }
        }
    }

    private void string(Node node) {
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.INTERPOLATION) {
                walk(part.part(0));
            }
        }
    }

    private void interpolated(Node node) {
        Place inner = out.place;
        Place outer = interpolation;
        if (outer != null && !outer.scope().top.equals(inner.scope().top)) {
            spliced(node);
        }
        if (outer != null) {
            out.place = inner.doubt() == Doubt.INSIDE_MACRO && inner.macro() != null
                    && outer.scope().top.equals(inner.scope().top)
                    ? outer.doubted(inner.doubt(), inner.macro()) : outer;
        }
        walk(node.part(0));
        out.place = inner;
    }

    /** Under {@code @eval}, {@code $x} may be any code, and as a statement may assign any name. */
    private void spliced(Node interpolation) {
        out.mayReadAnything();
        if (Nodes.is(interpolation.parent(), Kind.BLOCK) && !out.scope().isGlobal()) {
            out.scope().foreignStatement = interpolation;
        }
    }

    private void doBlock(Node node) {
        Node call = node.part(0);
        if (call != null && call.kind() == Kind.MACRO_CALL) {
            out.runs(call);
            macros.call(call, node);
        } else {
            definitions.function(node, null);
            walk(call);
        }
    }
}
