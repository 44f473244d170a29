package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.macro.Macros;
import dev.julienne.scope.internal.Ints;
import dev.julienne.scope.internal.PlaceTable;
import dev.julienne.scope.internal.SymbolTable;
import dev.julienne.scope.internal.Throwers;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the code of a file in the order in which it runs, and records each use of a name. */
final class Walker {
    private static final Set<String> CONVENTIONS =
            Set.of("stdcall", "cdecl", "fastcall", "thiscall", "llvmcall");

    final TargetWalker targets;
    final DefinitionWalker definitions;
    final QuoteWalker quotes;
    final MacroWalker macros;

    /** What the next loop evaluates in each round, as in {@code @testset "$x" for x in xs}. */
    List<Node> loopTitles = List.of();

    /** The place where a {@code $x} is read, within a macro such as {@code @eval}; else none. */
    int interpolation = NONE;

    /** Names that Julia supplies here: {@code new} in a struct, {@code __module__} in a macro. */
    @Nullable Set<String> supplied;

    private final Recorder out;
    private final FlatTree tree;
    private final SymbolTable symbols;
    private final ControlWalker control;

    Walker(Recorder out, Macros table) {
        this.out = out;
        tree = out.tree;
        symbols = out.symbols;
        targets = new TargetWalker(this, out);
        definitions = new DefinitionWalker(this, out);
        quotes = new QuoteWalker(this, out);
        control = new ControlWalker(this, out);
        macros = new MacroWalker(this, out, table);
    }

    void walk(@Nullable Node node) {
        walk(Recorder.idOf(node));
    }

    /** The commonest kinds come first, as the quick compiler turns a switch into a search. */
    void walk(int node) {
        if (node == NONE) {
            return;
        }
        out.runs(node);
        Kind kind = tree.kind(node);
        if (tree.isToken(node)) {
            if (kind == Kind.IDENTIFIER || kind == Kind.OPERATOR) {
                name(node);
            }
        } else if (kind == Kind.CALL || kind == Kind.DOT_CALL) {
            call(node);
        } else if (kind == Kind.BINARY || kind == Kind.UNARY || kind == Kind.RANGE) {
            operation(node);
        } else {
            construct(node, kind);
        }
    }

    private void construct(int node, Kind kind) {
        switch (kind) {
            case VAR_NAME -> name(node);
            case EXPORT, PUBLIC, MACRO_NAME -> { }
            case CURLY, INDEX, TUPLE, PARAMETERS -> arguments(tree.firstPart(node));
            case FIELD -> field(node);
            case STRING -> string(node);
            case COMMAND, STRING_MACRO -> macros.literal(tree.node(node));
            case INTERPOLATION -> interpolated(node);
            case QUOTE, QUOTE_BLOCK -> quotes.quoted(tree.firstPart(node));
            case ASSIGNMENT -> targets.assignment(node, null);
            case CONST, LOCAL, GLOBAL -> targets.declaration(node, null);
            case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA -> definitions.function(node, null);
            case DO -> doBlock(node);
            case STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE -> definitions.type(tree.node(node));
            case WHERE -> definitions.where(tree.node(node));
            case MODULE -> definitions.module(node);
            case USING, IMPORT -> definitions.imports(tree.node(node));
            case DOCUMENTED -> {
                int target = tree.part(node, 1);
                // A module's docstring is evaluated inside it.
                walk(tree.is(target, Kind.MODULE) ? NONE : tree.firstPart(node));
                documented(target);
            }
            case IF, TERNARY -> control.conditional(node);
            case FOR -> control.forLoop(tree.node(node));
            case WHILE -> control.whileLoop(node);
            case LET -> control.let(node);
            case TRY -> control.tryBlock(node);
            case GENERATOR -> control.generator(tree.node(node));
            case RETURN, BREAK, CONTINUE -> control.jump(node);
            case MACRO_CALL -> macros.call(tree.node(node), null);
            case ERROR -> quotes.quoted(node);
            default -> parts(tree.firstPart(node));
        }
    }

    void parts(int first) {
        for (int part = first; part != NONE; part = tree.nextPart(part)) {
            walk(part);
        }
    }

    /** Walks an argument, or the value of {@code name = value}. */
    void option(int argument) {
        if (!tree.isPlainAssignment(argument)) {
            walk(argument);
            return;
        }
        int name = tree.firstPart(argument);
        walk(tree.kind(name) == Kind.INTERPOLATION ? name : NONE);
        walk(tree.nextPart(name));
    }

