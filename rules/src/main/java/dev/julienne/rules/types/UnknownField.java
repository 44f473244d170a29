package dev.julienne.rules.types;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.rules.types.internal.Suggestions;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.Types;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds fields that a value's type does not have. */
public final class UnknownField extends BuiltInRule implements FileRule {
    private static final List<String> ACCESSORS =
            List.of("getfield", "setfield!", "getproperty", "setproperty!");

    /** How code reaches a field. */
    private enum FieldUse { READ, ASSIGN, DESTRUCTURE, BUILT_IN }

    public UnknownField() {
        super("code", "unknown-field");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A value's type has no field of this name.",
                """
                `x.f`, `x.f = v`, `(; f) = x`, `@unpack f = x` and `getfield(x, :f)` then throw.
                The type comes from an annotation, a declared field, a literal or a constructor.

                Left alone is a type with a method of `getproperty`, one to which a macro may add
                fields, and code that first asks, as with `hasproperty`. It is a warning where a
                supertype is in a package that is not at hand, and for an abstract type none of
                whose subtypes in the package has the field. The unsafe fix writes the one field
                that is spelled much alike.
                """,
                """
                struct Tray
                    loaves::Int
                end
                count_of(tray::Tray) = tray.loafs
                """,
                """
                struct Tray
                    loaves::Int
                end
                count_of(tray::Tray) = tray.loaves
                """);
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        if (!context.tree().errors().isEmpty()) {
            return;
        }
        Types types = context.types();
        for (Node path : context.scopes().fieldAccesses()) {
            Node owner = path.part(0);
            JuliaType type = owner == null ? null : types.typeOf(owner);
            if (owner != null && type != null && type.isKnown()) {
                check(type, owner, Nodes.lastNameNode(path), path,
                        isTarget(path) ? FieldUse.ASSIGN : FieldUse.READ, context);
            }
        }
        for (Node names : context.tree().nodesOf(Kind.PARAMETERS)) {
            checkPattern(names, types, context);
        }
        for (Node call : context.tree().nodesOf(Kind.MACRO_CALL)) {
            if (Nodes.is(call.part(1), Kind.ASSIGNMENT)
                    && context.macros().isCall(call, Trait.UNPACKS_PROPERTIES)) {
                checkUnpack(call, types, context);
            }
        }
        for (String accessor : ACCESSORS) {
            for (Reference function : context.scopes().referencesTo(accessor)) {
                checkCall(function.node(), function, types, context);
            }
        }
        for (Reference module : context.scopes().referencesTo("Base")) {
            Node path = module.node().parent();
            if (Nodes.is(path, Kind.FIELD)
                    && ACCESSORS.contains(String.valueOf(Nodes.lastName(path)))) {
                checkCall(Objects.requireNonNull(path), module, types, context);
            }
        }
    }

    private static boolean isTarget(Node field) {
        Node parent = field.parent();
        Node target = parent != null && parent.kind() == Kind.TUPLE ? parent : field;
        Assignment assignment = Assignment.of(target.parent());
        return assignment != null && assignment.isPlain() && assignment.target().equals(target);
    }

    /** {@code (; a, b) = x}, or {@code (; a, b)::T} in a signature. */
    private static void checkPattern(Node names, Types types, RuleContext context) {
        Node tuple = names.parent();
        Node whole = tuple != null && tuple.kind() == Kind.TUPLE ? tuple.parent() : null;
        Node source = tuple == null || whole == null ? null : tuple.nextPart();
        Node first = names.part(0);
        Reference variable = first == null ? null : context.scopes().referenceAt(first);
        if (whole == null || source == null || variable == null || !variable.role().writes()) {
            return;
        }
        JuliaType type = switch (whole.kind()) {
            case ASSIGNMENT -> types.typeOf(source);
            case TYPED -> types.resolve(source);
            case ITERATION -> types.typeOf(source).elementType();
            default -> null;
        };
        for (Node name = first; type != null && name != null; name = name.nextPart()) {
            check(type, source, name.kind() == Kind.TYPED ? name.part(0) : name, whole,
                    FieldUse.DESTRUCTURE, context);
        }
    }

    /** {@code @unpack} reads properties, but of a dictionary it takes the keys. */
    private static void checkUnpack(Node call, Types types, RuleContext context) {
        Assignment assignment = Assignment.of(call.part(1));
        if (assignment == null) {
            return;
        }
        JuliaType type = types.typeOf(assignment.value());
        if (type.isKnown() && !type.isA("AbstractDict")
                && context.pkg().program().declarationsNamed("unpack").isEmpty()) {
            for (Node name : assignment.names()) {
                check(type, assignment.value(), name, call, FieldUse.DESTRUCTURE, context);
            }
        }
    }

    private static void checkCall(Node callee, Reference root, Types types, RuleContext context) {
        Call call = Call.of(callee.parent());
        Node owner = call == null ? null : call.node().part(1);
        Node symbol = owner == null ? null : owner.nextPart();
        if (call == null || owner == null || symbol == null || symbol.kind() != Kind.QUOTE
                || call.isBroadcast() || !call.callee().equals(callee)
                || !context.scopes().isForeignGlobal(root.node())) {
            return;
        }
        FieldUse access = switch (String.valueOf(call.name())) {
            case "getproperty" -> FieldUse.READ;
            case "setproperty!" -> FieldUse.ASSIGN;
            default -> FieldUse.BUILT_IN;
        };
        check(types.typeOf(owner), owner, symbol.part(0), call.node(), access, context);
    }

    /** {@code Base.getproperty(::typeof(f), name::Symbol)} gives a function properties. */
    private static boolean hasAccessor(String function, PackageView pkg) {
        for (Program program : pkg.ownPrograms()) {
            for (Located<Declaration> accessor : program.declarationsNamed("getproperty")) {
                Method method = accessor.entry().method();
                if (method != null && method.typeNames().stream()
                        .anyMatch(path -> path.contains(function) || path.contains("Function"))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void check(JuliaType type, Node owner, @Nullable Node field, Node code,
            FieldUse access, RuleContext context) {
        String name = Nodes.is(field, Kind.IDENTIFIER) && field != null ? field.name() : null;
        // A comparison that has fields is not Base's.
        if (field == null || name == null || !type.isKnown()
                || (type.isA("Bool") && Nodes.unwrap(owner).kind() == Kind.BINARY)) {
            return;
        }
        if (type.isA("Function") && Operands.isFunctionName(owner, context)) {
            if (!hasAccessor(owner.text(), context.pkg())) {
                Failures.report(Finding.at(field, "`" + owner.text() + "` is a function here, so it"
                        + " has no field `" + name + "`"), Feasibility.UNLIKELY, code, List.of(),
                        context);
            }
            return;
        }
        Feasibility feasibility = access == FieldUse.BUILT_IN ? type.hasField(name)
                : type.hasProperty(name, access == FieldUse.ASSIGN);
        if (feasibility == Feasibility.POSSIBLE) {
            return;
        }
        TypeDeclaration declaration = type.declaration();
        boolean isAbstract =
                declaration != null && declaration.sort() == TypeDeclaration.Sort.ABSTRACT;
        String subject = declaration == null || declaration.parameters().isEmpty()
                ? type.toString() : type.name();
        Finding finding = Finding.at(field, isAbstract
                ? "no subtype of `" + subject + "` in this package has a field `" + name + "`"
                : "`" + subject + "` has no field `" + name + "`"
                        + Failures.unless(feasibility, "provides it"));
        Failures.report(Suggestions.added(finding, field, type.fieldNames(),
                        access != FieldUse.DESTRUCTURE, isAbstract ? "They have" : "It has"),
                feasibility, code, List.of(owner), context);
    }
}
