package dev.julienne.types.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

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
import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives expressions their types. */
public final class Inference implements Types {
    /** A chain of variables, each made from the one before, may be as long as a file. */
    private static final int DEEPEST = 30;
    /** No global is under more modules than this. */
    private static final int LONGEST_PATH = 6;

    final Scopes scopes;
    final TypeResolver resolver;
    final FileTables rows;
    final Items items = new Items(this);
    private final PackageView view;
    private final VariableTypes variables;
    private final CompoundTypes compounds = new CompoundTypes(this);
    private final MethodTables tables;
     // These two are by a global's row.
    private final @Nullable Ty[] globals;
    private final TypeResolver.@Nullable Referent[] referents;
    private int depth;

    public Inference(Scopes scopes, PackageView view) {
        this.scopes = scopes;
        this.view = view;
        rows = FileTables.of(scopes);
        resolver = view.programFact(TypeResolver.class, TypeResolver::new);
        variables = new VariableTypes(this);
        globals = new Ty[rows.bindings.size()];
        referents = new TypeResolver.Referent[globals.length];
        tables = new MethodTables(this);
    }

    @Override
    public Ty typeOf(Binding variable) {
        Reference origin = variable.origin();
        return variable.isGlobal() ? typeOfGlobal(origin.name(), moduleAt(origin.node()))
                : variables.atFirst(variable);
    }

    @Override
    public @Nullable MethodTable methodsOf(Node callee) {
        return tables.of(callee);
    }

    @Override
    public List<Call> callsWithMethods() {
        return tables.calls();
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
            case CALL -> {
                Ty ofBase = items.resultOf(node);
                yield ofBase.isKnown() ? ofBase : tables.resultOf(node);
            }
            case CURLY, WHERE -> singleton(resolve(node));
            case INDEX -> compounds.ofIndex(node);
            case VECTOR -> compounds.ofVector(node);
            // It takes after what it goes through, which may be a package's kind of array.
            case COMPREHENSION -> resolver.standard("Array").guessedIf(true);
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
        int reference = rows.referenceOf(FlatTree.idOf(name));
        if (reference == NONE) {
            return Ty.UNKNOWN;
        }
        int binding = rows.references.bindings[reference];
        if (!rows.bindings.has(binding, BindingTable.GLOBAL)) {
            return variables.at(name, binding);
        } else if (rows.doubtOf(reference) != Doubt.NONE) {
            return Ty.UNKNOWN;
        }
        Ty type = globals[binding];
        if (type == null) {
            type = typeOfGlobal(rows.nameOf(reference), moduleAt(name));
            globals[binding] = type;
        }
        return type;
    }

    /** A macro in sight may make a local of the name. */
    private static boolean isSurelyGlobal(Reference reference) {
        return reference.doubt() == Doubt.NONE;
    }

    private Ty typeOfGlobal(String name, JuliaModule module) {
        NameFacts facts = resolver.factsOf(module, name);
        Ty type = facts.valueType;
        if (type == null) {
            type = typeOf(globalIn(module, List.of(name)));
            facts.valueType = type;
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

    /** What a path surely means. An unknown macro may define a name that Base has. */
    @Nullable Global globalIn(JuliaModule module, List<String> path) {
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
        return view.moduleAt(node.start());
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
                ? typeOf(globalIn(moduleAt(field), Nodes.path(field))) : Ty.UNKNOWN;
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
        if (path.kind() == Kind.FIELD) {
            Reference root = rootOf(path);
            return root == null || !root.binding().isGlobal() ? TypeResolver.Referent.NONE
                    : resolver.followAliases(
                            resolver.definitionOf(Nodes.path(path), moduleAt(path)));
        }
        int binding = Nodes.isName(path) ? rows.globalOf(FlatTree.idOf(path)) : NONE;
        if (binding == NONE) {
            return TypeResolver.Referent.NONE;
        }
        TypeResolver.Referent referent = referents[binding];
        if (referent == null) {
            referent = resolver.originalOf(String.valueOf(path.name()), moduleAt(path));
            referents[binding] = referent;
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
                && !hasVariable(argument) ? Feasibility.IMPOSSIBLE : Feasibility.POSSIBLE;
    }

    /** Julia does not check {@code Complex{T}} against a bound while {@code T} is free. */
    private boolean hasVariable(Node type) {
        boolean has = Nodes.isName(type) && rows.isLocal(FlatTree.idOf(type));
        for (Node part = type.part(0); part != null && !has; part = part.nextPart()) {
            has = hasVariable(part);
        }
        return has;
    }
}
