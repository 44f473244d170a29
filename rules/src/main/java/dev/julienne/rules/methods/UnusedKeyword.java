package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Locals;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Parameter;
import dev.julienne.view.TypeParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds keywords that a method takes and then drops. */
public final class UnusedKeyword extends BuiltInRule implements FileRule {
    /** A keyword that this many methods have is a convention, which each of them keeps. */
    private static final int CONVENTION = 5;

    public UnusedKeyword() {
        super("code", "unused-keyword");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method takes a keyword, and neither reads it nor passes it on.",
                """
                The caller's choice is silently ignored. Many methods take a keyword only because
                their siblings do, so a finding needs more. Either the method calls a function that
                reads this keyword, and does not pass it; that also holds for an optional argument,
                and for `kwargs...` in a call of the method's own function. Or the keyword is rare
                in the package, no other method of its function takes it, and the function is not
                handed to other code.

                Left alone are methods that only throw or give a constant, deprecated ones, those
                that have both named keywords and `kwargs...`, and those with an idle required
                keyword or three idle ones, which show an interface. So is a keyword that a comment
                beside it, or in the method, speaks of.
                """,
                """
                draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
                draw(xs; replace = false) = draw(xs, 1)
                """,
                """
                draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
                draw(xs; replace = false) = draw(xs, 1; replace)
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        if (!context.tree().errors().isEmpty()) {
            return;
        }
        Scopes scopes = context.scopes();
        for (FunctionDefinition function : scopes.functions()) {
            for (Parameter keyword : function.signature().keywords()) {
                Binding binding = idleBinding(keyword, function, scopes);
                if (binding != null && !followsInterface(function, scopes)) {
                    check(binding, keyword, function, context);
                }
            }
            for (Parameter argument : function.signature().positional()) {
                Binding binding = argument.defaultValue() == null
                        ? null : idleBinding(argument, function, scopes);
                if (binding != null) {
                    new DroppedArgument(binding, argument, function, context).report();
                }
            }
        }
    }

    /** The parameter's variable, if nothing reads it and nothing shows that this is meant. */
    private static @Nullable Binding idleBinding(
            Parameter parameter, FunctionDefinition function, Scopes scopes) {
        Node name = parameter.nameNode();
        Reference origin = name == null ? null : scopes.referenceAt(name);
        if (origin == null || !Locals.isUnused(origin.binding(), scopes)) {
            return null;
        }
        boolean isMeant = origin.name().startsWith("_") || function.name() == null
                || Locals.isStub(function, scopes) || hasOtherPurpose(parameter, function)
                || isRemarkedOn(parameter, origin.name(), function);
        return isMeant ? null : origin.binding();
    }

    /** A comment on its line may say why it is ignored. */
    private static boolean isRemarkedOn(
            Parameter parameter, String name, FunctionDefinition function) {
        SourceText source = function.node().tree().source();
        int lineEnd = Lines.end(source, parameter.node().end());
        for (Node leaf = parameter.node().nextLeaf();
                leaf != null && leaf.start() < function.node().end(); leaf = leaf.nextLeaf()) {
            if (leaf.kind() == Kind.LINE_COMMENT
                    && (leaf.start() < lineEnd || leaf.text().contains("`" + name + "`"))) {
                return true;
            }
        }
        return false;
    }

    /** Beside {@code kwargs...}, a method picks what it needs, or what it must not pass on. */
    private static boolean followsInterface(FunctionDefinition function, Scopes scopes) {
        List<Parameter> keywords = function.signature().keywords();
        int idle = 0;
        for (Parameter parameter : keywords) {
            Node name = parameter.nameNode();
            Reference bound = name == null ? null : scopes.referenceAt(name);
            boolean isIdle = bound != null && !bound.binding().isRead();
            idle += isIdle ? 1 : 0;
            boolean isRequired = parameter.defaultValue() == null;
            if (parameter.isSplat() ? keywords.size() > 1 : idle > 2 || (isIdle && isRequired)) {
                return true;
            }
        }
        return false;
    }

    /** {@code ; t::Type{T}} fixes {@code T}, and a deprecated method keeps old calls working. */
    private static boolean hasOtherPurpose(Parameter parameter, FunctionDefinition function) {
        Node type = parameter.type();
        for (TypeParameter variable : function.signature().typeParameters()) {
            if (type != null && Trees.mentions(type, variable.name().text())) {
                return true;
            }
        }
        return Trees.mentions(function.node(), "depwarn");
    }

    private static void check(Binding keyword, Parameter parameter, FunctionDefinition function,
            RuleContext context) {
        if (new DroppedArgument(keyword, parameter, function, context).report()
                || parameter.isSplat()) {
            return;
        }
        PackageView pkg = context.pkg();
        Node name = Objects.requireNonNull(function.signature().callee());
        Global own = Resolved.globalAt(name, context);
        boolean isLibrary = pkg.role() == Role.SOURCE || pkg.home().root() == null;
        if (isLibrary && own != null && Ownership.isOwn(own, pkg)
                && isOnlyTaker(own, keyword.name(), pkg)
                && pkg.guardOf(function.node()).alwaysRuns()
                && !isHandedOn(own.name(), context.scopes())
                && !isConvention(keyword.name(), pkg.program())) {
            context.report(Locals.at(keyword.origin(), "is accepted, but has no effect")
                    .withHelp("Use it, or remove it"));
        }
    }

    private static boolean isOnlyTaker(Global function, String keyword, PackageView pkg) {
        int takers = 0;
        for (Method method : Resolved.methodsOf(function, pkg)) {
            takers += method.takesKeyword(keyword) ? 1 : 0;
        }
        return takers == 1;
    }

    /** Whoever gets a function as a value decides which keywords it must take. */
    private static boolean isHandedOn(String function, Scopes scopes) {
        for (Reference reference : scopes.referencesTo(function)) {
            Node user = reference.node().parent();
            boolean isValue = user != null && user.start() < reference.start()
                    && (user.kind() == Kind.CALL || user.kind() == Kind.ASSIGNMENT);
            if (isValue && reference.role().reads() && reference.binding().isGlobal()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isConvention(String keyword, Program program) {
        int takers = 0;
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                Method method = entry instanceof Declaration it ? it.method() : null;
                if (method != null && method.keywords().contains(keyword)
                        && ++takers == CONVENTION) {
                    return true;
                }
            }
        }
        return false;
    }
}
