package dev.julienne.rules.names;

import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.Reason.Cause;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The use of a name that nothing is seen to define, and the evidence that it is a mistake. */
final class Suspect {
    private static final int SHORTEST_IN_MACRO = 5;

    private final Reference reference;
    private final String name;
    private final RuleContext context;
    private final PackageView pkg;
    private final JuliaModule module;
    private final Namesakes namesakes;

    Suspect(Reference reference, RuleContext context) {
        this.reference = reference;
        this.context = context;
        name = reference.name();
        pkg = context.pkg();
        module = pkg.moduleAt(reference.start());
        namesakes = new Namesakes(reference, context);
    }

    /** The finding when nothing could supply the name. */
    Finding asCertain() {
        String hint = namesakes.outOfScope();
        hint = hint != null ? hint : namesakes.notImported();
        Misspelling near = hint == null ? namesakes.misspelling(false) : null;
        return finding("", near == null ? hint : near.question(), near);
    }

    /**
     * The finding if there is evidence enough against the doubt; otherwise null.
     *
     * @param doubt null if the only doubt is a macro around or beside the name
     */
    @Nullable Finding despite(@Nullable Reason doubt) {
        MacroCall macro = MacroCall.of(reference.macro());
        String unless = ", unless " + (doubt != null ? doubt.describe()
                : (macro == null ? "a macro" : "`" + macro.name() + "`") + " defines it");
        Cause cause = doubt == null ? Cause.EVAL : doubt.cause();
        // A macro near it may make a variable of any name, and so may code that we have not read.
        boolean mayBeVariable =
                reference.doubt() != Doubt.NONE || cause.compareTo(Cause.UNREAD_FILE) >= 0;
        if (name.equals(pkg.home().name()) || namesakes.declaringModule() != null) {
            return mayBeVariable || !isForgottenImport(cause)
                    ? null : finding(unless, namesakes.notImported(), null);
        }
        boolean isFunction = isUsed(Use.CALLED);
        String hint = isFunction || !reference.place().isCertain() ? null : namesakes.outOfScope();
        Misspelling slip = hint == null ? slip(isFunction) : null;
        if (slip != null) {
            return finding(unless, slip.question(), slip);
        } else if (hint == null && !mayBeVariable) {
            hint = cause == Cause.MACRO ? beyondMacros() : null;
            hint = hint != null || isFunction ? hint : asVariable(cause);
        }
        return hint == null ? null : finding(unless, hint, null);
    }

    private Finding finding(String unless, @Nullable String hint, @Nullable Misspelling near) {
        Finding finding = Finding.at(reference.start(), reference.end(),
                "`" + name + "` is not defined" + unless + (hint == null ? "" : "; " + hint));
        return near == null ? finding : finding.withFix(near.fix(name, finding, context));
    }

    private boolean isUsed(Use use) {
        return pkg.program().uses(name, use)
                || pkg.sourcePrograms().stream().anyMatch(it -> it.uses(name, use));
    }

    /** A name that the package uses in several places, or takes from a module, exists. */
    private boolean isRare() {
        return !pkg.program().uses(name, Use.READ_AGAIN) && !isUsed(Use.MEMBER)
                && pkg.sourcePrograms().stream().allMatch(it -> it.importsThrough(name).isEmpty());
    }

    /** A dependency may have a name that the package has too, and then code says which it means. */
    private boolean isForgottenImport(Cause cause) {
        JuliaModule owner = namesakes.declaringModule();
        return pkg.role().isShipped() && (cause != Cause.DEPENDENCY || owner == null
                || !isUsed(Use.MEMBER) && !owner.exportedNames().contains(name)
                        && !pkg.uses(module, name, Use.READ_AGAIN));
    }

    private @Nullable Misspelling slip(boolean isFunction) {
        // The prefixes of strings are short, so `bit"01"` is one letter from `big"1"` by chance.
        if (name.endsWith("_str") && name.length() < "@_str".length() + SHORTEST_IN_MACRO) {
            return null;
        }
        if (!reference.place().isCode() && name.length() < SHORTEST_IN_MACRO || !isRare()) {
            return null;
        }
        // Tests use much of their dependencies, and a name that they repeat is no slip.
        int line = context.source().lineOf(reference.start());
        boolean isHabit = !pkg.role().isShipped() && reference.binding().references().stream()
                .anyMatch(it -> context.source().lineOf(it.start()) != line);
        Misspelling near = isHabit ? null : namesakes.misspelling(isFunction);
        return near != null && near.isSlip() ? near : null;
    }

    /** A macro makes new names out of those that it is given, as {@code foo!} of {@code Foo}. */
    private @Nullable String beyondMacros() {
        String folded = name.toLowerCase(Locale.ROOT);
        for (Gap gap : module.gaps()) {
            if (gap.sort() != Gap.Sort.METHOD && gap.names().matches(name)
                    && (gap.words().isEmpty() || gap.words().stream().anyMatch(folded::contains))) {
                return null;
            }
        }
        // The doubt may also come from a macro in a module that this one uses.
        if (!pkg.role().isShipped()
                || pkg.usedBy(module).stream().anyMatch(it -> !it.gaps().isEmpty())) {
            return null;
        }
        return Objects.requireNonNullElse(
                namesakes.notImported(), "no macro is given a name like it");
    }

    /** Packages export functions, types and a few constants, and hardly ever a variable. */
    private @Nullable String asVariable(Cause cause) {
        if (!Character.isUnicodeIdentifierStart(name.codePointAt(0)) && !name.startsWith("_")
                || reference.scope().function() == null || isUnit()) {
            return null;
        }
        boolean isCapital = Character.isUpperCase(name.codePointAt(0));
        boolean isReadOnce = !pkg.uses(module, name, Use.READ_AGAIN);
        int locals = namesakes.locals().size();
        if (locals > 0
                && (!isCapital || isReadOnce || locals > reference.binding().references().size())) {
            return "it is a local variable elsewhere in this file";
        } else if (isReadOnce && pkg.role().isShipped() && name.length() == 1
                && name.charAt(0) < 0x80 && !name.equals("I")) {
            // Many packages pass on LinearAlgebra's `I`.
            return "a single letter is hardly ever exported";
        }
        return !isCapital && (cause == Cause.EVAL || isUsedAsData()) && isRare()
                ? "it is used like a local variable" : null;
    }

    /** Only a unit is ever written as {@code 1w} or {@code 0w}. */
    private boolean isUnit() {
        return reference.binding().references().stream().map(it -> it.node().parent())
                .filter(user -> Nodes.is(user, Kind.JUXTAPOSITION))
                .map(product -> Objects.requireNonNull(product).part(0))
                .anyMatch(factor -> factor != null && (factor.is("0") || factor.is("1")));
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
}
