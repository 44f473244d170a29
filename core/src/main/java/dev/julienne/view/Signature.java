package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The head of a method, macro or closure, or a call that a docstring shows as one. */
public final class Signature {
    private final List<Parameter> positional = new ArrayList<>(4);
    private final List<Parameter> keywords = new ArrayList<>();
    private final List<TypeParameter> typeParameters = new ArrayList<>();
    private final Node head;
    private @Nullable Node call;
    private @Nullable Node callee;
    private @Nullable Node returnType;

    private Signature(Node head) {
        this.head = head;
    }

    /** Reads a head such as {@code f(x::T)::R where {T}}, {@code a + b} or a bare name. */
    public static Signature of(Node head) {
        Signature signature = new Signature(head);
        Node core = signature.strip(head);
        switch (core.kind()) {
            case CALL -> {
                signature.callee = core.part(0);
                signature.addAll(core.part(1));
            }
            case BINARY, UNARY, RANGE -> {
                signature.callee = core.operator();
                signature.addAll(core.part(0));
            }
            case TUPLE, PAREN_BLOCK -> signature.addList(core);
            default -> {
                signature.callee = core;
                return signature;
            }
        }
        signature.call = core;
        return signature;
    }

    /** Reads what stands before {@code ->}, or an anonymous {@code function}'s parentheses. */
    static Signature ofClosure(Node head) {
        Signature signature = new Signature(head);
        // In `x::Int -> x`, the type is the argument's.
        Node inner = Nodes.unwrap(head);
        Node core = inner.kind() == Kind.TYPED && !Nodes.is(inner.part(0), Kind.TUPLE)
                && !Nodes.is(inner.part(0), Kind.PARENS) ? inner : signature.stripOutside(inner);
        core = head.kind() == Kind.PARENS && core.equals(inner) ? head : core;
        signature.call = core;
        if (core.kind() == Kind.TUPLE || core.kind() == Kind.PAREN_BLOCK) {
            signature.addList(core);
        } else {
            signature.positional.add(Parameter.of(core));
        }
        return signature;
    }

    static Signature ofDoBlock(Node block) {
        Signature signature = new Signature(block);
        signature.call = block;
        for (Node part = block.part(1); part != null; part = part.nextPart()) {
            if (part.nextPart() != null || part.kind() != Kind.BLOCK) {
                signature.positional.add(Parameter.of(part));
            }
        }
        return signature;
    }

    private Node strip(Node head) {
        Node node = stripOutside(head);
        while (node.kind() == Kind.PARENS && !Nodes.unwrap(node).equals(node)) {
            node = stripOutside(Nodes.unwrap(node));
        }
        return node;
    }

    /** Takes off each {@code where} and the return type. */
    private Node stripOutside(Node head) {
        Node node = head;
        for (Node left = node.part(0); left != null; left = node.part(0)) {
            if (node.kind() == Kind.WHERE) {
                typeParameters.addAll(TypeParameter.declaredBy(node));
            } else if (node.kind() == Kind.TYPED && left.nextPart() != null) {
                returnType = left.nextPart();
            } else {
                break;
            }
            node = left;
        }
        return node;
    }

    private void addList(Node list) {
        Node first = list.part(0);
        if (list.kind() == Kind.TUPLE || first == null) {
            addAll(first);
            return;
        }
        // `(x; k = 1) -> x` has the shape of a block.
        positional.add(Parameter.of(first));
        addKeywords(first.nextPart());
    }

    private void addAll(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            if (part.kind() == Kind.PARAMETERS) {
                addKeywords(part.part(0));
            } else {
                positional.add(Parameter.of(part));
            }
        }
    }

    private void addKeywords(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            keywords.add(Parameter.of(part));
        }
    }

    /** All of it, with its return type and each {@code where}; for a {@code do}, the whole node. */
    public Node head() {
        return head;
    }

    /** The part that has the arguments; null for a bare name, as in {@code function f end}. */
    public @Nullable Node call() {
        return call;
    }

    /** {@code f}, {@code A.f}, {@code T{S}}, {@code (f::F)} or an operator; null for a closure. */
    public @Nullable Node callee() {
        return callee;
    }

    /** The function's name without its module; null if it is computed or absent. */
    public @Nullable String name() {
        return Nodes.lastName(callee);
    }

    /** The object in {@code (f::F)(x)}, which is an argument too. */
    public @Nullable Parameter self() {
        Node object = callee == null || call == null || callee.kind() == Kind.IDENTIFIER ? null
                : Nodes.unwrap(callee);
        return object != null && MacroCall.undecorated(object).kind() == Kind.TYPED
                ? Parameter.of(object) : null;
    }

    public List<Parameter> positional() {
        return positional;
    }

    public List<Parameter> keywords() {
        return keywords;
    }

    /** The {@link #self}, the positional parameters and the keywords. */
    public List<Parameter> parameters() {
        Parameter self = self();
        if (self == null && keywords.isEmpty()) {
            return new ArrayList<>(positional);
        }
        List<Parameter> all = new ArrayList<>();
        if (self != null) {
            all.add(self);
        }
        all.addAll(positional);
        all.addAll(keywords);
        return all;
    }

    /** The nodes that name its arguments, in order, those in a destructured tuple included. */
    public List<Node> argumentNames() {
        List<Node> names = new ArrayList<>();
        for (Parameter parameter : parameters()) {
            names.addAll(parameter.names());
        }
        return names;
    }

    /** Those of every {@code where}, outermost first: a bound sees the ones before it. */
    public List<TypeParameter> typeParameters() {
        return typeParameters;
    }

    public @Nullable Node returnType() {
        return returnType;
    }

    /** The fewest positional arguments that it takes. */
    public int leastArguments() {
        int count = 0;
        for (Parameter parameter : positional) {
            count += parameter.defaultValue() == null && !parameter.isVariadic() ? 1 : 0;
        }
        return count;
    }

    /** The most positional arguments that it takes, which may be {@link Integer#MAX_VALUE}. */
    public int mostArguments() {
        for (Parameter parameter : positional) {
            if (parameter.isVariadic()) {
                return Integer.MAX_VALUE;
            }
        }
        return positional.size();
    }
}
