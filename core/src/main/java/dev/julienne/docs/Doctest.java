package dev.julienne.docs;

import java.util.ArrayList;
import java.util.List;

/**
 * A block of Julia, split into input and output as Documenter splits a doctest. It is a session,
 * with {@code julia>} prompts, or else a script, whose output follows a line {@code # output}.
 */
public final class Doctest {
    /** What starts each input of a session. */
    public static final String PROMPT = "julia> ";
    /** What starts the further lines of that input. */
    public static final String MARGIN = " ".repeat(PROMPT.length());
    /** The line that ends a script. */
    public static final String OUTPUT = "# output";

    private static final List<String> REPL_MODES = List.of("julia>", "pkg>", "shell>", "help?>");

    /**
     * One input and its output, as indices of the block's lines. Blank lines around the input are
     * no part of it.
     */
    public record Step(int inputStart, int inputEnd, int outputStart, int outputEnd,
            boolean prompted) {
        /** How many chars at the start of each line of input are no code. */
        public int margin() {
            return prompted ? PROMPT.length() : 0;
        }

        /** The lines of input in the block that was split, without prompt and margin. */
        public List<Line> input(Block block) {
            List<Line> input = new ArrayList<>();
            for (Line line : block.lines().subList(inputStart, inputEnd)) {
                input.add(new Line(line.start() + margin(), line.text().substring(margin())));
            }
            return input;
        }

        /** The output in the block that was split, trimmed. */
        public String output(Block block) {
            return String.join("\n", texts(block).subList(outputStart, outputEnd)).strip();
        }
    }

    private Doctest() {}

    /** Whether Documenter runs this block and compares its output. */
    public static boolean is(Block block) {
        return block.type() == Block.Type.FENCED_CODE && block.info().startsWith("jldoctest");
    }

    /** The steps of a code block, in order. */
    public static List<Step> steps(Block block) {
        return steps(block.info(), texts(block));
    }

    /**
     * The steps of a block with this info and these lines. A block has none if it shows only other
     * prompts, such as {@code pkg>}, or if it is a {@code julia-repl} block with no prompt.
     */
    public static List<Step> steps(String info, List<String> lines) {
        boolean session = Fence.language(info).equals("julia-repl");
        for (int i = 0; i < lines.size() && !session; i++) {
            session = startsWithPrompt(lines.get(i).stripLeading());
        }
        return session ? ofSession(lines) : ofScript(lines);
    }

    /** The texts of a block's lines. */
    public static List<String> texts(Block block) {
        List<String> texts = new ArrayList<>(block.lines().size());
        for (Line line : block.lines()) {
            texts.add(line.text());
        }
        return texts;
    }

    /** Whether a text starts with {@code julia>}, even if the blank after that is missing. */
    public static boolean startsWithJuliaPrompt(String text) {
        return text.startsWith(REPL_MODES.get(0));
    }

    /** Any mode's prompt: {@code shell>}, {@code (@v1.10) pkg>}, {@code 1|debug>}. */
    private static boolean startsWithPrompt(String line) {
        int start = line.startsWith("(") ? line.indexOf(") ") + 2 : 0;
        int end = start;
        while (end < line.length() && (Character.isLetterOrDigit(line.charAt(end))
                || "?|_".indexOf(line.charAt(end)) >= 0)) {
            end++;
        }
        if (end == start || !line.startsWith(">", end) || line.charAt(end - 1) == '|') {
            return false;
        }
        return REPL_MODES.contains(line.substring(start, end + 1))
                || end + 1 == line.length() || line.charAt(end + 1) == ' ';
    }

    private static List<Step> ofSession(List<String> lines) {
        List<Step> steps = new ArrayList<>();
        int start = nextPrompt(lines, 0);
        while (start < lines.size()) {
            int end = start + 1;
            while (end < lines.size() && lines.get(end).startsWith(MARGIN)) {
                end++;
            }
            end = withoutBlankLines(lines, start, end);
            int next = nextPrompt(lines, end);
            steps.add(new Step(start, end, end, next, true));
            start = next;
        }
        return steps;
    }

    private static List<Step> ofScript(List<String> lines) {
        int marker = 0;
        while (marker < lines.size() && !lines.get(marker).strip().equals(OUTPUT)) {
            marker++;
        }
        int start = 0;
        while (start < marker && lines.get(start).isBlank()) {
            start++;
        }
        // `$ ls -l` is typed in a shell, and `; ls -l` in the REPL. Both would parse.
        if (start == marker || lines.get(start).stripLeading().startsWith("$ ")
                || lines.get(start).stripLeading().startsWith(";")) {
            return List.of();
        }
        return List.of(new Step(start, withoutBlankLines(lines, start, marker),
                Math.min(marker + 1, lines.size()), lines.size(), false));
    }

    private static int nextPrompt(List<String> lines, int from) {
        int i = from;
        while (i < lines.size() && !lines.get(i).startsWith(PROMPT)) {
            i++;
        }
        return i;
    }

    private static int withoutBlankLines(List<String> lines, int start, int end) {
        int last = end;
        while (last > start + 1 && lines.get(last - 1).isBlank()) {
            last--;
        }
        return last;
    }
}
