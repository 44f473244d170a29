package dev.julienne.rules.loading;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeDefinition;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names that are needed as a file loads, before their definitions have run. */
final class EarlyUses {
    private final RuleContext context;
    private final PackageView pkg;
    /** Whatever has a lower order is loaded before this file. */
    private final int firstOrder;
    /** Null if the file opens a module of its own. */
    private final @Nullable JuliaModule onlyModule;

    private EarlyUses(RuleContext context) {
        this.context = context;
        pkg = context.pkg();
        List<Located<Entry>> entries = pkg.entries(Entry.class);
        firstOrder = entries.isEmpty() ? 0 : entries.get(0).order();
        onlyModule = pkg.outline().uses().size() == 1 ? pkg.moduleAt(0) : null;
    }

    static void check(RuleContext context) {
        if (context.isInteractive() || context.pkg().isPlutoNotebook()
                || context.pkg().modulesAt(0).size() != 1) {
            return;
        }
        EarlyUses uses = new EarlyUses(context);
        for (Binding global : context.scopes().globals()) {
            uses.checkGlobal(global);
        }
        for (Located<Imported> imported : uses.pkg.entries(Imported.class)) {
            if (imported.entry().dots() > 0) {
                uses.checkRelativeImport(imported);
            }
        }
    }

    private void checkGlobal(Binding global) {
        JuliaModule module =
                onlyModule != null ? onlyModule : pkg.moduleAt(global.origin().start());
        List<Located<Declaration>> declarations = module.declarations(global.name());
        Located<Declaration> first = declarations.isEmpty() ? null : declarations.get(0);
        if (first == null || first.order() < firstOrder) {
            return;
        }
        int limit = first.file().equals(pkg.file())
                ? first.entry().place().start() : Integer.MAX_VALUE;
        for (Reference use : global.references()) {
            if (use.start() >= limit) {
                return;
            }
            if (use.role() == Role.READ && use.doubt() == Doubt.NONE && isNeededAtLoad(use)) {
                if (allFollow(use.start(), declarations)) {
                    judge(use, module, first);
                }
                return;
            }
        }
    }

    /** {@code using .Inner} before the file with {@code module Inner} is included. */
    private void checkRelativeImport(Located<Imported> located) {
        Imported imported = located.entry();
        Global target = pkg.sourceOf(located, 1).global();
        List<Located<Declaration>> declarations =
                target == null ? List.of() : target.owner().declarations(target.name());
        Located<Declaration> first = declarations.isEmpty() ? null : declarations.get(0);
        if (first != null && first.order() > located.order()
                && first.entry().sort() == Declaration.Sort.MODULE
                && pkg.program().equals(first.module().program())
                && imported.guard().and(located.reach()).alwaysRuns()
                && allFollow(imported.place().start(), declarations)
                && Resolved.isWhollyRead(first.module(), pkg)
                && pkg.knowledge().isImported(first.module(), first.entry().name()).isNo()) {
            context.report(finding(imported.place().start(), imported.place().end(), first));
        }
    }

