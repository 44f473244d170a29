package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Use;
import dev.julienne.outline.Wildcard;
import dev.julienne.pkg.Reason.Cause;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weighs the gaps of a module. Each method gives the reason for a doubt, or null for none. */
final class Doubts {
    /** A shorter word is part of too many names, unless the name is short too: {@code km}. */
    private static final int SHORTEST_STEM = 3;

    private Doubts() {}

    /** Why a module may have a name that it neither declares nor imports. */
    static @Nullable Reason ofDefinition(SourceModule module, String name, MacroResolver macros) {
        Program program = module.program();
        if (module.uses.has(name, Use.PROBED) || program.uses(name, Use.GENERATED)) {
            return Reason.SPELLED;
        }
        Reason doubt = Reason.stronger(module.unread, module.mayBeChanged);
        for (Gap gap : module.gaps) {
            if (gap.sort() == Gap.Sort.MACRO) {
                doubt = Reason.stronger(doubt, ofMacroCall(module, gap, name, macros));
            } else if (mayDefine(gap) && gap.names().matches(name)) {
                boolean isListed = isTelling(gap.names(), name) || program.uses(name, Use.LISTED);
                doubt = Reason.stronger(doubt, isListed ? Reason.SPELLED : ofEval(gap, program));
            }
        }
        return doubt == null || name.startsWith("@")
                ? Reason.stronger(doubt, ofKnownMacros(module, name)) : doubt;
    }

    private static @Nullable Reason ofMacroCall(
            SourceModule module, Gap gap, String name, MacroResolver macros) {
        Reason reason = ofMacro(gap, name);
        if (reason == null || name.startsWith("@")) {
            return reason;
        }
        // Linking has not read the macros of installed dependencies.
        Macro macro = macros.resolve(module, gap.subject());
        if (macro != null && (macro.has(Trait.INCLUDES) || macro.has(Trait.BRINGS_NAMES))) {
            return new Reason(Cause.MACRO, gap.subject());
        } else if (macro != null && !macro.mayDefineAnyName()) {
            if (isTelling(gap.names(), name)) {
                return Reason.SPELLED;
            }
            return macro.mayDefine(name) || !gap.names().isBlank() ? reason : null;
        }
        // A macro of another program may define a name that its source has in a quote.
        Program source = macros.sourceOf(module, gap.subject());
        boolean isInSource = source != null && !source.equals(module.program())
                && (source.uses(name, Use.GENERATED) || source.uses(name, Use.MENTIONED));
        return isInSource ? Reason.SPELLED : reason;
    }

    /** What is read off a macro's body may miss a name that it makes of a word that it is given. */
    private static @Nullable Reason ofKnownMacros(SourceModule module, String name) {
        Reason doubt = null;
        String folded = name.toLowerCase(Locale.ROOT);
        boolean isMacro = name.startsWith("@");
        for (Map.Entry<String, String> spellings : module.guessedOnly().entrySet()) {
            String word = spellings.getKey();
            boolean isItsMacro = isMacro && name.startsWith(word, 1)
                    && (name.length() == word.length() + 1 || name.endsWith(word + "_str"));
            if (isItsMacro) {
                return Reason.SPELLED;
            } else if (doubt == null && hasStem(folded, spellings.getValue())) {
                doubt = ofGuess(module.declarations(word).get(0)).asRemote();
            }
        }
        return doubt;
    }

    /** {@code get_*} speaks for {@code get_size}, but {@code *t*} for hardly any name. */
    private static boolean isTelling(Wildcard pattern, String name) {
        int known = pattern.text().replace(String.valueOf(Wildcard.HOLE), "").length();
        return known >= SHORTEST_STEM || (known > 0 && known * SHORTEST_STEM >= name.length());
    }

    /** Why a declaration is only a guess: the macro that it stands in. */
    static Reason ofGuess(Located<Declaration> guessed) {
        String macro = "";
        for (Entry entry : ((SourceModule) guessed.module()).program().outline(guessed.file())
                .entries()) {
            if (entry instanceof Gap gap && gap.sort() == Gap.Sort.MACRO
                    && gap.place().contains(guessed.entry().place().start())) {
                macro = gap.subject();
            }
        }
        return new Reason(Cause.MACRO, macro);
    }

