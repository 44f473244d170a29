package dev.julienne.cli.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.cli.internal.terminal.Sink;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.text.ControlCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints reports' diffs: exact for a program, and coloured and harmless for a terminal. */
public final class Patches {
    private static final int HEADER_LINES = 2;

    private final Path workingFolder;
    /** Git applies no patch through a link, nor to a path that is absolute or leads upwards. */
    private final Path base;

    /** For one patch of these files. */
    public Patches(Path workingFolder, List<Path> files) {
        this.workingFolder = PathNames.real(workingFolder);
        List<Path> reals = new ArrayList<>();
        for (Path file : files) {
            reals.add(real(file));
        }
        base = baseOf(reals, this.workingFolder);
    }

    /** The working folder, else the repository, else the nearest folder above, that holds all. */
    private static Path baseOf(List<Path> files, Path workingFolder) {
        if (holdsAll(workingFolder, files)) {
            return workingFolder;
        }
        Path repository = Project.repositoryOf(files.get(0));
        if (repository != null && holdsAll(repository, files)) {
            return repository;
        }
        Path folder = workingFolder;
        while (folder.getParent() != null && !holdsAll(folder, files)) {
            folder = folder.getParent();
        }
        return folder;
    }

    private static boolean holdsAll(Path folder, List<Path> files) {
        for (Path file : files) {
            if (!file.startsWith(folder)) {
                return false;
            }
        }
        return true;
    }

    /** A line that says where to apply the patch, or nothing if that is the working folder. */
    public String advice() {
        return base.equals(workingFolder) ? ""
                : "Apply the patch in " + ControlCharacters.masked(base.toString()) + ".\n";
    }

    public byte[] of(Report report, Sink sink) {
        Path file = real(report.path());
        byte[] patch = report.diff(
                PathNames.withSlashes(file.startsWith(base) ? base.relativize(file) : file));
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

    private Path real(Path file) {
        return PathNames.real(workingFolder.resolve(file));
    }
}
