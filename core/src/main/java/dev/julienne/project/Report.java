package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Settings;
import dev.julienne.project.internal.baseline.EntryMatch;
import dev.julienne.project.internal.notebook.NotebookScript;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.UnifiedDiff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a {@link Task} on one file. */
public final class Report {
    private final Path path;
    private final byte[] input;
    byte[] output;
    SourceText source;
    SourceText original;
    SourceText changedText;
    boolean changed;
    boolean cached;
    private boolean passedOver;
    int fixes;
    List<Diagnostic> diagnostics = List.of();
    List<Diagnostic> baselined = List.of();
    final List<Problem> problems = new ArrayList<>();
    Severity failOn = Severity.INFO;
    @Nullable Settings settings;
    @Nullable Baseline baseline;
    @Nullable EntryMatch match;
    /** The cells behind {@link #source}, if the file is a notebook. */
    @Nullable NotebookScript cells;

    Report(Path path, byte[] input) {
        this.path = path;
        this.input = input;
        output = input;
        source = SourceText.of(input);
        original = source;
        changedText = source;
    }

    static Report failed(Path path, byte[] input, Problem problem) {
        Report report = new Report(path, input);
        report.problems.add(problem);
        return report;
    }

    static Report passedOver(Path path, byte[] input, Problem notice) {
        Report report = failed(path, input, notice);
        report.passedOver = true;
        return report;
    }

    /** Whether the file is of another language, and was left alone. Its one problem says why. */
    public boolean isPassedOver() {
        return passedOver;
    }

    public Path path() {
        return path;
    }

    /** Whether the content changed or, if the task writes nothing, would. */
    public boolean changed() {
        return changed;
    }

    /** The new content, in the file's own encoding; the old one if none was made. Not a copy. */
    public byte[] output() {
        return output;
    }

    /** A patch from the old content to {@link #output}, for a file of the given relative name. */
    public byte[] diff(String name) {
        return changed ? UnifiedDiff.of(name, input, output) : new byte[0];
    }

    /** The file's first line, from 1, in which {@link #output} differs from the old content. */
    public int firstChangedLine() {
        int offset = Math.min(Arrays.mismatch(input, output), input.length - 1);
        return SourceText.of(input).lineOf(Math.max(0, offset));
    }

    /** How many findings were mended. */
    public int fixes() {
        return fixes;
    }

    /** The findings that no baseline hides, in source order. They point into {@link #source}. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The findings that the baseline hides, in source order. */
    public List<Diagnostic> baselined() {
        return baselined;
    }

    /** Whether a baseline was applied to the findings. */
    public boolean hasBaseline() {
        return baseline != null;
    }

    /** The least severity that fails {@code lint} in this file: {@code lint.fail-on}. */
    public Severity failOn() {
        return failOn;
    }

    /** The decoded text that the findings point into. Of a notebook, its code cells in a row. */
    public SourceText source() {
        return source;
    }

    /** The {@link #source} with blanks for all that is no code. */
    SourceText code() {
        return cells == null ? source : cells.code();
    }

    /** The notebook's cell at an offset of {@link #source}, counting all cells from 1; else 0. */
    public int cellOf(int offset) {
        return cells == null ? 0 : cells.cellAt(offset).number;
    }

    /** The line of an offset of {@link #source}: in a notebook, within its cell. */
    public int lineOf(int offset) {
        return cells == null ? source.lineOf(offset) : cells.lineInCell(offset);
    }

    /** The line of the file that holds an offset of {@link #source}: in a notebook, of its JSON. */
    public int fileLineOf(int offset) {
        return cells == null ? source.lineOf(offset) : cells.fileLineAt(offset);
    }

    /** {@code path:line:column}, or for a notebook {@code path:cell 3:line:column}. */
    public String placeOf(int offset) {
        return problemAt(Severity.WARNING, offset, "", null).place();
    }

    Problem problemAt(Severity severity, int offset, String message, @Nullable Throwable cause) {
        return new Problem(severity, path, lineOf(offset), source.columnOf(offset), message, cause,
                cellOf(offset));
    }

    /** The old content, decoded. */
    public SourceText original() {
        return original;
    }

    /** The {@link #output}, decoded. */
    public SourceText changedText() {
        return changedText;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public boolean hasErrors() {
        for (Problem problem : problems) {
            if (problem.isError()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it comes from the cache. */
    public boolean cached() {
        return cached;
    }
}
