package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Reason.Cause;
import org.jspecify.annotations.Nullable;

/** Weighs whether a program has methods or docstrings beside those that it declares. */
final class UnseenMethods {
    private UnseenMethods() {}

    /** Why it may have one for a name; null if it has none. */
    static @Nullable Reason of(Program program, String name) {
        if (program.uses(name, Use.GENERATED)) {
            return Reason.SPELLED;
        }
        Reason doubt = null;
        for (SourceModule module : program.modules) {
            for (Gap gap : module.gaps) {
                doubt = Reason.stronger(doubt, of(gap, program, name));
            }
        }
        return doubt;
    }

    private static @Nullable Reason of(Gap gap, Program program, String name) {
        if (gap.sort() == Gap.Sort.EXPORT || gap.sort() == Gap.Sort.USE || Doubts.isHarmless(gap)
                || !gap.names().matches(name)) {
            return null;
        }
        boolean isMacro = gap.sort() == Gap.Sort.MACRO;
        Reason reason = isMacro ? new Reason(Cause.MACRO, gap.subject()) : Reason.EVAL;
        // A wholly computed name comes from a list, which has it as a symbol.
        boolean isInFunction = !gap.function().isEmpty() && program.uses(name, Use.SYMBOL);
        if (!gap.names().isBlank() || program.uses(name, Use.LISTED) || isInFunction
                || isGiven(gap, name)) {
            return reason;
        }
        boolean isConceivable = program.uses(name, Use.SYMBOL) || runsAnyCode(gap, program)
                || (isMacro && Doubts.isMadeOfArgument(gap, name));
        return isConceivable ? reason.asRemote() : null;
    }

    /** {@code for T in (A, B) eval(constructor(T)) end} is about {@code A} and {@code B}. */
    private static boolean isGiven(Gap gap, String name) {
        return gap.subject().equals(Gap.CODE) && gap.words().contains(name);
    }

    private static boolean runsAnyCode(Gap gap, Program program) {
        boolean isUnread = gap.sort() == Gap.Sort.HANDED_OVER || gap.subject().equals(Gap.CODE);
        return isUnread && Doubts.mayRun(gap.function(), program);
    }

    /** Why it may extend another module's function for a type; null if it does not. */
    static @Nullable Reason ofExtension(
            Program program, String function, String type, Knowledge knowledge) {
        boolean isQuoted = program.uses(function, Use.GENERATED);
        // A quote runs for the type only if a macro or a loop is given its name.
        boolean isNamed = program.uses(type, Use.MENTIONED) || program.uses(type, Use.SYMBOL);
        Reason doubt = !isQuoted ? null : isNamed ? Reason.SPELLED : Reason.EVAL.asRemote();
        for (SourceModule module : program.modules) {
            for (Gap gap : module.gaps) {
                if (gap.sort() != Gap.Sort.MACRO && !Doubts.isHarmless(gap)) {
                    Reason reason = isGiven(gap, type) ? Reason.EVAL : of(gap, program, function);
                    boolean counts = reason != null && (!reason.isRemote()
                            || (gap.function().isEmpty() && runsAnyCode(gap, program)));
                    doubt = counts ? Reason.stronger(doubt, reason) : doubt;
                }
            }
        }
        for (Located<Declaration> namesake : program.declarationsNamed(type)) {
            if (namesake.entry().origin() == Declaration.Origin.GUESSED) {
                Reason macro = Doubts.ofGuess(namesake);
                if (mayDefine(knowledge.macroOf(namesake.module(), macro.subject()), function)) {
                    doubt = Reason.stronger(doubt, macro);
                }
            }
        }
        return doubt;
    }

    /** A macro whose source is at hand has the methods that it makes in a quote. */
    private static boolean mayDefine(Meaning macro, String function) {
        Global global = macro.global();
        Program source = global == null ? null : global.owner().program();
        return source == null || source.uses(function, Use.GENERATED);
    }
}
