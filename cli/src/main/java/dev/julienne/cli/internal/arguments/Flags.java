package dev.julienne.cli.internal.arguments;

import java.util.ArrayList;
import java.util.List;

/** The options that several commands share. */
public final class Flags {
    public static final Flag HELP = Flag.of("help", "Show this help").orLetter("h");

    public static final Flag CONFIG = Flag.withValue(
            "config", "FILE", "Use this configuration file instead of the nearest one");
    public static final Flag ISOLATED = Flag.of("isolated", "Use no configuration file");
    public static final Flag PLUGIN =
            Flag.withValue("plugin", "JAR", "Load the rules in this jar; may be repeated");

    public static final Flag STYLE = Flag.withChoice(
            "style", "STYLE", "Format in this style",
            "default", "runic", "docstrings", "blue", "juliaformatter");
    public static final Flag LINE_LENGTH =
            Flag.withValue("line-length", "N", "Allow N columns in a line (default: 92)");
    public static final Flag DOCSTRINGS =
            Flag.of("docstrings", "Lay out the code blocks in docstrings too");
    public static final Flag SELECT = Flag.withValue(
            "select", "IDS", "Run exactly these rules: ids, families or all, with commas");
    public static final Flag EXTEND_SELECT =
            Flag.withValue("extend-select", "IDS", "Run these rules too");
    public static final Flag IGNORE = Flag.withValue("ignore", "IDS", "Do not run these rules");

    public static final Flag SEVERITY = Flag.withChoice("severity", "LEVEL",
            "Show only findings of at least this severity", "info", "warning", "error");
    public static final Flag FAIL_ON = Flag.withChoice("fail-on", "LEVEL",
            "Exit 1 only for findings of at least this severity", "info", "warning", "error");
    public static final Flag NO_BASELINE =
            Flag.of("no-baseline", "Show the findings that the baseline hides too");

    public static final Flag EXTENSIONS = Flag.withValue(
            "extensions", "LIST", "Look in folders for these, such as jl,md,ipynb (default: jl)");
    public static final Flag FORCE_EXCLUDE =
            Flag.of("force-exclude", "Skip excluded and ignored files even if they are named");
    public static final Flag STDIN_FILENAME = Flag.withValue(
            "stdin-filename", "FILE", "Treat standard input as the content of this file");
    public static final Flag LINES =
            Flag.withValue("lines", "A:B", "Work only on lines A to B; may be repeated");
    public static final Flag CHANGED = Flag.withValue(
            "changed", "REF", "Work only on lines that differ from a git revision (HEAD)")
            .implying("HEAD");

    public static final Flag STAGED =
            Flag.of("staged", "Check the files that git is about to commit, as they are staged");
    public static final Flag OUTPUT_FORMAT = Flag.withChoice("output-format", "FORMAT",
            "Report in this form", "text", "concise", "json", "github", "sarif", "checkstyle");
    static final Flag NO_CACHE = Flag.of("no-cache", "Neither read nor write the cache");
    public static final Flag JOBS = Flag.withValue(
            "jobs", "N", "Work on N files at once (default: one for each processor)").orLetter("j");
    public static final Flag COLOR =
            Flag.withChoice("color", "WHEN", "Use colour", "auto", "always", "never");
    public static final Flag QUIET =
            Flag.of("quiet", "Print results and errors, but no warnings or summary").orLetter("q");
    public static final Flag VERBOSE =
            Flag.of("verbose", "Name each file, and give the details of internal errors")
                    .orLetter("v");

    private Flags() {}

    /** A command's own options, followed by those that {@code fmt} and {@code lint} share. */
    public static List<Flag> withShared(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(List.of(LINE_LENGTH, LINES, CHANGED, STAGED, EXTENSIONS, FORCE_EXCLUDE,
                STDIN_FILENAME, CONFIG, ISOLATED, PLUGIN, NO_BASELINE, NO_CACHE, JOBS,
                OUTPUT_FORMAT, COLOR, QUIET, VERBOSE));
        return flags;
    }

    public static List<Flag> of(Usage command) {
        List<Flag> flags = new ArrayList<>(command.flags());
        flags.add(HELP);
        return flags;
    }
}
