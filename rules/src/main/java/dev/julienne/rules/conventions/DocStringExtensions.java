package dev.julienne.rules.conventions;

import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.WordList;
import java.util.List;
import java.util.Set;

/** The names by which the package DocStringExtensions adds text to docstrings. */
final class DocStringExtensions {
    private static final WordList ABBREVIATIONS = new WordList("""
        FIELDS FUNCTIONNAME METHODLIST SIGNATURES TYPEDEF TYPEDFIELDS TYPEDSIGNATURES
        """);

    private static final String TEMPLATE = "@template";

    /** The categories of a template that may cover a function, and a macro. */
    private static final List<String> OF_FUNCTIONS = List.of("DEFAULT", "FUNCTIONS", "METHODS");
    private static final List<String> OF_MACROS = List.of("DEFAULT", "MACROS");

    private DocStringExtensions() {}

    /** For the source of an interpolation: {@code $SIGNATURES} or {@code $(DSE.SIGNATURES)}. */
    static boolean isAbbreviation(String interpolation) {
        int start = Text.skipBlanks(interpolation, interpolation.startsWith("$(") ? 2 : 1);
        int end = Text.qualifiedNameEnd(interpolation, start);
        start = Math.max(start, interpolation.lastIndexOf('.', end - 1) + 1);
        return ABBREVIATIONS.contains(interpolation.substring(start, end));
    }

    /** Whether a template of the module gives its functions, or its macros, a signature. */
    static boolean hasTemplate(JuliaModule module, boolean isForMacro, PackageView pkg) {
        boolean isCalled = pkg.uses(module, TEMPLATE, Use.READ)
                ? module.declarations(TEMPLATE).isEmpty() : pkg.uses(module, TEMPLATE, Use.MEMBER);
        return isCalled && namesAny(module, pkg, isForMacro ? OF_MACROS : OF_FUNCTIONS);
    }

    private static boolean namesAny(JuliaModule module, PackageView pkg, List<String> categories) {
        Set<String> used = pkg.usedNames(module);
        for (String category : categories) {
            if (used.contains(category) || !module.declarations(category).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