    /** Why a module may export a name that no {@code export} spells out. */
    static @Nullable Reason ofExport(SourceModule module, String name) {
        Reason doubt = Reason.stronger(module.unread, module.mayReexport);
        for (Gap gap : module.gaps) {
            boolean runsAnyCode = mayDefine(gap) && gap.names().isBlank();
            boolean exportsIt = gap.sort() == Gap.Sort.EXPORT && gap.names().matches(name);
            if (gap.sort() == Gap.Sort.MACRO) {
                Reason reason = ofMacro(gap, name);
                doubt = Reason.stronger(doubt, reason != null && isGuessed(module, name)
                        ? new Reason(Cause.MACRO, gap.subject()) : reason);
            } else if (runsAnyCode || exportsIt) {
                doubt = Reason.stronger(doubt, ofEval(gap, module.program()));
            }
        }
        return doubt;
    }

    /** Why a module may pass on all of another: an unknown macro is given the name of that. */
    static @Nullable Reason ofReexport(SourceModule module) {
        for (Gap gap : module.gaps) {
            if (gap.sort() == Gap.Sort.MACRO && gap.names().isBlank()) {
                for (Located<Imported> imported : module.imports) {
                    if (gap.words().contains(imported.entry().name().toLowerCase(Locale.ROOT))
                            && imported.entry().form() != Imported.Form.USING_NAME) {
                        return new Reason(Cause.MACRO, gap.subject());
                    }
                }
            }
        }
        return null;
    }

    private static boolean isGuessed(SourceModule module, String name) {
        for (Located<Declaration> declaration : module.declarations(name)) {
            if (declaration.entry().origin() == Declaration.Origin.GUESSED) {
                return true;
            }
        }
        return false;
    }

    /** Why the list of a module's exports may be longer than it looks. */
    static @Nullable Reason ofExports(SourceModule module) {
        for (Gap gap : module.gaps) {
            if (gap.sort() == Gap.Sort.EXPORT) {
                return Reason.stronger(module.unread, Reason.EVAL);
            }
        }
        return module.unread;
    }

    /** In {@code @eval @doc $text $name}, the name may come from anywhere, such as a file's. */
    static @Nullable Reason ofComputedDocstring(SourceModule module, String name) {
        for (Gap gap : module.gaps) {
            if (gap.sort() == Gap.Sort.USE && gap.names().matches(name)
                    && mayRun(gap.function(), module.program())) {
                return Reason.EVAL;
            }
        }
        return null;
    }

    /** Why a module may import a name that no {@code import} spells out. */
    static @Nullable Reason ofImport(SourceModule module, String name) {
        return Reason.stronger(module.unread, mayImport(module, name) ? Reason.EVAL : null);
    }

    static boolean mayImport(SourceModule module, String name) {
        for (Gap gap : module.gaps) {
            if (gap.subject().equals(Gap.IMPORT) && gap.names().matches(name)) {
                return true;
            }
        }
        return false;
    }

    /** Why a module may use a name that its code does not read. */
    static @Nullable Reason ofUse(SourceModule module, String name, MacroResolver macros) {
        if (module.program().uses(name, Use.MENTIONED) || module.uses.has(name, Use.SYMBOL)) {
            return Reason.SPELLED;
        }
        Reason doubt = module.unread;
        for (String spelling : module.uses.namesWith(Use.EXPANDED)) {
            Macro macro = macros.resolve(module, spelling);
            if (macro == null || macro.mayUse(name)) {
                boolean mayUseAny = macro == null || macro.mayUse("");
                boolean isRemote = mayUseAny && !comeTogether(module, name, spelling);
                doubt = Reason.stronger(doubt, new Reason(Cause.MACRO, spelling, isRemote));
            }
        }
        for (Gap gap : module.gaps) {
            if (gap.sort() == Gap.Sort.MACRO) {
                doubt = Reason.stronger(doubt, ofMacro(gap, name));
            } else if (gap.sort() == Gap.Sort.USE && gap.names().matches(name)) {
                // A wholly computed value is seldom a name that the module has as no symbol.
                doubt = Reason.stronger(
                        doubt, gap.names().isBlank() ? Reason.EVAL.asRemote() : Reason.EVAL);
            } else if (!isHarmless(gap) && gap.names().matches(name)) {
                doubt = Reason.stronger(doubt, ofEval(gap, module.program()));
            }
        }
        return doubt;
    }

