package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.internal.Literals;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives expressions their types. */
public final class Inference implements Types {
    /** A chain of variables, each made from the one before, may be as long as a file. */
    private static final int DEEPEST = 30;
    /** No global is under more modules than this. */
    private static final int LONGEST_PATH = 6;

    final Scopes scopes;
    final TypeResolver resolver;
    private final VariableTypes variables = new VariableTypes(this);
    private final CompoundTypes compounds = new CompoundTypes(this);
    private final MethodTables tables;
    private final Map<Binding, Ty> globals = new HashMap<>();
    private final Map<Binding, TypeResolver.Referent> referents = new HashMap<>();
    private int depth;

    public Inference(Scopes scopes, PackageView view) {
        this.scopes = scopes;
        resolver = new TypeResolver(view);
        tables = new MethodTables(this, resolver);
    }

    @Override
    public Ty typeOf(Binding variable) {
        return variable.isGlobal() ? typeOfGlobal(variable.origin()) : variables.atFirst(variable);
    }

    @Override
    public @Nullable MethodTable methodsOf(Node callee) {
        return tables.of(callee);
    }

    @Override
    public List<Method> implicitConstructors(Global type) {
        Ty own = resolver.definitionOf(type).type();
        return own == null || own.named == null ? List.of() : Constructors.implicit(own.named);
    }

    @Override
    public Ty typeOf(@Nullable Node expression) {
        if (expression == null || depth > DEEPEST) {
            return Ty.UNKNOWN;
        }
        depth++;
        Ty type = infer(expression);
        depth--;
        return type;
    }

    private Ty infer(Node node) {
        return switch (node.kind()) {
            case IDENTIFIER, VAR_NAME -> typeOfName(node);
            case PARENS -> typeOf(node.part(0));
            case TYPED -> node.part(1) == null ? Ty.UNKNOWN : resolve(node.part(1));
            case FIELD -> typeOfField(node);
            case CALL -> tables.resultOf(node);
            case CURLY, WHERE -> singleton(resolve(node));
            case INDEX -> compounds.ofIndex(node);
            case VECTOR -> compounds.ofVector(node);
            case COMPREHENSION -> resolver.standard("Array");
            case TYPED_COMPREHENSION -> resolver.standard("Array", resolve(node.part(0)));
            case TUPLE -> compounds.ofTuple(node);
            case LAMBDA -> resolver.standard("Function").asBound();
            case BINARY -> compounds.ofOperation(node);
            case RANGE -> compounds.ofRange(node);
            case STRING_MACRO -> compounds.ofPrefixed(node);
            default -> {
                String literal = Literals.typeOf(node);
                yield literal == null ? Ty.UNKNOWN : resolver.standard(literal);
            }
        };
    }

    /** {@code Type{T}}, whose only value is {@code T}. */
    Ty singleton(Ty type) {
        return type.isKnown() || type.isAny() ? resolver.standard("Type", type) : Ty.UNKNOWN;
    }

    private Ty typeOfName(Node name) {
        Reference reference = scopes.referenceAt(name);
        if (reference == null) {
            return Ty.UNKNOWN;
        } else if (!reference.binding().isGlobal()) {
            return variables.at(reference);
        }
        return isSurelyGlobal(reference) ? typeOfGlobal(reference) : Ty.UNKNOWN;
    }

    /** A macro in sight may make a local of the name. */
    private static boolean isSurelyGlobal(Reference reference) {
        return reference.doubt() == Doubt.NONE;
    }

    private Ty typeOfGlobal(Reference reference) {
        Ty type = globals.get(reference.binding());
        if (type == null) {
            type = typeOf(globalAt(List.of(reference.name()), reference.node()));
            globals.put(reference.binding(), type);
        }
        return type;
    }

    private Ty typeOf(@Nullable Global global) {
        if (global == null) {
            return Ty.UNKNOWN;
        } else if (GlobalFacts.isFunction(global, resolver.view)) {
            return resolver.standard("Function").asBound();
        }
        TypeResolver.Referent definition = resolver.followAliases(resolver.definitionOf(global));
        TypeTree value = definition.value();
        if (value == null || value.sort() != TypeTree.Sort.CALL) {
            return singleton(resolver.apply(definition, List.of()));
        }
        return tables.constructed(resolver.resolve(
                value.children().get(0), TypeScope.of(definition.module(), List.of())), -1);
    }

