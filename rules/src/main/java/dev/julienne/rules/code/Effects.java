package dev.julienne.rules.code;

import dev.julienne.rules.internal.english.WordList;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What some of Base's functions do, and which expressions are literals. */
final class Effects {
    /** Base's functions that only ask something of their arguments. */
    private static final WordList QUESTIONS = new WordList("""
        allequal allunique contains endswith hasfield haskey hasmethod hasproperty in isa isapprox
        isassigned isdefined isdir isempty isequal iseven isfile isfinite isinf isinteger isless
        ismissing isnan isnothing isodd isone ispath isreal issetequal issorted issubset iszero
        occursin startswith
        """);

    /** Base's functions that return a changed copy, and are easily taken to work in place. */
    private static final WordList COPIERS = new WordList("""
        abs abspath chomp chop circshift clamp conj dropdims filter hcat intersect joinpath
        lowercase lpad lstrip max merge min normpath permutedims replace reshape reverse round rpad
        rstrip setdiff sort strip transpose union unique uppercase vcat vec
        """);

    private Effects() {}

    /** A quick test that each {@link #isQuestion} and {@link #isCopier} passes. */
    static boolean mayBeWithoutEffect(String callee) {
        return QUESTIONS.contains(callee) || COPIERS.contains(callee) || callee.equals("all")
                || callee.equals("any");
    }

    /** Whether it calls one of Base's predicates, such as {@code isempty}. */
    static boolean isQuestion(Call call, Scopes scopes) {
        String name = baseName(call, scopes);
        // `all(f, xs)` is also a way to run `f` until it fails.
        Node first = call.node().part(1);
        if (name.equals("all") || name.equals("any")) {
            return Nodes.is(first, Kind.BINARY) || Nodes.is(first, Kind.DOT_CALL);
        }
        // A keyword belongs to another method, such as `in(a, b; throw = true)`.
        return QUESTIONS.contains(name) && (call.keywords().isEmpty() || name.equals("isapprox")
                || name.equals("issorted"));
    }

    /** Whether it calls one of Base's functions such as {@code sort}. */
    static boolean isCopier(Call call, Scopes scopes) {
        String name = baseName(call, scopes);
        // `replace(io, text, a => b)` prints.
        return name.equals("replace") ? Nodes.is(call.node().part(2), Kind.BINARY)
                : COPIERS.contains(name);
    }

    /** The callee's name if that is taken from Base, as far as this file shows; else empty. */
    static String baseName(Call call, Scopes scopes) {
        Node callee = call.callee();
        if (callee.kind() == Kind.FIELD) {
            List<String> path = Nodes.path(callee);
            return path.size() == 2 && path.get(0).equals("Base") ? path.get(1) : "";
        }
        Reference reference = scopes.isForeignGlobal(callee) ? scopes.referenceAt(callee) : null;
        return reference == null ? "" : reference.name();
    }

    /** A closing {@code !} is how Julia says that a function changes its argument. */
    static boolean isMutating(@Nullable String function) {
        return function != null && function.length() > 1 && function.endsWith("!");
    }

    /** Spares most calls a look-up, at the cost of the rare type that has no capital. */
    static boolean mayConstruct(Node call) {
        byte[] bytes = call.tree().source().bytes();
        return bytes[call.start()] >= 'A' && bytes[call.start()] <= 'Z';
    }

    static boolean isLiteral(Node node) {
        return switch (node.kind()) {
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR, STRING, QUOTE -> true;
            default -> node.is("nothing") || node.is("missing");
        };
    }
}
