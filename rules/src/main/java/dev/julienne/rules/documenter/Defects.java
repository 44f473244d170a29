package dev.julienne.rules.documenter;

import dev.julienne.manual.Defect;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Severity;
import org.jspecify.annotations.Nullable;

/** Words the defects of links and of entries. */
final class Defects {
    private static final int LONGEST_QUOTE = 80;

    private Defects() {}

    static Finding finding(int start, int end, Defect defect) {
        Finding finding = Finding.at(start, end, message(defect));
        String help = help(defect);
        String caveat = defect.caveat();
        if (caveat == null) {
            return help == null ? finding : finding.withHelp(help);
        }
        return finding.withSeverity(Severity.WARNING)
                .withHelp(help == null ? caveat : caveat + ". " + help);
    }

    private static String message(Defect defect) {
        String name = quoted(defect.name());
        return switch (defect.cause()) {
            case UNDEFINED -> name + " is not defined";
            case OUT_OF_SCOPE -> name + " is not visible in the module where it is looked up";
            case UNDOCUMENTED -> name + " has no docstring";
            case NOT_INCLUDED -> "no `@docs` or `@autodocs` block includes " + name;
            case NO_HEADER -> "no header or `@id` is named " + name;
            case RENAMED_HEADER -> "the header " + name + " is known only by its `@id`";
            case AMBIGUOUS_HEADER -> "several headers are named " + name;
            case NO_FILE -> "there is no file " + name;
            case OUTSIDE -> name + " is outside `" + defect.detail()
                    + "`, so the manual does not have it";
            case MALFORMED -> name + " is not a name or a signature";
            case REPEATED -> name + " is in the manual already";
            case NO_BINDING -> "Documenter cannot look up a functor or a tuple, such as " + name;
            case NO_SUCH_SIGNATURE -> "no docstring of " + name + " is for " + defect.detail()
                    + ("1".equals(defect.detail()) ? " argument" : " arguments");
            case OUTSIDE_MODULES -> name + " has no docstring in the `modules` of `makedocs`";
            case NO_MODULES -> "this `@autodocs` block sets no " + name;
            case PATH_WITH_SUFFIX -> "Documenter takes all of " + name + " for the path of a file";
            case ABSOLUTE_PATH -> name + " starts with a slash, so it is no file of the manual";
            case ACCIDENTAL_LINK -> "this text is read as a link to a file " + name;
        };
    }

    private static @Nullable String help(Defect defect) {
        String detail = defect.detail();
        return switch (defect.cause()) {
            case UNDEFINED, NO_HEADER, NO_FILE ->
                    detail == null ? null : "Did you mean " + quoted(detail) + "?";
            case OUT_OF_SCOPE -> "Its full name is `" + detail + "`";
            case UNDOCUMENTED -> "Write one above its definition";
            case NOT_INCLUDED -> detail == null ? "Add it to a block, or drop the link"
                    : "It is from `" + detail + "`: link to that manual, or drop the link";
            case RENAMED_HEADER -> "Write `(@ref " + detail + ")`";
            case AMBIGUOUS_HEADER -> "They are in " + detail + ". Give one an `@id`";
            case OUTSIDE -> "Link to its address on the web";
            case MALFORMED -> "Write one on each line";
            case REPEATED -> "It is at " + detail + ". Drop one, or give it `; canonical=false`";
            case NO_BINDING -> "Name the type, or write one name on each line";
            case NO_SUCH_SIGNATURE -> "Write a signature that has a docstring, or the bare name";
            case OUTSIDE_MODULES -> "Add the module that documents it, or drop the entry";
            case NO_MODULES -> "Add a line such as `Modules = [MyPackage]`";
            case PATH_WITH_SUFFIX -> "Write only " + quoted(String.valueOf(detail));
            case ABSOLUTE_PATH -> detail == null ? "Write a relative path, or a full address"
                    : "Write " + quoted(detail);
            case ACCIDENTAL_LINK -> "Put code in backticks";
        };
    }

    private static String quoted(String text) {
        String line = text.replace('\n', ' ');
        return "`" + (line.codePointCount(0, line.length()) <= LONGEST_QUOTE ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "`";
    }
}
