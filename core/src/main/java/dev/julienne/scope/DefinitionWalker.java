package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Import;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeDefinition;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks functions, types, modules and imports. */
final class DefinitionWalker {
    private static final Set<String> IN_MACRO = Set.of("__module__", "__source__");
    private static final Set<String> IN_STRUCT = Set.of("new");

    private final Walker walker;
    private final Recorder out;

    DefinitionWalker(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
    }

    void function(int id, Binding.@Nullable Sort declares) {
        Node node = out.tree.node(id);
        FunctionDefinition function = FunctionDefinition.of(node);
        if (function == null) {
            return;
        }
        out.tables.functions.add(id);
        Set<String> supplied = walker.supplied;
        walker.supplied = function.isMacro() ? IN_MACRO : supplied;
        method(node, function.signature(), function.body(), declares);
        walker.supplied = supplied;
    }

    void method(Node node, Signature signature, @Nullable Node body,
            Binding.@Nullable Sort declares) {
        Node callee = signature.callee();
        Node name = callee == null ? null : Nodes.unwrap(callee);
        boolean isNamed = name != null && Nodes.isName(name);
        if (name != null && isNamed) {
            define(name, node.kind() == Kind.MACRO, declares);
        }
        if (signature.call() == null) {
            walker.walk(isNamed ? null : name);
            walker.walk(body);
            return;
        }
        int outer = out.open(Scope.Sort.FUNCTION, node);
        out.flow(FlowEvent.FORK);
        new SignatureWalker(walker, out, signature).walk(isNamed ? name : null);
        out.startBody();
        walker.walk(signature.returnType());
        walker.walk(body);
        out.flow(FlowEvent.EXIT);
        out.flow(FlowEvent.JOIN_OPTIONAL);
        out.place = outer;
    }

    private void define(Node name, boolean isMacro, Binding.@Nullable Sort declares) {
        if (isMacro) {
            out.add("@" + name.name(), name, Role.DEFINE);
            walker.macros.redefine("@" + name.name());
        } else {
            out.add(FlatTree.idOf(name), Role.DEFINE,
                    declares != null ? declares : constructorSort(name));
        }
    }

    /** An inner constructor is a method of the type; a struct's other functions are local. */
    private Binding.@Nullable Sort constructorSort(Node name) {
        TypeDefinition type = out.scopes.sort(out.scope()) == Scope.Sort.TYPE
                ? TypeDefinition.of(out.tree.node(out.scopes.nodes.get(out.scope())).parent())
                : null;
        return type != null && Objects.equals(type.name().name(), name.name())
                ? Binding.Sort.GLOBAL : null;
    }

    void typeParameter(TypeParameter parameter) {
        walker.walk(parameter.lower());
        walker.walk(parameter.upper());
        walker.targets.target(parameter.name(), Role.BIND, Binding.Sort.TYPE_PARAMETER);
    }

    void where(Node node) {
        int outer = out.open(Scope.Sort.TYPE, node);
        for (TypeParameter parameter : TypeParameter.declaredBy(node)) {
            typeParameter(parameter);
        }
        walker.walk(node.part(0));
        out.place = outer;
    }

    void type(Node node) {
        TypeDefinition type = TypeDefinition.of(node);
        if (type == null) {
            return;
        }
        walker.targets.target(type.name(), Role.DEFINE, Binding.Sort.GLOBAL);
        int outer = out.open(Scope.Sort.TYPE, node);
        for (TypeParameter parameter : type.typeParameters()) {
            typeParameter(parameter);
        }
        walker.walk(type.supertype());
        List<TypeDefinition.Field> fields = new ArrayList<>();
        List<Node> statements = new ArrayList<>();
        walker.walk(type.body() == null ? node.part(1) : null);
        members(type.body(), fields, statements);
        defaults(node, fields);
        out.place = outer;
        if (!statements.isEmpty()) {
            constructors(Objects.requireNonNull(type.body()), statements);
        }
    }

    /** An inner constructor does not see the type's parameters: it needs its own {@code where}. */
    private void constructors(Node body, List<Node> statements) {
        int outer = out.open(Scope.Sort.TYPE, body);
        Set<String> supplied = walker.supplied;
        walker.supplied = IN_STRUCT;
        for (Node statement : statements) {
            walker.walk(statement);
        }
        walker.supplied = supplied;
        out.place = outer;
    }

    private void members(@Nullable Node block, List<TypeDefinition.Field> fields,
            List<Node> statements) {
        for (Node part = block == null ? null : block.part(0); part != null;
                part = part.nextPart()) {
            TypeDefinition.Field field = TypeDefinition.Field.of(part);
            Node inner = MacroCall.undecorated(part);
            if (field != null) {
                fields.add(field);
                walker.walk(part.kind() == Kind.DOCUMENTED ? part.part(0) : null);
                walker.walk(field.name().kind() == Kind.INTERPOLATION ? field.name() : null);
                walker.quotes.quoted(part.kind() == Kind.MACRO_CALL ? part.part(0) : null);
                walker.walk(field.type());
            } else if (inner.kind() == Kind.IF || inner.kind() == Kind.BEGIN) {
                memberBlocks(inner, fields, statements);
            } else {
                statements.add(part);
            }
        }
    }

    /** Fields may stand in {@code begin}, and in the branches of {@code @static if}. */
    private void memberBlocks(Node construct, List<TypeDefinition.Field> fields,
            List<Node> statements) {
        for (Node part = construct.part(0); part != null; part = part.nextPart()) {
            switch (part.kind()) {
                case BLOCK -> members(part, fields, statements);
                case ELSEIF, ELSE -> memberBlocks(part, fields, statements);
                default -> walker.walk(part);
            }
        }
    }

    /** Under {@code @kwdef}, a default sees the fields before it. */
    private void defaults(Node struct, List<TypeDefinition.Field> fields) {
        boolean hasDefault = false;
        for (TypeDefinition.Field field : fields) {
            hasDefault |= field.defaultValue() != null;
        }
        if (!hasDefault) {
            return;
        }
        int outer = out.open(Scope.Sort.CLOSURE, struct);
        for (TypeDefinition.Field field : fields) {
            walker.walk(field.defaultValue());
            if (Nodes.isName(field.name())) {
                out.add(FlatTree.idOf(field.name()), Role.BIND, Binding.Sort.KEYWORD);
            }
        }
        out.place = outer;
    }

    void module(int id) {
        Node node = out.tree.node(id);
        walker.targets.target(node.part(0), Role.DEFINE, Binding.Sort.GLOBAL);
        int outer = out.open(Scope.Sort.MODULE, node);
        walker.walk(node.part(1));
        Node parent = node.parent();
        walker.walk(parent != null && parent.kind() == Kind.DOCUMENTED ? parent.part(0) : null);
        out.place = outer;
    }

    void imports(Node node) {
        Import statement = Import.of(node);
        for (Import.Item item : statement == null ? List.<Import.Item>of() : statement.items()) {
            String name = item.name();
            Node nameNode = item.nameNode();
            if (name != null && nameNode != null) {
                out.add(name, nameNode, Role.IMPORT);
            }
        }
        walker.quotes.interpolationsIn(node);
    }
}
