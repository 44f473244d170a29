package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the author of an undefined name may have meant. */
final class NameHints {
    static final String NEW = "only the constructors within a `struct` have it";
    static final List<String> LITERALS = List.of("true", "false");

    /** A dependency's short names come in families, as {@code cdf} and {@code ccdf} do. */
    private static final int SHORTEST_LIKE_COMMON = 8;

    private static final int MOST_LOCALS = 500;

    private final String name;
    private final RuleContext context;
    private final PackageView pkg;
    private final JuliaModule module;
    private @Nullable List<Binding> locals;
    private @Nullable JuliaModule declaringModule;
    private boolean hasSoughtDeclaringModule;

    NameHints(Binding global, RuleContext context) {
        this.context = context;
        name = global.name();
        pkg = context.pkg();
        module = pkg.moduleAt(global.origin().start());
    }

    /** Another module of the package that defines the name as its own. */
    @Nullable
    JuliaModule declaringModule() {
        if (!hasSoughtDeclaringModule) {
            hasSoughtDeclaringModule = true;
            declaringModule = findDeclaringModule();
        }
        return declaringModule;
    }

    private @Nullable JuliaModule findDeclaringModule() {
        for (Program program : pkg.sourcePrograms()) {
            for (Located<Declaration> other : program.declarationsNamed(name)) {
                Global global = other.entry().definesName() ? pkg.subjectOf(other) : null;
                // The module of a `@testitem` has no name to import from.
                if (global != null && global.owner().equals(other.module())
                        && !other.module().name().isEmpty()
                        && pkg.knowledge().isDefined(other.module(), name).isYes()) {
                    return other.module();
                }
            }
        }
        return null;
    }

    /** Where the name could be imported from. */
    @Nullable
    String notImported() {
        JuliaModule owner = declaringModule();
        if (name.equals(pkg.home().name())) {
            return "this module does not import its package";
        } else if (owner != null) {
            return "`" + owner.fullName() + "` has one, but it is not imported here";
        }
        String listed = notListed(false);
        if (listed != null) {
            return listed;
        }
        String library = standardLibrary();
        return library == null ? null : "it needs `using " + library + "`";
    }

    /** The standard library that has this name or exports it, or null. */
    @Nullable
    String standardLibrary() {
        for (String library : StandardLibrary.libraries()) {
            JuliaModule standard = Objects.requireNonNull(StandardLibrary.module(library));
            if (name.equals(library) || standard.exportedNames().contains(name)) {
                return library;
            }
        }
        return null;
    }

    /**
     * A library that exports the name, and from which the module imports only other names.
     *
     * @param onlyStandard since packages often export the same function as their neighbours
     */
    @Nullable
    String notListed(boolean onlyStandard) {
        String last = "";
        for (Located<Imported> located : module.imports()) {
            Imported imported = located.entry();
            String library = imported.path().get(0);
            if (imported.form() == Imported.Form.USING_NAME && imported.dots() == 0
                    && !library.equals(last)) {
                last = library;
                JuliaModule source = pkg.library(library);
                if (source.exportedNames().contains(name)
                        && (source.isStandard() || !onlyStandard)) {
                    return "`" + library + "` exports it, but the list of imports lacks it";
                }
            }
        }
        return null;
    }

