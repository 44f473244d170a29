package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Reason.Cause;
import dev.julienne.syntax.NameCharacters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weighs whether a program has methods or docstrings beside those that it declares. */
final class UnseenMethods {
    private UnseenMethods() {}

    /** Why it may have one for a name; null if it has none. */
    static @Nullable Reason of(Program program, String name) {
        if (program.uses(name, Use.GENERATED)) {
            return Reason.SPELLED;
        }
        Reason doubt = ofPassing(program, name);
        for (SourceModule module : program.modules) {
            for (Gap gap : module.gaps) {
                doubt = Reason.stronger(doubt, of(gap, program, name));
            }
        }
        return doubt;
    }

    /** {@code Other.add_accessors(Tray)} may evaluate methods for the type. */
    private static @Nullable Reason ofPassing(Program program, String type) {
        return program.passedNames.contains(type) ? Reason.EVAL.asRemote() : null;
    }

    private static @Nullable Reason of(Gap gap, Program program, String name) {
        if (gap.sort() == Gap.Sort.EXPORT || gap.sort() == Gap.Sort.USE || Doubts.isHarmless(gap)) {
            return null;
        } else if (!gap.names().matches(name)) {
            return Doubts.ofRespelling(gap, name);
        }
        boolean isMacro = gap.sort() == Gap.Sort.MACRO;
        Reason reason = isMacro ? new Reason(Cause.MACRO, gap.subject()) : Reason.EVAL;
        // A wholly computed name comes from a list, which has it as a symbol.
        boolean isInFunction = !gap.function().isEmpty() && program.uses(name, Use.SYMBOL);
        if (!gap.names().isBlank() || program.uses(name, Use.LISTED) || isInFunction
                || isGiven(gap, name) || (isMacro && isInLiteral(gap, name))) {
            return reason;
        }
        boolean isConceivable = program.uses(name, Use.SYMBOL) || runsAnyCode(gap, program)
                || (!isMacro && gap.words().contains("fieldnames"))
                || (isMacro && Doubts.isMadeOfArgument(gap, name));
        return isConceivable ? reason.asRemote() : null;
    }

    /** {@code for T in (A, B) eval(constructor(T)) end} is about {@code A} and {@code B}. */
    private static boolean isGiven(Gap gap, String name) {
        return gap.subject().equals(Gap.CODE) && gap.words().contains(name);
    }

    /** {@code cfun"void mat_scale_rows(mat a)"} may make a method of {@code scale_rows!}. */
    private static boolean isInLiteral(Gap gap, String name) {
        return gap.subject().endsWith("_str")
                && gap.words().containsAll(List.of(name.replace("!", "").split("_", -1)));
    }

    /** Whether code runs at load time of which neither the names nor the origin can be seen. */
    private static boolean runsAnyCode(Gap gap, Program program) {
        if (gap.sort() == Gap.Sort.MACRO || gap.subject().equals(Gap.IMPORT)) {
            return false;
        } else if (!gap.function().isEmpty()) {
            // `define_constructor(T)` gets its names from wherever it is called.
            return program.uses(gap.function(), Use.READ_AT_TOP);
        } else if (!gap.subject().equals(Gap.CODE)) {
            return gap.sort() == Gap.Sort.HANDED_OVER;
        }
        for (String word : gap.words()) {
            // A loop over `names(M)` imports or exports them. What a function of the program
            // returns has the names that it is given, and those in its quotes.
            if (word.equals("names") || isFunction(word, program)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFunction(String name, Program program) {
        for (Located<Declaration> declaration : program.declarationsNamed(name)) {
            if (declaration.entry().sort() == Declaration.Sort.FUNCTION
                    && declaration.entry().definesName()) {
                return true;
            }
        }
        return false;
    }

    /** Why it may extend another module's function for a type; null if it does not. */
    static @Nullable Reason ofExtension(
            Program program, String function, String type, Knowledge knowledge) {
        boolean isQuoted = program.uses(function, Use.GENERATED);
        // A quote runs for the type only if a macro or a loop is given its name.
        boolean isNamed = program.uses(type, Use.MENTIONED) || program.uses(type, Use.SYMBOL);
        // Operators often come from a table for `@eval $f(x::T) = ...`, as in `:(Base.:+)`.
        boolean isListed = !NameCharacters.isStart(function.codePointAt(0));
        Reason doubt = !isQuoted ? null : isNamed ? Reason.SPELLED : Reason.EVAL.asRemote();
        doubt = Reason.stronger(doubt, ofPassing(program, type));
        for (SourceModule module : program.modules) {
            for (Gap gap : module.gaps) {
                if (gap.sort() != Gap.Sort.MACRO && !Doubts.isHarmless(gap)) {
                    Reason reason = isGiven(gap, type) || (isListed && computesName(gap))
                            ? Reason.EVAL : of(gap, program, function);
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

    private static boolean computesName(Gap gap) {
        return gap.sort() == Gap.Sort.DEFINITION && gap.names().isBlank()
                && gap.subject().isEmpty();
    }

    /** A macro whose source is at hand has the methods that it makes in a quote. */
    private static boolean mayDefine(Meaning macro, String function) {
        Global global = macro.global();
        Program source = global == null ? null : global.owner().program();
        return source == null || source.uses(function, Use.GENERATED);
    }
}
