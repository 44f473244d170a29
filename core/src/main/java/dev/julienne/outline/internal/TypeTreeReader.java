package dev.julienne.outline.internal;

import dev.julienne.macro.Macros;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.TypeTree.Sort;
import dev.julienne.outline.Wildcard;
import dev.julienne.scope.Scopes;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the types within one definition into trees. */
public final class TypeTreeReader {
    private final @Nullable Scopes scopes;
    private final @Nullable Evaluator evaluator;
     /** A file spells the same few names again and again, and its outline keeps them all. */
    private final Map<String, TypeTree> bareNames;

    private final List<String> variables = new ArrayList<>(0);

    /** Without scopes, every name but a type variable is taken for a global. */
    public TypeTreeReader(@Nullable Scopes scopes) {
        this(scopes, null, new HashMap<>());
    }

    TypeTreeReader(@Nullable Scopes scopes, @Nullable Evaluator evaluator,
            Map<String, TypeTree> bareNames) {
        this.bareNames = bareNames;
        this.scopes = scopes;
        this.evaluator = evaluator;
    }

    Macros macros() {
        return scopes == null ? Macros.STANDARD : scopes.macros();
    }

    /** Reads parameters, and takes their names for variables from now on. */
    public List<TypeTree> declare(List<TypeParameter> parameters) {
        if (parameters.isEmpty()) {
            return List.of();
        }
        List<TypeTree> trees = new ArrayList<>(parameters.size());
        for (TypeParameter parameter : parameters) {
            String name = parameter.name().name();
            if (name == null) {
                trees.add(TypeTree.UNKNOWN);
                continue;
            }
            TypeTree upper = read(parameter.upper());
            trees.add(TypeTree.of(Sort.PARAMETER, List.of(name), parameter.lower() == null
                    ? List.of(upper) : List.of(upper, read(parameter.lower()))));
            variables.add(name);
        }
        return List.copyOf(trees);
    }

    /** {@link TypeTree#ANY} for null. */
    public TypeTree read(@Nullable Node type) {
        if (type == null) {
            return TypeTree.ANY;
        }
        if (type.kind() == Kind.IDENTIFIER) {
            return identifier(type);
        }
        Node node = Nodes.unwrap(type);
        Node first = node.part(0);
        return switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, FIELD, INTERPOLATION -> name(node);
            case CURLY -> application(node);
            case WHERE -> where(TypeParameter.declaredBy(node), first);
            case UNARY -> node.tree().source().byteAt(node.start()) == '<'
                    ? TypeTree.of(Sort.SUBTYPE, List.of(), List.of(read(first))) : pieces(node);
            case CALL -> TypeTree.of(Sort.CALL, List.of(), readAll(first));
            case QUOTE -> Nodes.isName(first) ? literal(node.text()) : pieces(node);
            case MACRO_CALL, ERROR -> TypeTree.UNKNOWN;
            default -> node.kind().isLeaf() ? literal(node.text()) : pieces(node);
        };
    }

    /** The body with parameters that only it sees, as after {@code const V{T} =}. */
    public TypeTree where(List<TypeParameter> parameters, @Nullable Node body) {
        int outside = variables.size();
        List<TypeTree> children = new ArrayList<>(declare(parameters));
        children.add(0, read(body));
        variables.subList(outside, variables.size()).clear();
        return TypeTree.of(Sort.WHERE, List.of(), children);
    }

    /** Reads a part and those after it. */
    List<TypeTree> readAll(@Nullable Node first) {
        List<TypeTree> trees = new ArrayList<>(2);
        for (Node part = first; part != null; part = part.nextPart()) {
            trees.add(read(part));
        }
        return trees;
    }

    private TypeTree identifier(Node node) {
        String name = Objects.requireNonNull(node.name());
        if (variables.contains(name)) {
            return TypeTree.of(Sort.VARIABLE, List.of(name), List.of());
        } else if (isLocal(node)) {
            return TypeTree.UNKNOWN;
        }
        TypeTree tree = bareNames.get(name);
        if (tree == null) {
            tree = TypeTree.named(List.of(name));
            bareNames.put(name, tree);
        }
        return tree;
    }

    private TypeTree name(Node node) {
        Node root = node;
        while (root != null && root.kind() == Kind.FIELD) {
            root = root.part(0);
        }
        String first = root == null ? null : root.name();
        if (first != null && variables.contains(first)) {
            return node.kind() == Kind.FIELD ? TypeTree.UNKNOWN
                    : TypeTree.of(Sort.VARIABLE, List.of(first), List.of());
        } else if (root == null || (first != null && isLocal(root))) {
            return TypeTree.UNKNOWN;
        }
        List<String> path = first != null && node.kind() != Kind.FIELD ? List.of(first)
                : evaluator == null ? Nodes.path(node) : evaluator.path(node);
        for (String step : path) {
            if (step.isEmpty() || step.indexOf(Wildcard.HOLE) >= 0) {
                return TypeTree.UNKNOWN;
            }
        }
        if (path.isEmpty()) {
            return TypeTree.UNKNOWN;
        }
        // A spliced value may be a number, or the name of a type variable.
        String only = path.size() == 1 && first == null ? path.get(0) : null;
        if (only != null && Character.isDigit(only.charAt(0))) {
            return literal(only);
        }
        return only != null && variables.contains(only)
                ? TypeTree.of(Sort.VARIABLE, path, List.of()) : TypeTree.named(path);
    }

    private boolean isLocal(Node name) {
        return scopes != null && FileTables.of(scopes).isLocal(FlatTree.idOf(name));
    }

    private TypeTree application(Node curly) {
        TypeTree head = read(curly.part(0));
        return head.sort() == Sort.NAME
                ? TypeTree.of(Sort.APPLICATION, head.path(), readAll(curly.part(1)))
                : pieces(curly);
    }

    private TypeTree pieces(Node node) {
        List<TypeTree> pieces = new ArrayList<>();
        for (Node child : node.children()) {
            boolean isTrailingComma = child.is(",") && child.nextPart() == null;
            if (child.kind() == Kind.PARENS) {
                pieces.addAll(List.of(literal("("), read(child), literal(")")));
            } else if (!isTrailingComma) {
                pieces.add(read(child));
            }
        }
        return TypeTree.of(Sort.EXPRESSION, List.of(), pieces);
    }

    private static TypeTree literal(String text) {
        return TypeTree.of(Sort.LITERAL, List.of(text), List.of());
    }
}
