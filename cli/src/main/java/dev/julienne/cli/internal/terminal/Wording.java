package dev.julienne.cli.internal.terminal;

/** Small pieces of text for people. */
public final class Wording {
    private Wording() {}

    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(2, width - text.length()));
    }

    /** A count with its noun: "1 file", "2 files". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
