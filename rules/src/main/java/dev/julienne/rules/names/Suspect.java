package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The use of a name that nothing is seen to define, and the evidence that it is a mistake. */
final class Suspect {
    private static final int SHORTEST_IN_MACRO = 5;

    private final Reference reference;
    private final String name;
    private final RuleContext context;
    private final PackageView pkg;
    private final JuliaModule module;

    Suspect(Reference reference, RuleContext context) {
        this.reference = reference;
        this.context = context;
        name = reference.name();
        pkg = context.pkg();
        module = pkg.moduleAt(reference.start());
    }

    /** The finding when nothing could supply the name. */
    Finding asCertain() {
        String hint = outOfScope();
        hint = hint != null ? hint : notImported(true);
        Misspelling near = hint == null ? misspelling(false) : null;
        return finding("", near == null ? hint : near.question(), near);
    }

    /** The finding if there is evidence enough against the doubt; otherwise null. */
    @Nullable Finding despite(@Nullable Reason doubt) {
        Node call = reference.macro();
        MacroCall macro = MacroCall.of(call);
        String unless = ", unless " + (doubt != null ? doubt.describe()
                : "`" + (macro == null ? "the macro" : macro.name()) + "` defines it");
        Reason.Cause cause = doubt == null ? Reason.Cause.EVAL : doubt.cause();
        boolean isCode = reference.place().isCode();
        // A macro near it may make a variable of any name, and so may code that we have not read.
        boolean mayBeLocal = reference.doubt() != Doubt.NONE;
        boolean mayBeGlobal = cause.compareTo(Reason.Cause.UNREAD_FILE) >= 0;
        if (name.equals(pkg.home().name()) || declaringModule() != null) {
            return isCode && !mayBeGlobal && pkg.role().isShipped()
                    && (cause != Reason.Cause.DEPENDENCY || isForgottenImport())
                    ? finding(unless, notImported(false), null) : null;
        }
        boolean isFunction = isUsed(Use.CALLED);
        String hint = isFunction || !reference.place().isCertain() ? null : outOfScope();
        if (hint != null) {
            return finding(unless, hint, null);
        }
        boolean isRare = !pkg.program().uses(name, Use.READ_AGAIN) && !isUsed(Use.MEMBER)
                && pkg.sourcePrograms().stream().allMatch(it -> it.importsThrough(name).isEmpty());
        Misspelling near = isRare && !isHabit() ? misspelling(isFunction) : null;
        if (near != null && near.isSlip() && (isCode || name.length() >= SHORTEST_IN_MACRO)) {
            return finding(unless, near.question(), near);
        }
        if (cause == Reason.Cause.MACRO && !mayBeLocal && pkg.role().isShipped() && !isDerived()) {
            hint = notImported(true);
            return finding(unless, hint != null ? hint : "no macro is given a name like it", null);
        }
        hint = mayBeLocal || mayBeGlobal || isFunction ? null : asVariable(isRare, cause);
        return hint == null ? null : finding(unless, hint, null);
    }

    /** A macro makes new names out of those that it is given, as {@code foo!} of {@code Foo}. */
    private boolean isDerived() {
        String folded = name.toLowerCase(Locale.ROOT);
        for (Gap gap : module.gaps()) {
            if (gap.sort() != Gap.Sort.METHOD && gap.names().matches(name)) {
                if (gap.sort() != Gap.Sort.MACRO || gap.words().isEmpty()
                        || gap.words().stream().anyMatch(folded::contains)) {
                    return true;
                }
            }
        }
        // The doubt may also come from a macro in a module that this one uses.
        return pkg.usedBy(module).stream().anyMatch(it -> !it.gaps().isEmpty());
    }

    /** Tests use much of their dependencies, and a name that they repeat is no slip. */
    private boolean isHabit() {
        int line = context.source().lineOf(reference.start());
        return !pkg.role().isShipped() && reference.binding().references().stream()
                .anyMatch(it -> context.source().lineOf(it.start()) != line);
    }

    private boolean isUsed(Use use) {
        return pkg.program().uses(name, use)
                || pkg.sourcePrograms().stream().anyMatch(it -> it.uses(name, use));
    }

    /** A dependency may have a name that the package has too, and then code says which it means. */
    private boolean isForgottenImport() {
        JuliaModule owner = declaringModule();
        return owner == null || !isUsed(Use.MEMBER) && !owner.exportedNames().contains(name)
                && !pkg.uses(module, name, Use.READ_AGAIN);
    }

    private Finding finding(String unless, @Nullable String hint, @Nullable Misspelling near) {
        Finding finding = Finding.at(reference.start(), reference.end(),
                "`" + name + "` is not defined" + unless + (hint == null ? "" : "; " + hint));
        return near == null ? finding : finding.withFix(near.fix(name, finding, context));
    }