    /** A call such as {@code parse_args()} is no slip for a variable {@code parsed_args}. */
    @Nullable
    NearName nearName(Reference reference, boolean onlyFunctions) {
        List<String> locals = new ArrayList<>();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            for (Binding local : localsOf(scope)) {
                if (!onlyFunctions || mayBeFunction(local)) {
                    locals.add(local.name());
                }
            }
        }
        NearName near = NearName.of(name, List.of(locals, onlyFunctions ? List.of() : LITERALS,
                pkg.visibleNamesLike(module, name),
                name.length() < SHORTEST_LIKE_COMMON ? List.of()
                        : pkg.commonNamesLike(module, name)));
        return near != null && onlyFunctions && isGlobalVariable(near.meant()) ? null : near;
    }

    /** Generated code has thousands, and comparing each with each missing name would take long. */
    private static List<Binding> localsOf(Scope scope) {
        List<Binding> locals = scope.bindings();
        return locals.size() > MOST_LOCALS ? List.of() : locals;
    }

    private boolean isGlobalVariable(String other) {
        for (Located<Declaration> declaration : module.declarations(other)) {
            if (declaration.entry().sort() == Declaration.Sort.VARIABLE
                    && declaration.entry().origin() != Declaration.Origin.GUESSED) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayBeFunction(Binding local) {
        if (local.sort() != Binding.Sort.LOCAL || !local.isRead()) {
            return true;
        }
        for (Reference reference : local.references()) {
            Call call = Call.of(reference.node().parent());
            if (call != null && call.calls(local.name())) {
                return true;
            }
        }
        return false;
    }

    /** A local with such a name that is in sight of a reference, or null. */
    static @Nullable Binding localInSight(Predicate<String> fits, Reference reference) {
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            for (Binding binding : localsOf(scope)) {
                if (fits.test(binding.name())) {
                    return binding;
                }
            }
        }
        return null;
    }

    /** The last local in sight that a statement of its own assigns and nothing reads, or null. */
    static @Nullable Binding unusedLocalBefore(Reference reference) {
        Binding last = null;
        for (Scope scope = reference.scope(); last == null && scope != null
                && scope.function() != null; scope = scope.parent()) {
            for (Binding local : localsOf(scope)) {
                boolean isUnused = local.sort() == Binding.Sort.LOCAL && !local.isRead()
                        && !local.isInDoubt() && !local.name().startsWith("_");
                Node assignment = isUnused ? local.origin().node().parent() : null;
                if (assignment != null && assignment.kind() == Kind.ASSIGNMENT
                        && assignment.end() <= reference.start()) {
                    last = local;
                }
            }
        }
        return last;
    }

    /** A default that reads its own argument, or one that comes after it. */
    @Nullable
    String inDefault(Reference reference) {
        for (Binding local : locals()) {
            boolean isArgument =
                    local.sort() == Binding.Sort.ARGUMENT || local.sort() == Binding.Sort.KEYWORD;
            if (isArgument && local.scope().equals(reference.scope())) {
                return reference.start() < local.origin().start()
                        ? "the argument of this name is not in scope until after it is listed"
                        : "an argument is not in scope in its own default, nor in any type";
            }
        }
        return null;
    }

    /** A variable of this name in another block of the same function, or in a loop or try. */
    @Nullable
    String outOfScope(Reference reference) {
        Scope around = reference.scope().module();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            around = scope.sort() == Scope.Sort.FUNCTION ? scope : around;
        }
        Binding best = null;
        for (Binding local : locals()) {
            boolean isEarlier = local.origin().start() < reference.start();
            boolean isInLoopOrTry = local.scope().sort() == Scope.Sort.LOOP
                    || local.scope().sort() == Scope.Sort.TRY;
            boolean isNear = around.isGlobal()
                    ? isEarlier && isInLoopOrTry && reference.scope().equals(local.scope().parent())
                    : Nodes.contains(around.node(), local.origin().node());
            best = isNear && (best == null || isEarlier) ? local : best;
        }
        if (best == null) {
            return null;
        }
        String owner = switch (best.scope().sort()) {
            case LOOP -> "its loop";
            case TRY -> "its part of the `try`";
            case FUNCTION -> "its function";
            default -> "its block";
        };
        return "the `" + name + "` of line " + context.source().lineOf(best.origin().start())
                + " is local to " + owner;
    }

    /** Whether some definition in the file has a type parameter of this name. */
    boolean isTypeParameter() {
        for (Binding local : locals()) {
            if (local.sort() == Binding.Sort.TYPE_PARAMETER) {
                return true;
            }
        }
        return false;
    }

    /** The local variables of this name, anywhere in the file. */
    List<Binding> locals() {
        if (locals == null) {
            locals = new ArrayList<>(0);
            for (Reference reference : context.scopes().referencesTo(name)) {
                // A bare `local x` that nothing assigns is there for an editor.
                if (!reference.binding().isGlobal() && reference.binding().isWritten()
                        && reference.binding().origin().equals(reference)) {
                    locals.add(reference.binding());
                }
            }
        }
        return locals;
    }
}