    /** A package's macro often needs one of its functions imported, to call or to extend. */
    private static boolean comeTogether(SourceModule module, String name, String macro) {
        String first = MacroResolver.pathOf(macro).get(0);
        for (Located<Imported> item : module.importedByName.getOrDefault(name, List.of())) {
            for (Located<Imported> other : module.importedByName.getOrDefault(first, List.of())) {
                if (item.entry().path().get(0).equals(other.entry().path().get(0))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** False if the code is in a function that the program neither names nor exports. */
    static boolean mayRun(String function, Program program) {
        return function.isEmpty() || program.mentions(function)
                || program.modules.stream().anyMatch(it -> it.exportedNames.contains(function));
    }

    private static boolean mayDefine(Gap gap) {
        return gap.sort() == Gap.Sort.DEFINITION
                || (gap.sort() == Gap.Sort.HANDED_OVER && !isHarmless(gap));
    }

    /** Base's functions, such as {@code pkgdir}, only look at a module that they are given. */
    static boolean isHarmless(Gap gap) {
        return gap.sort() == Gap.Sort.HANDED_OVER && isOfBase(gap.subject());
    }

    /** Whether a module goes to other code than Base's, whose names the giver may have hidden. */
    static boolean mayChangeModule(Gap gap, SourceModule giver) {
        if (gap.sort() != Gap.Sort.PASSED && gap.sort() != Gap.Sort.HANDED_OVER) {
            return false;
        }
        String function = gap.subject();
        for (Located<Imported> item : giver.importedByName.getOrDefault(function, List.of())) {
            if (!item.entry().path().get(0).equals("Base")) {
                return true;
            }
        }
        return !isOfBase(function) || giver.declared.containsKey(function);
    }

    private static boolean isOfBase(String function) {
        return StandardLibrary.Base.MODULE.has(function) || StandardLibrary.Base.CORE.has(function);
    }

    private static Reason ofEval(Gap gap, Program program) {
        return mayRun(gap.function(), program) ? Reason.EVAL : Reason.EVAL.asRemote();
    }

    private static @Nullable Reason ofMacro(Gap gap, String name) {
        if (!gap.names().matches(name)) {
            return ofRespelling(gap, name);
        }
        boolean isRemote = gap.names().isBlank() && !gap.words().isEmpty()
                && !isMadeOfArgument(gap, name);
        return new Reason(Cause.MACRO, gap.subject(), isRemote);
    }

    /** A macro on {@code struct HeatMap} may also define {@code heatmap!} or {@code heat_map}. */
    static @Nullable Reason ofRespelling(Gap gap, String name) {
        String pattern = gap.names().text();
        boolean isOnType = gap.sort() == Gap.Sort.MACRO && pattern.length() > SHORTEST_STEM + 1
                && pattern.charAt(0) == Wildcard.HOLE && Character.isUpperCase(pattern.charAt(1));
        return isOnType && new Wildcard(folded(pattern)).matches(folded(name))
                ? new Reason(Cause.MACRO, gap.subject(), true) : null;
    }

    private static String folded(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** A macro makes names out of those it is given, as {@code heatmap!} of {@code HeatMap}. */
    static boolean isMadeOfArgument(Gap gap, String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        for (String word : gap.words()) {
            if (hasStem(folded, word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasStem(String name, String word) {
        boolean isStem = word.length() >= SHORTEST_STEM || name.length() <= SHORTEST_STEM;
        return isStem && name.contains(word);
    }
}
