package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.UnifiedDiff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
    final List<Problem> problems = new ArrayList<>();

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

    /** The first line, counted from 1, in which {@link #output} differs from the old content. */
    public int firstChangedLine() {
        int offset = Math.min(Arrays.mismatch(input, output), input.length - 1);
        return SourceText.of(input).lineOf(Math.max(0, offset));
    }

    /** How many findings were mended. */
    public int fixes() {
        return fixes;
    }

    /** The findings, in source order. Their offsets are into {@link #source}. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The decoded text that the findings point into. */
    public SourceText source() {
        return source;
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
