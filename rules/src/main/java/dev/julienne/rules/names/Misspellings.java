package dev.julienne.rules.names;

import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.Slips;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The part of {@link Evidence} that tells a misspelt name from one that is near by chance. */
final class Misspellings {
    private static final int SHORTEST_IN_MACRO = 5;
    private static final int SHORTEST_FOR_CASE = 4;
    private static final int SHORTEST_ANAGRAM = 6;
    private static final int SHORTEST_FOR_ANY_EDIT = 7;

    private final Binding global;
    private final String name;
    private final @Nullable Reason doubt;
    private final NameHints hints;
    private final RuleContext context;
    private final PackageView pkg;
    private final JuliaModule module;
    private final boolean isFunction;
    private final boolean isRare;
    private final boolean isShipped;
    private final boolean isFromDependency;

    Misspellings(Binding global, @Nullable Reason doubt, NameHints hints, Evidence evidence,
            RuleContext context) {
        this.global = global;
        this.doubt = doubt;
        this.hints = hints;
        this.context = context;
        name = global.name();
        pkg = context.pkg();
        module = pkg.moduleAt(global.origin().start());
        isFunction = evidence.isFunction();
        isRare = evidence.isRare();
        isShipped = evidence.isShipped();
        isFromDependency = evidence.isFromDependency();
    }

    /** "Did you mean ...?", or null if no known name is near enough. */
    @Nullable String of(Reference reference, boolean mayBeVariable) {
        boolean isCode = reference.place().isCode();
        // `@library(open_file)` may well take the bare name for a symbol.
        boolean mayBeNotation = !isCode && (name.length() < SHORTEST_IN_MACRO
                || (!name.startsWith("@") && Nodes.is(reference.node().parent(), Kind.MACRO_CALL)));
        if (!isRare || mayBeNotation || isHabit(reference) || isPassedOn()) {
            return null;
        }
        NearName near = hints.nearName(reference, isFunction);
        if (near == null) {
            return null;
        }
        String meant = near.meant();
        boolean isLocal = !isFunction && NameHints.localInSight(meant::equals, reference) != null;
        boolean isPlain = isCode && !mayBeVariable && isShipped;
        if (isLocal ? isNamedAfter(meant) : isNearByChance(near, isCode) || isRivalName(meant)) {
            return null;
        }
        boolean counts = switch (near.likeness()) {
            case SLIP -> isLocal || !isFromDependency || !Slips.areStyles(name, meant);
            case CASE -> isPlain && (name.length() < SHORTEST_FOR_CASE ? isLocal
                    : startsAlike(meant) && !isAllCapitals());
            case ONE_EDIT ->
                    isLocal ? reference.doubt() == Doubt.NONE : isPlain && isNoRelative(meant);
            case TWO_EDITS -> false;
        };
        return counts ? near.question() : null;
    }

    /**
     * Tests use much of their dependencies, and a name that they repeat is no slip. Nor is one that
     * a macro is given twice, as in a pattern and in its result.
     */
    private boolean isHabit(Reference reference) {
        Node macro = reference.place().isCode() ? null : reference.macro();
        if (macro != null && global.references().stream()
                .anyMatch(it -> !it.equals(reference) && Nodes.contains(macro, it.node()))) {
            return true;
        } else if (!isShipped) {
            int line = context.source().lineOf(reference.start());
            for (Reference other : global.references()) {
                if (context.source().lineOf(other.start()) != line) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A type {@code Scale} often goes with a function {@code scale}, and so for two macros. */
    private boolean startsAlike(String meant) {
        return name.regionMatches(0, meant, 0, name.startsWith("@") ? 2 : 1);
    }

    /** The package exports the name, and would not load without it. */
    private boolean isPassedOn() {
        return isFromDependency && module.exportedNames().contains(name)
                && pkg.uses(module, name, Use.READ_AT_TOP);
    }

    /** {@code xFaces = grid[Faces]}, {@code _area = area}, or a test's {@code model1}. */
    private boolean isNamedAfter(String local) {
        return (Character.isUpperCase(name.codePointAt(0)) && local.endsWith(name))
                || (isFromDependency && local.equals("_" + name))
                || (!isShipped && name.length() > local.length() && Slips.areRelated(name, local));
    }

    /**
     * Among all the globals in sight, some are near any short name. Scripts, tests and a macro's
     * notation have whole families, such as {@code test_cpu} and {@code test_gpu}.
     */
    private boolean isNearByChance(NearName near, boolean isCode) {
        String meant = near.meant();
        if (!isCode && !pkg.lookup(module, meant).isDefined()) {
            return true;
        } else if (doubt == null || doubt.isRemote() || NameHints.LITERALS.contains(meant)
                || NearName.isAnagram(name, meant)) {
            return false;
        }
        boolean isShort = name.length() < SHORTEST_FOR_ANY_EDIT;
        return isShipped ? isShort && near.likeness() == NearName.Likeness.ONE_EDIT
                && module.declarations(meant).isEmpty()
                : isShort || name.length() == meant.length();
    }

    /** Dependencies' names may differ in just one letter, as {@code roots} and {@code rootn} do. */
    private boolean isRivalName(String meant) {
        if (!isFromDependency || meant.length() > name.length() || meant.equalsIgnoreCase(name)
                || NearName.isAnagram(name, meant) || NameHints.LITERALS.contains(meant)) {
            return false;
        }
        Global known = pkg.lookup(module, meant).global();
        Program owner = known == null ? null : known.owner().program();
        // Libraries name their variants of Julia's functions by a letter more: `isqtriu`.
        return (known == null || !known.owner().isStandard() || isLongerVariant(meant))
                && (owner == null || !pkg.ownPrograms().contains(owner));
    }

    /** A dependency's type may well be one letter from another, as {@code Spring} is. */
    private boolean isNoRelative(String meant) {
        return NameHints.LITERALS.contains(meant)
                || (!Slips.areRelated(name, meant) && !Character.isUpperCase(name.charAt(0)));
    }

    /** A doubled letter is a slip. */
    private boolean isLongerVariant(String meant) {
        int at = 0;
        while (at < meant.length() && name.charAt(at) == meant.charAt(at)) {
            at++;
        }
        return name.length() > meant.length() && !Character.isUpperCase(name.charAt(0))
                && (at == 0 || name.charAt(at) != name.charAt(at - 1));
    }

    /** {@code Tol} for {@code TOL}, or {@code size_max} for {@code max_size}, however often. */
    @Nullable String localOfSameLetters(Reference reference) {
        if (isFunction || !reference.place().isCode() || name.length() < 2 || isAllCapitals()) {
            return null;
        }
        Binding local = NameHints.localInSight(this::hasSameLetters, reference);
        return local == null ? null : "did you mean `" + local.name() + "`?";
    }

    private boolean hasSameLetters(String local) {
        if (local.length() != name.length() || local.equals(name)) {
            return false;
        }
        return local.equalsIgnoreCase(name) ? local.charAt(0) == name.charAt(0)
                : name.length() >= SHORTEST_ANAGRAM && NearName.isAnagram(name, local);
    }

    private boolean isAllCapitals() {
        return name.equals(name.toUpperCase(Locale.ROOT));
    }
}
