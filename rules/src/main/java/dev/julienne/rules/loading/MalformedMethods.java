package dev.julienne.rules.loading;

import dev.julienne.macro.Trait;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signatures that Julia refuses, and methods that it cannot add where they stand. */
final class MalformedMethods {
    private MalformedMethods() {}

    static void check(FunctionDefinition function, Scope outer, Faults faults) {
        Signature signature = function.signature();
        Node call = signature.call();
        // `@doc "..." -> f() = 1` only looks like a function, and has a rule of its own.
        if (call == null || (function.node().kind() == Kind.LAMBDA
                && faults.context().macros().isCall(function.node().parent(), Trait.DOCUMENTS))) {
            return;
        }
        if (Nodes.is(call.lastPart(), Kind.PARAMETERS)) {
            MalformedLists.oneSemicolon(call, faults);
        }
        order(signature, faults);
        for (Parameter parameter : signature.positional()) {
            shape(parameter, faults);
        }
        for (TypeParameter variable : signature.typeParameters()) {
            MalformedTypes.checkAnnotation(variable.upper(), faults);
        }
        for (Parameter keyword : signature.keywords()) {
            shape(keyword, faults);
        }
        if (outer.function() != null && !function.isMacro()) {
            owner(signature, faults);
            localTypes(signature, faults);
        }
    }

    private static void shape(Parameter parameter, Faults faults) {
        MalformedTypes.checkAnnotation(parameter.type(), faults);
        Node pattern = parameter.pattern();
        if (pattern == null) {
            return;
        }
        switch (pattern.kind()) {
            case SHORT_FUNCTION -> {
                // `x:Int = 1` has the shape of a method of `:`.
                Node head = pattern.part(0);
                if (head != null && head.kind() == Kind.RANGE) {
                    MalformedTypes.oneColon(head, "an argument", faults);
                }
            }
            case RANGE -> MalformedTypes.oneColon(pattern, "an argument", faults);
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR, STRING, QUOTE, FIELD, INDEX, CALL,
                    CURLY, VECTOR -> faults.add(pattern, "an argument of a definition must be a"
                            + " name, and this is an expression");
            default -> { }
        }
    }

    private static void order(Signature signature, Faults faults) {
        boolean afterOptional = false;
        List<Parameter> positional = signature.positional();
        for (int i = 0; i < positional.size(); i++) {
            Parameter parameter = positional.get(i);
            if (parameter.isOpaque()) {
                return;
            } else if (parameter.isSplat() && i + 1 < positional.size()) {
                faults.add(parameter.node(), "only the last positional argument may have `...`");
            } else if (afterOptional && parameter.defaultValue() == null
                    && !parameter.isVariadic()) {
                faults.add(parameter.node(), "a required argument cannot follow an optional one");
                break;
            }
            afterOptional |= parameter.defaultValue() != null;
        }
        List<Parameter> keywords = signature.keywords();
        for (int i = 0; i + 1 < keywords.size(); i++) {
            if (keywords.get(i).isSplat() && !keywords.get(i).isOpaque()) {
                faults.add(keywords.get(i).node(), "only the last keyword may have `...`");
            }
        }
    }

    private static void owner(Signature signature, Faults faults) {
        Node callee = signature.callee();
        Reference name = callee == null ? null : faults.scopes().referenceAt(callee);
        if (callee != null && (callee.kind() == Kind.FIELD
                || (name != null && name.binding().isGlobal()))) {
            faults.add(callee, "a method cannot be added to the global `" + callee.text()
                    + "` inside a function");
        } else if (name != null && name.binding().sort() != Binding.Sort.LOCAL
                && ScopeConflicts.isWholeArgument(name.binding().origin())) {
            faults.add(name.node(), "`" + name.name() + "` is an argument, so it cannot be given"
                    + " a method");
        }
    }

    /** A closure's methods are made once, before any local has a value. */
    private static void localTypes(Signature signature, Faults faults) {
        Node call = Objects.requireNonNull(signature.call());
        for (Parameter parameter : signature.parameters()) {
            localsIn(parameter.type(), call, faults);
        }
    }

    private static void localsIn(@Nullable Node type, Node call, Faults faults) {
        if (type == null) {
            return;
        }
        Reference name = Nodes.isName(type) ? faults.scopes().referenceAt(type) : null;
        if (name != null && name.place().isCertain() && name.captures()
                && name.binding().sort() != Binding.Sort.TYPE_PARAMETER
                && name.binding().scope().function() != null
                && name.binding().origin().role() != Role.DEFINE
                && !Nodes.contains(call, name.binding().origin().node())) {
            faults.add(type, "the local `" + name.name() + "` cannot be a type in the signature"
                    + " of an inner function");
        }
        for (Node part = type.part(0); part != null; part = part.nextPart()) {
            localsIn(part, call, faults);
        }
    }
}