    /** A bare name or signature after a docstring only says what is documented. */
    void documented(int target) {
        if (target == NONE) {
            return;
        }
        switch (tree.kind(target)) {
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, CALL, WHERE, TYPED, CURLY, TUPLE, PARENS,
                    BINARY, UNARY -> quotes.documented(target);
            case LAMBDA -> {
                // `@doc text -> target`
                walk(tree.firstPart(target));
                documented(tree.part(target, 1));
            }
            default -> walk(target);
        }
    }

    /** Returns the flags of the name's symbol. */
    private int name(int node) {
        int symbol = symbols.of(node);
        int flags = symbols.flags(symbol);
        if ((flags & SymbolTable.PLACEHOLDER) != 0) {
            out.tables.placeholderReads.add(node);
        } else if ((flags & SymbolTable.SYNTAX) == 0
                && (supplied == null || !supplied.contains(symbols.name(symbol)))) {
            out.add(symbol, node, Role.READ, null);
        }
        return flags;
    }

    private void call(int node) {
        int callee = tree.firstPart(node);
        if (callee == NONE) {
            return;
        }
        int flags;
        if (tree.code(callee) == Token.IDENTIFIER) {
            out.runs(callee);
            flags = name(callee);
        } else {
            walk(callee);
            flags = Throwers.isSpelledAsOne(tree, callee) ? SymbolTable.THROWER : 0;
        }
        if ((flags & SymbolTable.SYNTAX) != 0) {
            foreignArguments(tree.nextPart(callee));
        } else {
            arguments(tree.nextPart(callee));
        }
        out.tables.calls.add(node);
        if ((flags & SymbolTable.THROWER) != 0 && tree.kind(node) == Kind.CALL) {
            out.mayThrow(callee);
        }
    }

    /** In a {@code ccall}, the calling convention and an argument type {@code Any} are syntax. */
    private void foreignArguments(int first) {
        for (int part = first; part != NONE; part = tree.nextPart(part)) {
            if (tree.kind(part) == Kind.TUPLE) {
                for (int type = tree.firstPart(part); type != NONE; type = tree.nextPart(type)) {
                    walk(tree.is(type, "Any") ? NONE : type);
                }
            } else if (!tree.isToken(part) || !CONVENTIONS.contains(tree.text(part))) {
                option(part);
            }
        }
    }

    private void arguments(int first) {
        for (int part = first; part != NONE; part = tree.nextPart(part)) {
            option(part);
        }
    }

    private void field(int node) {
        int owner = tree.firstPart(node);
        int member = owner == NONE ? NONE : tree.nextPart(owner);
        walk(owner);
        if (member != NONE && !tree.isName(member)) {
            walk(member);
        }
        out.tables.fieldAccesses.add(node);
    }

    private void operation(int node) {
        if (tree.isShortCircuit(node)) {
            control.shortCircuit(node);
            return;
        }
        for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
            if (!tree.has(child, Flag.SYNTAX)) {
                walk(child);
            } else if (tree.kind(child) == Kind.OPERATOR) {
                name(child);
            }
        }
    }

    private void string(int node) {
        for (int part = tree.firstPart(node); part != NONE; part = tree.nextPart(part)) {
            if (tree.kind(part) == Kind.INTERPOLATION) {
                walk(tree.firstPart(part));
            }
        }
    }

    private void interpolated(int node) {
        int inner = out.place;
        if (interpolation != NONE) {
            PlaceTable places = out.places;
            Ints tops = out.scopes.tops;
            boolean isSpliced = tops.get(places.scopes.get(interpolation)) != tops.get(out.scope());
            if (isSpliced) {
                spliced(node);
            }
            out.place = !isSpliced && out.doubt() == Doubt.INSIDE_MACRO
                    ? places.doubted(interpolation, Doubt.INSIDE_MACRO, places.macros.get(inner))
                    : interpolation;
        }
        walk(tree.firstPart(node));
        out.place = inner;
    }

    /** Under {@code @eval}, {@code $x} may be any code, and as a statement may assign any name. */
    private void spliced(int hole) {
        out.mayReadAnything();
        if (tree.is(tree.parent(hole), Kind.BLOCK)) {
            out.mayDeclareAnything(hole);
        }
    }

    private void doBlock(int node) {
        int call = tree.firstPart(node);
        if (tree.is(call, Kind.MACRO_CALL)) {
            out.runs(call);
            macros.call(tree.node(call), tree.node(node));
        } else {
            definitions.function(node, null);
            walk(call);
        }
    }
}
