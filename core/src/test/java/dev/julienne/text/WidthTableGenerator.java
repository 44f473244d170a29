package dev.julienne.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints {@code WidthTable.java}, given a folder that holds the Unicode Character Database. */
final class WidthTableGenerator {
    private static final int BOUNDS_PER_LINE = 10;
    private static final String TEMPLATE = """
            package dev.julienne.text;

            /**
             * From Unicode %s. Each list gives where runs of characters start and end, in turn.
             * Generated: docs/architecture.md has the command.
             */
            final class WidthTable {
                /** Nonspacing and enclosing marks, and format characters. */
                static final int[] ZERO = {%s
                };

                /** Wide and full-width characters. */
                static final int[] WIDE = {%s
                };

                private WidthTable() {}
            }
            """;

    private WidthTableGenerator() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("usage: java WidthTableGenerator.java UNICODE_DATA_FOLDER");
            System.exit(2);
        }
        Path folder = Path.of(arguments[0]);
        System.out.print(generate(Files.readAllLines(folder.resolve("EastAsianWidth.txt")),
                Files.readAllLines(folder.resolve("extracted/DerivedGeneralCategory.txt"))));
    }

    /** A file's first line names its version: {@code # EastAsianWidth-15.0.0.txt}. */
    static String generate(List<String> widths, List<String> categories) {
        return TEMPLATE.formatted(widths.get(0).replaceAll(".*-|\\.txt", ""),
                bounds(having(Set.of("Mn", "Me", "Cf"), categories)),
                bounds(having(Set.of("W", "F"), widths)));
    }

    /** Reads lines like {@code 1100..115F ; W # comment}. */
    private static BitSet having(Set<String> values, List<String> lines) {
        BitSet found = new BitSet();
        for (String line : lines) {
            String[] fields = line.replaceAll("#.*|\\s", "").split(";");
            if (fields.length == 2 && values.contains(fields[1])) {
                String[] ends = fields[0].split("\\.\\.");
                found.set(Integer.parseInt(ends[0], 16),
                        Integer.parseInt(ends[ends.length - 1], 16) + 1);
            }
        }
        return found;
    }

    private static String bounds(BitSet characters) {
        StringBuilder text = new StringBuilder();
        int bound = characters.nextSetBit(0);
        for (int count = 0; bound >= 0; count++) {
            text.append(count % BOUNDS_PER_LINE == 0 ? "\n        " : " ")
                    .append(String.format(Locale.ROOT, "0x%04X,", bound));
            bound = characters.get(bound)
                    ? characters.nextClearBit(bound)
                    : characters.nextSetBit(bound);
        }
        return text.toString();
    }
}
