package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Declaration.Sort;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Method;
import dev.julienne.outline.Place;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.Use;
import dev.julienne.outline.Wildcard;
import dev.julienne.scope.Scopes;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Import;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeDefinition;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns definitions, imports and exports into entries. */
final class Declarations {
    private final Scopes scopes;
    private final Evaluator evaluator;
    private final OutlineBuilder out;
    private final Map<String, TypeTree> typeNames = new HashMap<>();

    Declarations(Scopes scopes, Evaluator evaluator, OutlineBuilder out) {
        this.scopes = scopes;
        this.evaluator = evaluator;
        this.out = out;
    }

    private boolean isLocal(Node name) {
        return Nodes.isName(name) && FileTables.of(scopes).isLocal(FlatTree.idOf(name));
    }

    void function(Node node, Context context) {
        FunctionDefinition function = FunctionDefinition.of(node);
        if (function != null) {
            method(function.signature(), function.isMacro(),
                    ConstructorBody.constructs(function, scopes), context);
        }
    }

    void method(Signature signature, boolean isMacro, Context context) {
        method(signature, isMacro, false, context);
    }

    private void method(Signature signature, boolean isMacro, boolean constructs, Context context) {
        Node callee = signature.callee();
        if (callee == null || isLocal(Nodes.unwrap(callee))) {
            return;
        }
        Method method = signature.call() == null ? null
                : MethodReader.read(signature, reader(), constructs);
        Parameter self = signature.self();
        Node type = self == null ? null : self.type();
        Node name = withoutWhere(Objects.requireNonNullElse(type, callee));
        // `(@main)(args) = ...` is a method of `main`.
        Macro standIn = scopes.macros().of(Nodes.unwrap(callee));
        List<String> path = standIn != null && standIn.has(Trait.STANDS_FOR_NAME)
                ? standIn.definedNames() : evaluator.path(name);
        if (isMacro && !path.isEmpty()) {
            path = new ArrayList<>(path);
            path.add("@" + path.remove(path.size() - 1));
        }
        out.declare(Objects.requireNonNullElse(Nodes.lastNameNode(name), name), List.copyOf(path),
                isMacro ? Sort.MACRO : self == null ? Sort.FUNCTION : Sort.CALLABLE,
                new Details(method, List.of(), null, null), context);
    }

    /** {@code (::Type{A{T}} where T)(x)} and {@code (A{T} where T)(x)} are methods too. */
    private static Node withoutWhere(Node type) {
        Node inner = Nodes.unwrap(type);
        Node body = inner.kind() == Kind.WHERE ? inner.part(0) : null;
        return body == null ? type : withoutWhere(body);
    }

    private TypeTreeReader reader() {
        return new TypeTreeReader(scopes, evaluator, typeNames);
    }

    void type(Node node, Context context) {
        TypeDefinition type = TypeDefinition.of(node);
        if (type != null) {
            out.declare(type.name(), evaluator.path(type.name()), Sort.TYPE,
                    new Details(null, List.of(), DeclaredType.read(type, reader()), null), context);
            constructors(type.body(), context.documented(false));
        }
    }

    private void constructors(@Nullable Node block, Context context) {
        for (Node part = block == null ? null : block.part(0); part != null;
                part = part.nextPart()) {
            Node inner = DeclaredType.functionIn(part);
            if (inner != null) {
                // Julia drops a bare string above an inner constructor.
                Context own = context.documented(scopes.macros().isCall(part, Trait.DOCUMENTS));
                function(inner, isUnderUnknownMacro(inner) ? own.from(Origin.GUESSED) : own);
            }
        }
    }

    private boolean isUnderUnknownMacro(Node constructor) {
        Node inner = constructor;
        for (MacroCall call = MacroCall.of(inner.parent()); call != null;
                call = MacroCall.of(inner.parent())) {
            if (!scopes.macros().treatment(call, inner).isCode()) {
                return true;
            }
            inner = call.node();
        }
        return false;
    }

    void module(Node name, List<String> path, Context context) {
        if (name.name() != null) {
            out.declare(name, path, Sort.MODULE, context);
            if (context.isReexported()) {
                out.add(new Imported(context.section(), Place.of(name), 1, path, path.get(0),
                        Imported.Form.USING_ALL, true, Guard.around(name)));
            }
        } else {
            out.declare(name, path, Sort.CONSTANT, context);
        }
    }

