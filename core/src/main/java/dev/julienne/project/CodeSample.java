package dev.julienne.project;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.store.FileContent;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.LineDiff;
import dev.julienne.text.internal.UndecodableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** A project's Julia files, or an even share of a large one's, on which settings are tried. */
final class CodeSample {
    /** Some 40,000 lines, which tell styles apart and take a few seconds. */
    private static final long MOST_BYTES = 1_500_000;

    final List<SourceText> texts = new ArrayList<>();
    /** The files that cannot be read or parsed, whether they were drawn or not. */
    final List<Path> unusable = new ArrayList<>();

    private final RuleSet rules;

    /** What some settings would do to the sample. */
    record Effect(int changedLines, int enforcedFindings) {}

    CodeSample(Project project, List<SourceFile> files) {
        rules = project.rules();
        long bytes = files.stream().mapToLong(SourceFile::size).sum();
        int stride = (int) Math.min(files.size(), bytes / MOST_BYTES + 1);
        Workers.runAndWait(() -> {
            for (int i = 0; i < files.size(); i++) {
                add(project.workingFolder(), files.get(i).path(), i % stride == 0);
            }
        });
    }

    private void add(Path workingFolder, Path file, boolean isDrawn) {
        try {
            SourceText text = SourceText.of(
                    DecodedText.of(FileContent.read(workingFolder.resolve(file))).text());
            if (!SyntaxTree.parse(text, Dialect.STANDARD).errors().isEmpty()) {
                unusable.add(file);
            } else if (isDrawn) {
                texts.add(text);
            }
        } catch (IOException | UndecodableException e) {
            unusable.add(file);
        }
    }

    int lines() {
        int lines = 0;
        for (SourceText text : texts) {
            // The empty line after a final line end is none.
            lines += text.lineCount() - (text.lineStart(text.lineCount()) == text.length() ? 1 : 0);
        }
        return lines;
    }

    CompletableFuture<Effect> effectOf(Settings settings, ExecutorService threads) {
        return CompletableFuture.supplyAsync(() -> effectOf(settings), threads);
    }

    private Effect effectOf(Settings settings) {
        Engine engine = new Engine(rules, settings);
        int changed = 0;
        int enforced = 0;
        for (SourceText text : texts) {
            Result result = engine.format(Input.of(text));
            enforced += (int) result.diagnostics().stream().filter(d -> d.enforced()).count();
            for (LineDiff.Change change : LineDiff.between(text.bytes(), result.text().bytes())) {
                changed += Math.max(1, change.oldEndLine() - change.oldLine());
            }
        }
        return new Effect(changed, enforced);
    }
}