    /** What a path surely means at a node. An unknown macro may define a name that Base has. */
    @Nullable Global globalAt(List<String> path, Node node) {
        JuliaModule module = moduleAt(node);
        Global global = resolver.globalOf(path, module);
        if (global != null && path.size() == 1 && global.owner().isStandard()) {
            for (Located<Declaration> own : module.declarations(path.get(0))) {
                if (own.entry().origin() == Declaration.Origin.GUESSED
                        && own.entry().method() == null && !isConstructorName(global)) {
                    return null;
                }
            }
        }
        return global;
    }

    private boolean isConstructorName(Global global) {
        return resolver.definitionOf(global).type() != null;
    }

    JuliaModule moduleAt(Node node) {
        return resolver.view.moduleAt(node.start());
    }

    /** The reference of the first name in {@code a.b.c}, or of a bare name. */
    @Nullable Reference rootOf(Node path) {
        Node root = path;
        for (int i = 0; i < LONGEST_PATH && root != null && root.kind() == Kind.FIELD; i++) {
            root = root.part(0);
        }
        return root != null && Nodes.isName(root) ? scopes.referenceAt(root) : null;
    }

    private Ty typeOfField(Node field) {
        Ty owner = typeOf(field.part(0));
        if (owner.isKnown()) {
            Node name = field.part(1);
            return name != null && name.kind() == Kind.IDENTIFIER
                    ? owner.propertyType(String.valueOf(name.name())) : Ty.UNKNOWN;
        }
        Reference root = rootOf(field);
        return root != null && root.binding().isGlobal() && isSurelyGlobal(root)
                ? typeOf(globalAt(Nodes.path(field), field)) : Ty.UNKNOWN;
    }

    @Override
    public Ty resolve(@Nullable Node type) {
        if (type == null) {
            return Ty.UNKNOWN;
        }
        Ty plain = type.kind() == Kind.IDENTIFIER ? definitionOf(type).type() : null;
        if (plain != null && !plain.isA("Union")) {
            return plain;
        }
        TypeTreeReader reader = new TypeTreeReader(scopes);
        TypeTree tree = reader.read(type);
        if (tree.isExact()) {
            return resolver.resolve(tree, TypeScope.of(moduleAt(type), List.of()));
        }
        TypeScope scope = scopeAt(type, reader);
        return resolver.resolve(reader.read(type), scope);
    }

    /** Declares to a reader the type parameters of each definition around a node. */
    TypeScope scopeAt(Node node, TypeTreeReader reader) {
        List<TypeParameter> parameters = new ArrayList<>();
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            FunctionDefinition function = scopes.functionAt(outer);
            TypeDefinition type = TypeDefinition.of(outer);
            parameters.addAll(0, function != null ? function.signature().typeParameters()
                    : type != null ? type.typeParameters() : List.of());
        }
        return TypeScope.of(moduleAt(node), reader.declare(parameters));
    }

    /** What a name or a path is defined as, if it surely is a global. */
    TypeResolver.Referent definitionOf(Node path) {
        Reference root = rootOf(path);
        if (root == null || !root.binding().isGlobal()) {
            return TypeResolver.Referent.NONE;
        }
        boolean isBare = path.kind() != Kind.FIELD;
        TypeResolver.Referent referent = isBare ? referents.get(root.binding()) : null;
        if (referent == null) {
            referent =
                    resolver.followAliases(resolver.definitionOf(Nodes.path(path), moduleAt(path)));
            if (isBare) {
                referents.put(root.binding(), referent);
            }
        }
        return referent;
    }

    @Override
    public Ty standard(String name) {
        return resolver.standard(name);
    }

    @Override
    public int parameterCount(Node type) {
        return TypeApplications.parameterCount(definitionOf(type), resolver);
    }

    @Override
    public Feasibility fitsParameter(Node type, int index, Node argument) {
        Ty bound = TypeApplications.bound(definitionOf(type), index);
        return bound.isKnown() && TypeApplications.isOutside(resolve(argument), bound)
                ? Feasibility.IMPOSSIBLE : Feasibility.POSSIBLE;
    }
}
