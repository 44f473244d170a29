package dev.julienne.cli.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.cli.internal.terminal.Sink;
import dev.julienne.project.Report;
import dev.julienne.text.ControlCharacters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints a report's diff: exact for a program, and coloured and harmless for a terminal. */
public final class Patches {
    private static final int HEADER_LINES = 2;

    private Patches() {}

    public static byte[] of(Report report, Path workingFolder, Sink sink) {
        byte[] patch = report.diff(nameOf(report.path(), workingFolder));
        if (patch.length == 0 || !(sink.isTerminal || sink.palette.isOn)) {
            return patch;
        }
        StringBuilder out = new StringBuilder();
        String[] lines = ControlCharacters.maskedLines(new String(patch, UTF_8)).split("\n");
        for (int i = 0; i < lines.length; i++) {
            out.append(i < HEADER_LINES ? sink.palette.bold(lines[i]) : paint(lines[i], sink));
            out.append('\n');
        }
        return out.toString().getBytes(UTF_8);
    }

    private static String paint(String line, Sink sink) {
        return switch (line.charAt(0)) {
            case '-' -> sink.palette.red(line);
            case '+' -> sink.palette.green(line);
            case '@' -> sink.palette.cyan(line);
            default -> line;
        };
    }

    /** Git applies no patch through a link, and none to an absolute path. */
    private static String nameOf(Path path, Path workingFolder) {
        String name = Reporter.portable(path, workingFolder);
        try {
            if (Files.exists(workingFolder.resolve(path))) {
                Path real = workingFolder.resolve(path).toRealPath();
                if (real.startsWith(workingFolder.toRealPath())) {
                    name = Reporter.portable(real, workingFolder.toRealPath());
                }
            }
        } catch (IOException gone) {
            // The name that it was found under will do.
        }
        return name.startsWith("/") ? name.substring(1) : name;
    }
}
