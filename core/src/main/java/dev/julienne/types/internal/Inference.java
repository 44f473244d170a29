package dev.julienne.types.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.internal.Literals;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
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
    private static final int DEEPEST = 60;

    final Scopes scopes;
    final TypeResolver resolver;
    private final VariableTypes variables = new VariableTypes(this);
    private final MethodTables tables = new MethodTables(this);
    private final Map<Binding, Type> globals = new HashMap<>();
    private final List<Node> generators = new ArrayList<>(0);
    private final List<Node> labels = new ArrayList<>(0);
    private boolean areMacrosFound;
    private int depth;

    public Inference(Scopes scopes, PackageView view) {
        this.scopes = scopes;
        resolver = new TypeResolver(view, scopes.macros());
    }

    @Override
    public Type typeOf(Binding variable) {
        return variable.isGlobal() ? typeOfGlobal(variable.origin()) : variables.atFirst(variable);
    }

    @Override
    public @Nullable MethodTable methodsOf(Node callee) {
        return tables.of(callee);
    }

    @Override
    public List<Method> implicitConstructors(Global type) {
        Type own = resolver.definitionOf(type).type();
        return own == null || own.named == null ? List.of() : Constructors.implicit(own.named);
    }

    @Override
    public Type typeOf(@Nullable Node expression) {
        if (expression == null || depth > DEEPEST) {
            return Type.UNKNOWN;
        }
        depth++;
        Type type = infer(expression);
        depth--;
        return type;
    }

    private Type infer(Node node) {
        return switch (node.kind()) {
            case IDENTIFIER, VAR_NAME -> typeOfName(node);
            case PARENS -> typeOf(node.part(0));
            case TYPED -> node.part(1) == null ? Type.UNKNOWN : resolve(node.part(1));
            case FIELD -> typeOfField(node);
            case CALL -> tables.resultOf(node);
            case CURLY, WHERE -> singleton(resolve(node));
            case INDEX -> typeOfIndex(node);
            case VECTOR -> typeOfVector(node);
            case COMPREHENSION -> resolver.standard("Array");
            case TYPED_COMPREHENSION -> resolver.standard("Array", resolve(node.part(0)));
            case TUPLE -> typeOfTuple(node);
            case LAMBDA -> resolver.standard("Function").asBound();
            case BINARY -> typeOfOperation(node);
            case RANGE -> typeOfRange(node);
            case STRING_MACRO -> typeOfPrefixed(node);
            default -> {
                String literal = Literals.typeOf(node);
                yield literal == null ? Type.UNKNOWN : resolver.standard(literal);
            }
        };
    }

    /** {@code Type{T}}, whose only value is {@code T}. */
    Type singleton(Type type) {
        return type.isKnown() || type.isAny() ? resolver.standard("Type", type) : Type.UNKNOWN;
    }

    private Type typeOfName(Node name) {
        Reference reference = scopes.referenceAt(name);
        if (reference == null) {
            return Type.UNKNOWN;
        } else if (!reference.binding().isGlobal()) {
            return variables.at(reference);
        }
        return isSurelyGlobal(reference) ? typeOfGlobal(reference) : Type.UNKNOWN;
    }

    /** A macro in sight may make a local of the name. */
    private static boolean isSurelyGlobal(Reference reference) {
        return reference.doubt() == Doubt.NONE;
    }

    private Type typeOfGlobal(Reference reference) {
        Type type = globals.get(reference.binding());
        if (type == null) {
            type = typeOf(globalAt(List.of(reference.name()), reference.node()));
            globals.put(reference.binding(), type);
        }
        return type;
    }

    private Type typeOf(@Nullable Global global) {
        if (global == null) {
            return Type.UNKNOWN;
        } else if (resolver.isFunction(global)) {
            return resolver.standard("Function").asBound();
        }
        TypeResolver.Definition definition = resolver.followAliases(resolver.definitionOf(global));
        TypeTree value = definition.value();
        if (value == null || value.sort() != TypeTree.Sort.CALL) {
            return singleton(resolver.apply(definition, List.of()));
        }
        return tables.constructed(resolver.resolve(
                value.children().get(0), TypeScope.of(definition.module(), List.of())), -1);
    }

    /** Whether a node holds a {@code @generated}. */
    boolean holdsGenerator(Node node) {
        findMacros();
        return holdsAny(node, generators);
    }

    /** Whether a node holds a {@code @label}. */
    boolean holdsLabel(Node node) {
        findMacros();
        return holdsAny(node, labels);
    }

    private static boolean holdsAny(Node node, List<Node> calls) {
        for (int i = 0; i < calls.size(); i++) {
            if (Nodes.contains(node, calls.get(i))) {
                return true;
            }
        }
        return false;
    }

    private void findMacros() {
        if (!areMacrosFound) {
            areMacrosFound = true;
            for (Node call : scopes.root().node().tree().nodesOf(Kind.MACRO_CALL)) {
                Macro macro = scopes.macros().of(call);
                if (macro != null && macro.has(Trait.GENERATOR)) {
                    generators.add(call);
                } else if (macro != null && macro.has(Treatment.LABEL)) {
                    labels.add(call);
                }
            }
        }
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
        while (root != null && root.kind() == Kind.FIELD) {
            root = root.part(0);
        }
        return root != null && Nodes.isName(root) ? scopes.referenceAt(root) : null;
    }

    private Type typeOfField(Node field) {
        Type owner = typeOf(field.part(0));
        if (owner.isKnown()) {
            Node name = field.part(1);
            return name != null && name.kind() == Kind.IDENTIFIER
                    ? owner.propertyType(String.valueOf(name.name())) : Type.UNKNOWN;
        }
        Reference root = rootOf(field);
        return root != null && root.binding().isGlobal() && isSurelyGlobal(root)
                ? typeOf(globalAt(Nodes.path(field), field)) : Type.UNKNOWN;
    }

    private Type typeOfIndex(Node node) {
        Type owner = typeOf(node.part(0));
        if (!owner.isKnown()) {
            return Type.UNKNOWN;
        } else if (owner.isA("Type")) {
            // `Int[1, 2]` is a vector, but a package may give its own types another meaning.
            Type element = owner.instanceType();
            boolean isVector = node.part(1) == null
                    || (element.named != null && element.named.isStandard());
            return isVector ? resolver.standard("Vector", element) : Type.UNKNOWN;
        }
        List<Type> indices = new ArrayList<>(2);
        for (Node index = node.part(1); index != null; index = index.nextPart()) {
            indices.add(index.is("end") || index.is("begin")
                    ? resolver.standard("Int") : typeOf(index));
        }
        return Containers.itemOf(owner, indices);
    }

    /** Mixed elements are promoted, so only literals of one type tell the vector's. */
    private Type typeOfVector(Node vector) {
        Node first = vector.part(0);
        String element = first == null ? "Any" : Literals.typeOf(first);
        for (Node item = first; item != null && element != null; item = item.nextPart()) {
            element = element.equals(Literals.typeOf(item)) ? element : null;
        }
        Type type = element == null ? Type.UNKNOWN : resolver.standard(element);
        boolean isExact = type.isAny() || (type.named != null && !type.named.isAbstract());
        return resolver.standard("Vector", isExact ? type : type.asBound());
    }

    private Type typeOfTuple(Node tuple) {
        List<Call.Keyword> fields = Call.fieldsOf(tuple);
        List<Type> types = new ArrayList<>();
        if (fields.isEmpty()) {
            for (Node item = tuple.part(0); item != null; item = item.nextPart()) {
                if (item.kind() == Kind.PARAMETERS || item.kind() == Kind.INTERPOLATION) {
                    return Type.UNKNOWN;
                }
                types.add(typeOf(item));
            }
            return resolver.standard("Tuple").withArguments(types);
        }
        List<String> names = new ArrayList<>();
        for (Call.Keyword field : fields) {
            Node name = field.name();
            if (name == null) {
                return resolver.standard("NamedTuple");
            }
            names.add(String.valueOf(name.name()));
            types.add(typeOf(field.value()));
        }
        return resolver.standard("NamedTuple").withFields(names, types);
    }

    private Type typeOfOperation(Node node) {
        Node sign = node.operator();
        String name = sign == null ? "" : String.valueOf(sign.name());
        return switch (name) {
            case "===", "!==", "isa" -> resolver.standard("Bool");
            case "=>" -> resolver.standard("Pair");
            case "<", "<=", ">", ">=", "≤", "≥", "==", "!=" -> comparisonResult(name);
            default -> Type.UNKNOWN;
        };
    }

    /** A package for symbolic work may make anything of a comparison. */
    private Type comparisonResult(String operator) {
        for (Program program : resolver.ownPrograms) {
            if (!program.declarationsNamed(operator).isEmpty()) {
                return Type.UNKNOWN;
            }
        }
        return resolver.standard("Bool").guessedIf(true);
    }

    private Type typeOfRange(Node range) {
        for (Node bound = range.part(0); bound != null; bound = bound.nextPart()) {
            if (!typeOf(bound).isA("Integer")) {
                return Type.UNKNOWN;
            }
        }
        return resolver.standard("AbstractRange", resolver.standard("Integer").asBound());
    }

    private Type typeOfPrefixed(Node literal) {
        Node prefix = literal.part(0);
        String name = prefix == null ? null
                : prefix.is("v") ? "VersionNumber" : prefix.is("r") ? "Regex" : null;
        Global macro = name == null ? null : resolver.globalOf(
                List.of(MacroCall.nameOfPrefix(literal)), moduleAt(literal));
        return name != null && macro != null && macro.owner().isStandard()
                ? resolver.standard(name) : Type.UNKNOWN;
    }

    @Override
    public Type resolve(@Nullable Node type) {
        if (type == null) {
            return Type.UNKNOWN;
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
    TypeResolver.Definition definitionOf(Node path) {
        Reference root = rootOf(path);
        List<String> names =
                root != null && root.binding().isGlobal() ? Nodes.path(path) : List.of();
        return names.isEmpty() ? TypeResolver.Definition.NONE
                : resolver.followAliases(resolver.definitionOf(names, moduleAt(path)));
    }

    @Override
    public int parameterCount(Node type) {
        TypeResolver.Definition definition = definitionOf(type);
        Type direct = definition.type();
        NamedType named = direct == null ? null : direct.named;
        TypeTree value = definition.value();
        if (named != null) {
            boolean isVariadic = named.isStandard()
                    && StandardTypes.list("any parameters").contains(named.name());
            return isVariadic || !named.macros.keepsDefinition()
                    ? -1 : named.declaration.parameters().size();
        } else if (value == null || value.sort() != TypeTree.Sort.WHERE) {
            return -1;
        }
        // After an alias's own parameters come those that its body leaves free.
        Type body = resolver.apply(definition, List.of());
        boolean isComplete = body.named != null && body.named.macros.keepsDefinition()
                && value.children().get(0).sort() != TypeTree.Sort.WHERE
                && (definition.module() == null || isWrittenOut(value.children().get(0), body));
        return isComplete ? value.children().size() - 1 : -1;
    }

    @Override
    public Feasibility fitsParameter(Node type, int index, Node argument) {
        Type direct = definitionOf(type).type();
        NamedType named = direct == null ? null : direct.named;
        if (named == null || !named.macros.keepsDefinition()
                || index >= named.declaration.parameters().size()) {
            return Feasibility.POSSIBLE;
        }
        List<TypeTree> bounds = named.declaration.parameters().get(index).children();
        if (bounds.isEmpty() || bounds.get(0).equals(TypeTree.ANY)) {
            return Feasibility.POSSIBLE;
        }
        // A type variable is checked only when it has a value.
        Type given = resolve(argument);
        boolean isSure = !given.isBound && (given.named == null || !given.named.mayChange());
        return isSure && Subtyping.exceeds(given, named.resolve(bounds.get(0), List.of()))
                ? Feasibility.IMPOSSIBLE : Feasibility.POSSIBLE;
    }

    private static boolean isWrittenOut(TypeTree body, Type type) {
        for (TypeTree argument : body.children()) {
            if (argument.sort() == TypeTree.Sort.SUBTYPE) {
                return false;
            }
        }
        return type.named != null && body.name().equals(type.name()) && !type.named.isStandard()
                && body.children().size() == type.named.declaration.parameters().size();
    }
}
