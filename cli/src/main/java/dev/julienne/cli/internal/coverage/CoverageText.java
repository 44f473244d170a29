package dev.julienne.cli.internal.coverage;

import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.manual.Presence;
import dev.julienne.text.ControlCharacters;
import dev.julienne.text.DisplayWidth;
import java.util.ArrayList;
import java.util.List;

/** A package's coverage for people: what each module lacks, and then a table. */
public final class CoverageText {
    private static final int LINE_WIDTH = 92;
    private static final String INDENT = "    ";

    private final Coverage coverage;
    private final List<Aspect> aspects = new ArrayList<>(List.of(Aspect.values()));
    private final StringBuilder text = new StringBuilder();

    private CoverageText(Coverage coverage) {
        this.coverage = coverage;
        if (!coverage.hasManual()) {
            aspects.remove(Aspect.MANUAL);
        }
    }

    public static String of(Coverage coverage, boolean listsNames) {
        CoverageText writer = new CoverageText(coverage);
        if (listsNames) {
            coverage.modules().forEach(writer::addLacks);
        }
        if (coverage.modules().isEmpty()) {
            writer.text.append(ControlCharacters.masked(coverage.name()))
                    .append(" lists no public names of its own.\n");
        } else {
            writer.addTable();
        }
        writer.addNotes(coverage.all());
        return writer.text.toString();
    }

    /** A name with no docstring lacks all else too, and so is listed once. */
    private void addLacks(String module, List<Coverage.Name> names) {
        for (Aspect aspect : aspects) {
            List<String> lacking = names.stream().filter(name -> name.has(aspect) == Presence.ABSENT
                            && (aspect == Aspect.DOCSTRING
                                    || name.has(Aspect.DOCSTRING) != Presence.ABSENT))
                    .map(name -> ControlCharacters.masked(name.name())).toList();
            if (!lacking.isEmpty()) {
                text.append(ControlCharacters.masked(module)).append(": ").append(aspect.lack)
                        .append(" (").append(lacking.size()).append(")\n");
                addWrapped(lacking);
            }
        }
    }

    private void addWrapped(List<String> names) {
        int column = 0;
        for (String name : names) {
            int width = DisplayWidth.of(name);
            if (column > 0 && column + 1 + width > LINE_WIDTH) {
                text.append('\n');
                column = 0;
            }
            String gap = column == 0 ? INDENT : " ";
            text.append(gap).append(name);
            column += gap.length() + width;
        }
        text.append("\n\n");
    }

    private void addTable() {
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of("module", "public"));
        aspects.forEach(aspect -> head.add(aspect.key()));
        rows.add(head);
        coverage.modules().forEach((module, names) -> rows.add(row(module, names)));
        if (coverage.modules().size() > 1) {
            rows.add(row("total", coverage.all()));
        }
        int[] widths = new int[head.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], DisplayWidth.of(row.get(i)));
            }
        }
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String blanks = " ".repeat(widths[i] - DisplayWidth.of(row.get(i)));
                text.append(i == 0 ? row.get(i) + blanks : "  " + blanks + row.get(i));
            }
            text.append('\n');
        }
    }

    private List<String> row(String label, List<Coverage.Name> names) {
        List<String> cells = new ArrayList<>();
        cells.add(ControlCharacters.masked(label));
        cells.add(String.valueOf(names.size()));
        for (Aspect aspect : aspects) {
            boolean isUnknown = Coverage.count(names, aspect, Presence.POSSIBLE) == names.size();
            String share = Coverage.percent(names, aspect) + "%";
            cells.add(isUnknown ? "?" : Coverage.count(names, aspect, Presence.PRESENT)
                    + " ".repeat("(100.0%)".length() - share.length() - 1) + "(" + share + ")");
        }
        return cells;
    }

    private void addNotes(List<Coverage.Name> all) {
        List<String> doubts = new ArrayList<>();
        for (Aspect aspect : aspects) {
            int unknown = Coverage.count(all, aspect, Presence.POSSIBLE);
            if (unknown > 0) {
                doubts.add(aspect.key() + " of " + Wording.count(unknown, "name"));
            }
        }
        if (!doubts.isEmpty()) {
            text.append("\nNot known without running code, and left out of the shares: ")
                    .append(String.join(", ", doubts)).append(".\n");
        }
        if (!coverage.partial().isEmpty()) {
            text.append("\nNot counted: the exports that code computes in ")
                    .append(ControlCharacters.masked(String.join(", ", coverage.partial())))
                    .append(".\n");
        }
        if (!coverage.hasManual()) {
            text.append("\nThere is no manual in docs/src.\n");
        }
    }
}