    /** Another module of the package that defines the name as its own. */
    private @Nullable JuliaModule declaringModule() {
        for (Program program : pkg.sourcePrograms()) {
            for (Located<Declaration> other : program.declarationsNamed(name)) {
                Global global = other.entry().definesName() ? pkg.subjectOf(other) : null;
                if (global != null && global.owner().equals(other.module())
                        && other.entry().origin() != Declaration.Origin.GUESSED) {
                    return other.module();
                }
            }
        }
        return null;
    }

    private @Nullable String notImported(boolean isCertain) {
        JuliaModule owner = declaringModule();
        if (name.equals(pkg.home().name())) {
            return "this module does not import its package";
        } else if (owner != null) {
            return "`" + owner.fullName() + "` has one, but it is not imported here";
        }
        for (String library : isCertain ? StandardLibrary.libraries() : List.<String>of()) {
            if (name.equals(library) || pkg.library(library).exportedNames().contains(name)) {
                return "it needs `using " + library + "`";
            }
        }
        return null;
    }

    /** A call such as {@code parse_args()} is no slip for a variable {@code parsed_args}. */
    private @Nullable Misspelling misspelling(boolean onlyFunctions) {
        List<String> locals = new ArrayList<>();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            for (Binding local : scope.bindings()) {
                if (!onlyFunctions || mayBeFunction(local)) {
                    locals.add(local.name());
                }
            }
        }
        Misspelling near = Misspelling.of(name, List.of(locals, pkg.visibleNames(module)));
        boolean isVariable = near != null && module.declarations(near.meant()).stream()
                .anyMatch(it -> it.entry().sort() == Declaration.Sort.VARIABLE
                        && it.entry().origin() != Declaration.Origin.GUESSED);
        return onlyFunctions && isVariable ? null : near;
    }

    private static boolean mayBeFunction(Binding local) {
        return local.sort() != Binding.Sort.LOCAL || !local.isRead()
                || local.references().stream().map(it -> Call.of(it.node().parent()))
                        .anyMatch(it -> it != null && it.calls(local.name()));
    }

    /** A variable of this name in another block of the same function, or in a loop or try. */
    private @Nullable String outOfScope() {
        Scope around = reference.scope().module();
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            around = scope.sort() == Scope.Sort.FUNCTION ? scope : around;
        }
        Binding best = null;
        for (Binding local : locals()) {
            Scope outside = local.scope().parent();
            boolean isEarlier = local.origin().start() < reference.start();
            boolean isNear = around.isGlobal()
                    ? isEarlier && reference.scope().equals(outside) && (local.scope().sort()
                            == Scope.Sort.LOOP || local.scope().sort() == Scope.Sort.TRY)
                    : Nodes.contains(around.node(), local.origin().node());
            best = isNear && (best == null || isEarlier) ? local : best;
        }
        return best == null ? null : "the `" + name + "` of line " + lineOf(best) + " is local to "
                + switch (best.scope().sort()) {
                    case LOOP -> "its loop";
                    case TRY -> "its part of the `try`";
                    case FUNCTION -> "its function";
                    default -> "its block";
                };
    }

    /** Packages export functions, types and a few constants, and hardly ever a variable. */
    private @Nullable String asVariable(boolean isRare, Reason.Cause cause) {
        boolean isCapital = Character.isUpperCase(name.codePointAt(0));
        if (!Character.isUnicodeIdentifierStart(name.codePointAt(0)) && !name.startsWith("_")
                || reference.scope().function() == null) {
            return null;
        }
        boolean isMostlyLocal = locals().size() > reference.binding().references().size();
        boolean isReadOnce = !pkg.uses(module, name, Use.READ_AGAIN);
        if (!locals().isEmpty() && (!isCapital || isReadOnce || isMostlyLocal)) {
            return "it is a local variable elsewhere in this file";
        } else if (isReadOnce && pkg.role().isShipped() && name.matches("[a-zA-HJ-Z]")) {
            // But for LinearAlgebra's `I`, which many packages pass on.
            return "a single letter is hardly ever exported";
        }
        return isRare && !isCapital && (cause == Reason.Cause.EVAL || isUsedAsData())
                ? "it is used like a local variable" : null;
    }

    private boolean isUsedAsData() {
        Node node = reference.node();
        Node user = node.parent();
        return user != null && switch (user.kind()) {
            case FIELD, INDEX -> node.equals(user.part(0));
            case SPLAT, INTERPOLATION -> true;
            default -> false;
        };
    }

    private List<Binding> locals() {
        return context.memo(Locals.class, () -> Locals.of(context.scopes())).named(name);
    }

    private int lineOf(Binding local) {
        return context.source().lineOf(local.origin().start());
    }

    /** The local variables of a file. */
    private record Locals(Map<String, List<Binding>> byName) {
        static Locals of(Scopes scopes) {
            Map<String, List<Binding>> byName = new HashMap<>();
            for (Scope scope : scopes.all()) {
                for (Binding local : scope.isGlobal() ? List.<Binding>of() : scope.bindings()) {
                    byName.computeIfAbsent(local.name(), it -> new ArrayList<>()).add(local);
                }
            }
            return new Locals(byName);
        }

        List<Binding> named(String name) {
            return byName.getOrDefault(name, List.of());
        }
    }
}