    void variables(Assignment assignment, boolean isConstant, Context context) {
        if (!context.isQuoted() && isLocal(assignment.target())) {
            return;
        }
        // In a macro's quote, a plain variable is renamed and stays private.
        if (isConstant || !context.isQuoted() || !context.isAnywhere()) {
            Node target = assignment.target();
            if (target.kind() == Kind.CURLY) {
                // `V{T} = Vector{T}` is a constant, even without the keyword.
                List<TypeParameter> parameters = new ArrayList<>();
                for (Node part = target.part(1); part != null; part = part.nextPart()) {
                    parameters.add(TypeParameter.of(part));
                }
                TypeTree value = reader().where(parameters, assignment.value());
                target(target.part(0), isConstant ? Sort.CONSTANT : Sort.VARIABLE,
                        new Details(null, List.of(), null, value), context);
            } else if (isConstant && Nodes.isName(target)) {
                Node value = assignment.value();
                target(target, Sort.CONSTANT,
                        new Details(null, Nodes.path(value), null, valueOf(value)), context);
            } else {
                target(target, isConstant ? Sort.CONSTANT : Sort.VARIABLE, Details.NONE, context);
            }
        }
    }

    /** See {@link dev.julienne.outline.Declaration#value}. A literal is a call of its type. */
    private @Nullable TypeTree valueOf(Node expression) {
        Node value = Nodes.unwrap(expression);
        String literal = Literals.typeOf(value);
        if (literal != null || value.kind() == Kind.CALL) {
            TypeTree callee = literal != null ? TypeTree.named(List.of("Base", literal))
                    : reader().read(value.part(0));
            return TypeTree.of(TypeTree.Sort.CALL, List.of(), List.of(callee));
        }
        return switch (value.kind()) {
            case IDENTIFIER, FIELD, CURLY, WHERE -> reader().read(value);
            default -> null;
        };
    }

    private void target(@Nullable Node target, Sort sort, Details details, Context context) {
        for (Node name : Assignment.targetsIn(target)) {
            boolean isResolved = Nodes.isName(name) && !context.isQuoted();
            boolean isGlobal = isResolved ? scopes.referenceAt(name) != null && !isLocal(name)
                    : !Nodes.isPlaceholder(name);
            if (isGlobal && (Nodes.isName(name) || name.kind() == Kind.INTERPOLATION)) {
                out.declare(name, evaluator.path(name), sort,
                        name.equals(target) ? details : Details.NONE, context);
            }
        }
    }

    /** The names that a macro such as {@code @enum} defines by one argument. */
    void defined(Node argument, Context context) {
        switch (argument.kind()) {
            case BEGIN, BLOCK, PAREN_BLOCK -> {
                for (Node part : argument.parts()) {
                    defined(part, context);
                }
            }
            case DOCUMENTED -> defined(
                    Objects.requireNonNull(argument.lastPart()), context.documented(true));
            case ASSIGNMENT, TYPED ->
                    target(argument.part(0), Sort.CONSTANT, enumDetails(argument), context);
            default -> target(argument, Sort.CONSTANT, enumDetails(argument), context);
        }
    }

    /** The first name after Base's {@code @enum} is a type, and the others are its values. */
    private Details enumDetails(Node item) {
        Node call = item;
        while (call != null && call.kind() != Kind.MACRO_CALL) {
            call = call.parent();
        }
        Macro macro = scopes.macros().of(call);
        Node first = call == null ? null : call.part(1);
        if (first == null || macro == null || !macro.has(Trait.ENUMERATES)
                || !Objects.equals(macro, scopes.macros().row("Base", "@enum"))) {
            return Details.NONE;
        } else if (first.equals(item)) {
            return new Details(null, List.of(), DeclaredType.ENUM, null);
        }
        TypeTree type = reader().read(first.kind() == Kind.TYPED ? first.part(0) : first);
        return new Details(
                null, List.of(), null, TypeTree.of(TypeTree.Sort.CALL, List.of(), List.of(type)));
    }

