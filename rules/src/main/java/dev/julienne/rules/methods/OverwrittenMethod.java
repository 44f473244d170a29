package dev.julienne.rules.methods;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Method;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Tests;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.MethodTable;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds methods that replace an earlier one. */
public final class OverwrittenMethod extends BuiltInRule implements FileRule {
    /** Each is compared with all before it. */
    private static final int MOST_LOCAL_METHODS = 50;

    public OverwrittenMethod() {
        super("code", "overwritten-method");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS, RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method replaces an earlier one with the same argument types.",
                """
                The earlier one never runs, and since Julia 1.10 the package is not precompiled.
                Names, keywords and return types do not tell methods apart, and an optional argument
                also defines the method without it. An outer constructor can replace one that Julia
                or `@kwdef` has made. It is a warning in a module that may not be precompiled: one
                outside a package's source, or in a package that calls `__precompile__`.

                Global methods under different conditions are left alone, and so are those of tests
                and scripts. The methods of a local function are all defined at once, so there the
                last one wins even from a branch that does not run.
                """,
                """
                module Shapes
                area(side::Real) = side^2
                area(radius::Real; exact = true) = pi * radius^2
                end
                """,
                """
                module Shapes
                square_area(side::Real) = side^2
                circle_area(radius::Real) = pi * radius^2
                end
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView view = context.pkg();
        SignatureClashes clashes = SignatureClashes.of(view.program());
        Set<Integer> reported = new HashSet<>();
        for (Located<Declaration> later : view.entries(Declaration.class)) {
            Method method = later.entry().method();
            boolean mayClash = method != null && clashes.mayOccurIn(later.entry().name());
            boolean mayConstruct = method != null && isForStruct(later, view);
            if (method == null || !(mayClash || mayConstruct) || !isSure(later)
                    || !Ownership.isLibraryCode(later, view)
                    || (!view.role().isShipped() && Tests.areIn(context))) {
                continue;
            }
            for (List<String> signature : method.signatures()) {
                Located<Declaration> earlier = mayClash ? replaced(later, signature, view) : null;
                Finding finding = earlier != null ? finding(later, earlier, signature.size() - 1)
                        : mayConstruct ? replacedConstructor(later, signature, context) : null;
                if (finding != null && !awaitsPackage(finding.start(), context)
                        && !view.program().uses("delete_method", Use.MEMBER)
                        && reported.add(later.entry().place().start())) {
                    context.report(isPrecompiled(view)
                            ? finding : finding.withSeverity(Severity.WARNING));
                }
            }
        }
        if (context.tree().errors().isEmpty()) {
            checkLocals(context);
        }
    }

    /** Elsewhere Julia replaces the method and goes on. */
    private static boolean isPrecompiled(PackageView view) {
        return view.role().isShipped() && !view.program().uses("__precompile__", Use.READ_AT_TOP);
    }

    /** Under {@code @require}, a method is meant to replace its stand-in at run time. */
    private static boolean awaitsPackage(int offset, RuleContext context) {
        for (Node call : context.tree().nodesOf(Kind.MACRO_CALL)) {
            if (call.start() <= offset && offset < call.end()
                    && context.macros().isCall(call, Trait.LOADS_PACKAGE)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isForStruct(Located<Declaration> method, PackageView view) {
        return method.entry().sort() == Declaration.Sort.FUNCTION
                && view.program().declarationsNamed(method.entry().name()).get(0).entry().type()
                        != null;
    }

    private static @Nullable Finding replacedConstructor(
            Located<Declaration> outer, List<String> signature, RuleContext context) {
        PackageView view = context.pkg();
        Located<Declaration> type = view.program().declarationsNamed(outer.entry().name()).get(0);
        Global global = view.subjectOf(outer);
        if (global == null || !global.equals(view.subjectOf(type)) || !runTogether(type, outer)) {
            return null;
        }
        for (Method implicit : context.types().implicitConstructors(global)) {
            if (implicit.signatures().contains(signature) && haveSameTypes(type, outer, view)) {
                boolean isDefault = implicit.keywords().isEmpty();
                return Ownership.at(outer, "this method of `" + global.name() + "` replaces "
                                + (isDefault ? "a default constructor" : "that of `@kwdef`"))
                        .withHelp(isDefault ? "Make it an inner constructor, or give it other types"
                                : "Remove it, or give the fields these defaults");
            }
        }
        return null;
    }

    private static void checkLocals(RuleContext context) {
        for (FunctionDefinition function : context.scopes().functions()) {
            Node name = isAtTopLevel(function.node()) ? null : function.signature().callee();
            Reference later = name == null ? null : context.scopes().referenceAt(name);
            boolean isLocal = later != null && !later.binding().isGlobal()
                    && later.binding().scope().function() != null;
            if (name != null && later != null && isLocal
                    && !later.equals(later.binding().origin())) {
                checkLocal(later, context.types().methodsOf(name), context);
            }
        }
    }

    private static boolean isAtTopLevel(Node definition) {
        Node parent = definition.parent();
        return parent == null || parent.kind() == Kind.SOURCE_FILE
                || parent.kind() == Kind.DOCUMENTED || Nodes.is(parent.parent(), Kind.MODULE);
    }

    /** The table has a method for each definition, in their order. */
    private static void checkLocal(
            Reference later, @Nullable MethodTable table, RuleContext context) {
        if (table == null || table.candidates().size() > MOST_LOCAL_METHODS) {
            return;
        }
        List<Reference> definitions = new ArrayList<>(later.binding().writes());
        definitions.removeIf(reference -> reference.role() != Role.DEFINE);
        int own = definitions.indexOf(later);
        for (int i = 0; i < own; i++) {
            if (!Collections.disjoint(table.candidates().get(i).method().signatures(),
                    table.candidates().get(own).method().signatures())) {
                int line = context.source().lineOf(definitions.get(i).start());
                Finding finding = Finding.at(later.node(), "this method of the local function `"
                                + later.name() + "` replaces an earlier one, whichever runs")
                        .withHelp("The other is on line " + line + ". Assign a closure instead: `"
                                + later.name() + " = x -> ...`");
                context.report(isPrecompiled(context.pkg())
                        ? finding : finding.withSeverity(Severity.WARNING));
                return;
            }
        }
    }

    private static Finding finding(
            Located<Declaration> later, Located<Declaration> earlier, int arguments) {
        String where = earlier.file().equals(later.file())
                ? "" : " of " + earlier.file().getFileName();
        return Ownership.at(later, "this method of `" + later.entry().name() + "` replaces an"
                        + " earlier one that takes the same "
                        + (arguments == 1 ? "argument" : arguments + " arguments"))
                .withHelp("The other is on line " + earlier.entry().place().line() + where
                        + ". Remove one, or give them different types");
    }

    private static boolean isSure(Located<Declaration> located) {
        Declaration declaration = located.entry();
        Guard guard = declaration.guard().and(located.reach());
        // After a syntax error, a method may stand in another module or type than it seems to.
        Program program = Objects.requireNonNull(located.module().program());
        boolean isInPlace = !guard.isUnderMacro()
                && program.outline(located.file()).sort() != Outline.Sort.BROKEN;
        return declaration.origin() != Declaration.Origin.GUESSED && !guard.isDeferred()
                && isInPlace && !guard.probes()
                && declaration.sort() != Declaration.Sort.DOCSTRING
                && declaration.sort() != Declaration.Sort.TYPE;
    }

    private static @Nullable Located<Declaration> replaced(
            Located<Declaration> later, List<String> signature, PackageView view) {
        for (Located<Declaration> earlier
                : view.program().methodsWith(later.entry().name(), signature)) {
            if (earlier.order() >= later.order()) {
                break;
            }
            // A file that is included twice has a rule of its own.
            boolean isSameText = earlier.file().equals(later.file())
                    && earlier.entry().place().equals(later.entry().place());
            if (!isSameText && isSure(earlier) && earlier.entry().sort() == later.entry().sort()
                    && runTogether(earlier, later) && isSameFunction(earlier, later, view)
                    && haveSameTypes(earlier, later, view)) {
                return earlier;
            }
        }
        return null;
    }

    private static boolean runTogether(Located<Declaration> first, Located<Declaration> second) {
        List<String> one = first.entry().guard().and(first.reach()).conditions();
        List<String> other = second.entry().guard().and(second.reach()).conditions();
        // Within a loop, one condition may hold for one method and fail for the next.
        boolean isWritten = first.entry().origin() == Declaration.Origin.WRITTEN
                && second.entry().origin() == Declaration.Origin.WRITTEN;
        return isWritten ? one.containsAll(other) || other.containsAll(one)
                : one.isEmpty() && other.isEmpty();
    }

    private static boolean isSameFunction(
            Located<Declaration> first, Located<Declaration> second, PackageView view) {
        if (!first.module().equals(second.module())
                && (mayBeNew(first, view) || mayBeNew(second, view))) {
            return false;
        }
        Global subject = view.subjectOf(first);
        return subject != null ? subject.equals(view.subjectOf(second))
                : first.module().equals(second.module())
                        && first.entry().path().equals(second.entry().path());
    }

    /** {@code Meta(x) = x} with no import may make a function that hides Base's name. */
    private static boolean mayBeNew(Located<Declaration> method, PackageView view) {
        Global subject = view.subjectOf(method);
        return method.entry().definesName() && subject != null && subject.owner().isStandard()
                && !view.knowledge().isImported(method.module(), method.entry().name()).isYes();
    }

    /** Equal spelling is not enough in two modules, or for a name that is assigned again. */
    private static boolean haveSameTypes(
            Located<Declaration> first, Located<Declaration> second, PackageView view) {
        for (List<String> path : Objects.requireNonNull(second.entry().method()).typeNames()) {
            Meaning meaning = view.lookup(second.module(), path);
            Global type = meaning.global();
            boolean isSame = type == null
                    ? first.module().equals(second.module()) && !meaning.isUndefined()
                    : type.equals(view.lookup(first.module(), path).global()) && !varies(type);
            if (!isSame) {
                return false;
            }
        }
        return true;
    }

    private static boolean varies(Global type) {
        return type.owner().declarations(type.name()).stream()
                .anyMatch(it -> it.entry().sort() == Declaration.Sort.VARIABLE);
    }
}
