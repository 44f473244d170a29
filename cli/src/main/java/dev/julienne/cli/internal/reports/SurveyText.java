package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.engine.Style;
import dev.julienne.project.StyleSurvey;
import dev.julienne.project.StyleSurvey.Trial;
import dev.julienne.text.ControlCharacters;
import java.util.List;
import java.util.Locale;

/** What {@code init} has tried and chosen, for people. */
public final class SurveyText {
    private final StyleSurvey survey;
    private final StringBuilder text = new StringBuilder();

    private SurveyText(StyleSurvey survey) {
        this.survey = survey;
    }

    public static String of(StyleSurvey survey) {
        SurveyText report = new SurveyText(survey);
        if (survey.triedLineCount() == 0) {
            report.text.append("There is no Julia code to try the styles on.\n");
        } else {
            report.addTrials();
            report.addChoice();
        }
        List<String> keys = survey.keysLeftBehind();
        if (!keys.isEmpty()) {
            report.text.append("\nNot carried over from .JuliaFormatter.toml:\n");
            keys.forEach(key -> report.line("  %s", ControlCharacters.masked(key)));
        }
        return report.text.toString();
    }

    private void addTrials() {
        String files = Wording.count(survey.fileCount(), "file");
        line("Lines of code that would change, of %s in %s:\n",
                Wording.count(survey.triedLineCount(), "line"),
                survey.triedFileCount() == survey.fileCount()
                        ? files : survey.triedFileCount() + " of " + files);
        if (survey.indentTrials().size() > 1) {
            row("indent", survey.indentTrials().stream().map(Trial::indentWidth).toList());
            row("  default", survey.indentTrials().stream().map(this::changes).toList());
            text.append('\n');
        }
        List<Trial> trials = survey.trials();
        row("line length", trials.stream().map(Trial::lineLength).distinct().toList());
        for (Style style : trials.stream().map(Trial::style).distinct().toList()) {
            row("  " + name(style), trials.stream().filter(trial -> trial.style() == style)
                    .map(this::changes).toList());
        }
    }

    private void addChoice() {
        Trial chosen = survey.chosen();
        if (chosen.style() == Style.DOCSTRINGS) {
            line("\nEvery style is far from this code, so `docstrings` is chosen, which leaves the"
                    + " code alone.");
        } else {
            line("\nThe closest is `%s`, with a line length of %d and an indent of %d.",
                    name(chosen.style()), chosen.lineLength(), chosen.indentWidth());
        }
        if (chosen.style() != Style.RUNIC && survey.changedDocstringLines() > 0) {
            line("Docstring layout would change %s; `docstring-layout = false` leaves them.",
                    Wording.count(survey.changedDocstringLines(), "line"));
        }
        if (chosen.style() != Style.RUNIC && survey.enforcedFindings() > 0) {
            line("`fmt --check` would fail on %s of `doc-imperative`; `enforce = []` lets it pass.",
                    Wording.count(survey.enforcedFindings(), "finding"));
        }
    }

    private String changes(Trial trial) {
        return String.format(Locale.ROOT, "%d (%.1f%%)",
                trial.changedLines(), 100.0 * trial.changedLines() / survey.triedLineCount());
    }

    private void row(String title, List<?> cells) {
        text.append(String.format("  %-16s", title));
        cells.forEach(cell -> text.append(String.format("%16s", cell)));
        text.append('\n');
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String name(Style style) {
        return style.name().toLowerCase(Locale.ROOT);
    }
}