    /** Returns false if the target of a docstring is a statement, and not just a name for one. */
    boolean docstring(Node target, Context context) {
        Node inner = Nodes.unwrap(target);
        switch (inner.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, INTERPOLATION, CURLY ->
                    out.declare(inner, evaluator.path(inner), Sort.DOCSTRING, context);
            case CALL, WHERE, TYPED, BINARY, UNARY -> {
                return signatureDocstring(inner, context);
            }
            case TUPLE -> inner.parts().forEach(part -> docstring(part, context));
            case QUOTE -> {
                Node quoted = inner.part(0);
                return quoted != null && (bareMacro(Nodes.unwrap(quoted), context)
                        || docstring(quoted, context));
            }
            default -> {
                return bareMacro(inner, context);
            }
        }
        return true;
    }

    private boolean signatureDocstring(Node head, Context context) {
        Signature signature = Signature.of(head);
        Node callee = signature.callee();
        List<String> path = callee == null || signature.call() == null
                ? List.of() : Nodes.path(Nodes.is(callee, Kind.CURLY) ? callee.part(0) : callee);
        if (callee == null || path.isEmpty()) {
            return callee != null && (callee.equals(head) || docstring(callee, context));
        }
        Method method = MethodReader.read(signature, reader(), false);
        out.declare(Nodes.unwrap(callee), path, Sort.DOCSTRING,
                new Details(method, List.of(), null, null), context);
        return true;
    }

    private boolean bareMacro(Node node, Context context) {
        MacroCall call = MacroCall.of(node);
        if (call == null || call.lastArgument() != null) {
            return false;
        }
        List<String> path = new ArrayList<>(call.modules());
        path.add(call.name());
        out.declare(node, List.copyOf(path), Sort.DOCSTRING, context);
        return true;
    }

    void imports(Node node, Context context) {
        Import statement = Objects.requireNonNull(Import.of(node));
        Import.Item source = statement.source();
        for (Import.Item item : statement.items()) {
            List<String> path = new ArrayList<>(source == null ? List.of() : pathOf(source));
            path.addAll(pathOf(item));
            if (path.isEmpty()) {
                continue;
            }
            Node alias = item.alias();
            String name = alias == null ? path.get(path.size() - 1) : nameOf(alias);
            Imported.Form form = !statement.isUsing() ? Imported.Form.IMPORT
                    : source == null ? Imported.Form.USING_ALL : Imported.Form.USING_NAME;
            if (context.isElsewhere()) {
                out.use(context.section(), name, Use.GENERATED.bit());
                out.use(context.section(), path.get(0), Use.MENTIONED.bit());
            } else if (new Wildcard(String.join(".", path) + name).isKnown()) {
                out.add(new Imported(context.section(), Place.of(item.node()),
                        (source == null ? item : source).dots(), List.copyOf(path), name, form,
                        context.isReexported(), guardOf(node, context)));
            } else if (form == Imported.Form.USING_ALL) {
                out.gap(node, Gap.Sort.DEFINITION, Wildcard.ANYTHING, "", context);
            } else if (!new Wildcard(name).isKnown()) {
                out.gap(node, Gap.Sort.DEFINITION, new Wildcard(name), Gap.IMPORT, context);
            } else {
                out.declare(item.node(), List.of(name), Sort.CONSTANT,
                        context.from(Origin.GUESSED));
            }
        }
    }

    /** An unknown macro decides whether an import runs, as a test of what exists would. */
    private static Guard guardOf(Node node, Context context) {
        Guard guard = Guard.around(node);
        return context.origin() != Origin.GUESSED ? guard
                : guard.and(new Guard(List.of("@"), 0, Guard.NO_LIMIT, Set.of(Guard.Trait.PROBES)));
    }

    private List<String> pathOf(Import.Item item) {
        List<String> path = new ArrayList<>();
        for (Node step : item.steps()) {
            String name = Import.Item.nameOf(step);
            path.add(name == null ? nameOf(step) : name);
        }
        return path;
    }

    private String nameOf(Node name) {
        List<String> path = evaluator.path(name);
        return path.isEmpty() ? Wildcard.ANYTHING.text() : path.get(path.size() - 1);
    }

    void exports(Node statement, Context context) {
        for (Node name = statement.part(0); name != null; name = name.nextPart()) {
            out.export(name, nameOf(name), statement.kind() == Kind.PUBLIC, context);
        }
    }
}
