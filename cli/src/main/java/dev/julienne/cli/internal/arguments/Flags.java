package dev.julienne.cli.internal.arguments;

import java.util.ArrayList;
import java.util.List;

/** The options that several commands share. */
public final class Flags {
    public static final CliFlag HELP = CliFlag.of("help", "Show this help").orLetter("h");

    public static final CliFlag CONFIG = CliFlag.withValue(
            "config", "FILE", "Use this configuration file instead of the nearest one");
    public static final CliFlag ISOLATED = CliFlag.of("isolated", "Use no configuration file");
    public static final CliFlag PLUGIN =
            CliFlag.withValue("plugin", "JAR", "Load the rules in this jar; may be repeated");

    public static final CliFlag STYLE = CliFlag.withChoice(
            "style", "STYLE", "Format in this style",
            "default", "runic", "docstrings", "blue", "juliaformatter");
    public static final CliFlag LINE_LENGTH =
            CliFlag.withValue("line-length", "N", "Allow N columns in a line (default: 92)");
    public static final CliFlag DOCSTRINGS =
            CliFlag.of("docstrings", "Lay out the code blocks in docstrings too");
    public static final CliFlag SELECT = CliFlag.withValue(
            "select", "IDS", "Run exactly these rules: ids, families or all, with commas");
    public static final CliFlag EXTEND_SELECT =
            CliFlag.withValue("extend-select", "IDS", "Run these rules too");
    public static final CliFlag IGNORE =
            CliFlag.withValue("ignore", "IDS", "Do not run these rules");

    public static final CliFlag SEVERITY = CliFlag.withChoice("severity", "LEVEL",
            "Show only findings of at least this severity", "info", "warning", "error");
    public static final CliFlag FAIL_ON = CliFlag.withChoice("fail-on", "LEVEL",
            "Exit 1 only for findings of at least this severity", "info", "warning", "error");
    public static final CliFlag NO_BASELINE =
            CliFlag.of("no-baseline", "Show the findings that the baseline hides too");

    public static final CliFlag EXTENSIONS = CliFlag.withValue(
            "extensions", "LIST", "Look in folders for these, such as jl,md,ipynb (default: jl)");
    public static final CliFlag FORCE_EXCLUDE =
            CliFlag.of("force-exclude", "Skip excluded and ignored files even if they are named");
    public static final CliFlag STDIN_FILENAME = CliFlag.withValue(
            "stdin-filename", "FILE", "Treat standard input as the content of this file");
    public static final CliFlag LINES =
            CliFlag.withValue("lines", "A:B", "Work only on lines A to B; may be repeated");
    public static final CliFlag CHANGED = CliFlag.withValue(
            "changed", "REF", "Work only on lines that differ from a git revision (HEAD)")
            .implying("HEAD");

    public static final CliFlag STAGED =
            CliFlag.of("staged", "Check the files that git is about to commit, as they are staged");
    public static final CliFlag OUTPUT_FORMAT = CliFlag.withChoice("output-format", "FORMAT",
            "Report in this form", "text", "concise", "json", "github", "sarif", "checkstyle");
    static final CliFlag NO_CACHE = CliFlag.of("no-cache", "Neither read nor write the cache");
    public static final CliFlag JOBS = CliFlag.withValue(
            "jobs", "N", "Work on N files at once (default: one for each processor)").orLetter("j");
    public static final CliFlag COLOR =
            CliFlag.withChoice("color", "WHEN", "Use colour", "auto", "always", "never");
    public static final CliFlag QUIET =
            CliFlag.of("quiet", "Print results and errors, but no warnings or summary")
                    .orLetter("q");
    public static final CliFlag VERBOSE =
            CliFlag.of("verbose", "Name each file, and give the details of internal errors")
                    .orLetter("v");

    private Flags() {}

    /** A command's own options, followed by those that {@code fmt} and {@code lint} share. */
    public static List<CliFlag> withShared(CliFlag... own) {
        List<CliFlag> flags = new ArrayList<>(List.of(own));
        flags.addAll(List.of(LINE_LENGTH, LINES, CHANGED, STAGED, EXTENSIONS, FORCE_EXCLUDE,
                STDIN_FILENAME, CONFIG, ISOLATED, PLUGIN, NO_BASELINE, NO_CACHE, JOBS,
                OUTPUT_FORMAT, COLOR, QUIET, VERBOSE));
        return flags;
    }

    public static List<CliFlag> of(Usage command) {
        List<CliFlag> flags = new ArrayList<>(command.flags());
        flags.add(HELP);
        return flags;
    }
}