    private boolean allFollow(int offset, List<Located<Declaration>> declarations) {
        for (Located<Declaration> declaration : declarations) {
            if (!LoadOrder.of(context).precedes(pkg.file(), offset, declaration)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Had a dependency or a macro supplied the name, no type could take it over later. A function
     * may add to one that is there, and a variable may be assigned twice.
     */
    private void judge(Reference use, JuliaModule module, Located<Declaration> first) {
        Guard guard = Guard.around(use.node());
        Meaning other = pkg.knowledge().meaningWithoutOwn(module, use.name());
        Reason doubt = other.reason();
        if (guard.probes() || pkg.guardOf(use.node()).isTried() || other.isDefined()) {
            return;
        }
        Finding finding = finding(use.start(), use.end(), first);
        finding = guard.conditions().isEmpty() ? finding : finding.withSeverity(Severity.WARNING);
        Declaration.Sort sort = first.entry().sort();
        boolean isBarred = doubt != null && !doubt.isSpecific() && !doubt.isUnreadCode()
                && first.entry().origin() != Declaration.Origin.GUESSED
                && pkg.role().isShipped() && first.entry().guard().and(first.reach()).alwaysRuns();
        boolean isSingle = sort == Declaration.Sort.TYPE || sort == Declaration.Sort.MODULE;
        Call call = Call.of(use.node().parent());
        boolean isCalled = call != null && call.callee().equals(use.node());
        boolean mayConstruct = sort == Declaration.Sort.FUNCTION
                && (!isCalled || Resolved.isCapitalized(use.name()));
        if (doubt == null || (isBarred && isSingle)) {
            context.report(finding);
        } else if (isBarred && !mayConstruct
                && (doubt.isRemote() || doubt.cause() == Reason.Cause.DEPENDENCY)) {
            context.report(Faults.guess(finding, doubt.describe()));
        }
    }

    private Finding finding(int start, int end, Located<Declaration> definition) {
        return Finding.at(start, end, "`" + definition.entry().name()
                        + "` is needed here, but is defined only later, "
                        + LoadOrder.describe(definition, pkg.file()))
                .withHelp(definition.file().equals(pkg.file()) ? "Move the definition up"
                        : "Include that file earlier");
    }

    /** Whether loading the file, or a branch of its top level, reads the name or expands it. */
    private boolean isNeededAtLoad(Reference use) {
        // `var"@m"` reads the macro as a value, and expands nothing.
        boolean isMacro = use.name().startsWith("@") && !use.node().text().startsWith("var\"");
        Scope function = use.scope().function();
        Node last = function == null ? null : function.node().lastPart();
        if (!isMacro && last != null && use.start() >= last.start()) {
            return false;
        }
        Node inner = use.node();
        for (Node outer = inner.parent(); outer != null; outer = outer.parent()) {
            boolean isReached = outer.kind() == Kind.MACRO_CALL ? passesOn(outer, inner)
                    : isMacro ? expands(outer, inner) : evaluates(outer, inner, use.node());
            if (!isReached) {
                return false;
            }
            inner = outer;
        }
        return !pkg.guardOf(use.node().tree().root()).isDeferred();
    }

    private boolean passesOn(Node node, Node part) {
        MacroCall call = Objects.requireNonNull(MacroCall.of(node));
        Macros macros = context.macros();
        // A docstring is worked out after the definition that it is for.
        boolean isPutOff = macros.has(call, Trait.MAY_SKIP) || macros.has(call, Trait.DOCUMENTS);
        return part.equals(call.callee())
                || (!isPutOff && macros.treatment(call, part) == Treatment.EVALUATE);
    }

    /** Julia expands a function's macros when it defines the function. */
    private static boolean expands(Node outer, Node inner) {
        return switch (outer.kind()) {
            case QUOTE, QUOTE_BLOCK -> false;
            // A docstring may name a macro without calling it.
            case DOCUMENTED -> inner.kind() != Kind.MACRO_CALL;
            default -> true;
        };
    }

    private static boolean evaluates(Node outer, Node inner, Node name) {
        return switch (outer.kind()) {
            case FUNCTION, SHORT_FUNCTION -> isNeededBySignature(outer, name);
            case STRUCT -> !inner.equals(outer.part(1)) || isInFieldType(outer, name);
            case WHILE, TERNARY -> inner.equals(outer.part(0));
            case BINARY -> !Operation.isShortCircuit(outer) || inner.equals(outer.part(0));
            case FOR -> inner.equals(outer.part(0));
            case DOCUMENTED -> inner.kind() != Kind.STRING && Definition.of(inner).defines();
            case MACRO, LAMBDA, DO, TRY, GENERATOR, QUOTE, QUOTE_BLOCK, TYPEGROUP, IMPORT, USING,
                    EXPORT, PUBLIC -> false;
            default -> true;
        };
    }

    /** Defaults and the return type wait for a call. */
    private static boolean isNeededBySignature(Node function, Node name) {
        Signature signature = Objects.requireNonNull(FunctionDefinition.of(function)).signature();
        for (Parameter parameter : signature.parameters()) {
            if (Nodes.contains(parameter.type(), name)) {
                return true;
            }
        }
        Node call = signature.call();
        return call != null && Nodes.contains(signature.head(), name) && name.start() >= call.end()
                && !Nodes.contains(signature.returnType(), name);
    }

    private static boolean isInFieldType(Node struct, Node name) {
        for (TypeDefinition.Field field : Objects.requireNonNull(TypeDefinition.of(struct))
                .fields()) {
            if (Nodes.contains(field.type(), name)) {
                return true;
            }
        }
        return false;
    }
}
