package dev.julienne.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.Problem;
import dev.julienne.store.FileContent;
import dev.julienne.text.ControlCharacters;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;

/** All that a command sees of its process. Only the main thread prints. Text is always UTF-8. */
public final class Console {
    public final InputStream in;
    public final Sink out;
    public final Sink err;
    public final Path workingFolder;
    private final Map<String, String> environment;
    private boolean quiet;
    private boolean verbose;

    /**
     * Makes a console.
     *
     * @param terminals names the streams that are terminals: {@code out}, {@code err} or both
     */
    public Console(InputStream in, OutputStream out, OutputStream err, Path workingFolder,
            Map<String, String> environment, String terminals) {
        this.in = in;
        this.out = new Sink(out, terminals.contains("out"));
        this.err = new Sink(err, terminals.contains("err"));
        this.workingFolder = workingFolder;
        this.environment = environment;
    }

    public static Console ofProcess() {
        return ofProcess(Path.of("").toAbsolutePath(), System.getenv());
    }

    public static Console ofProcess(Path workingFolder, Map<String, String> environment) {
        // The launcher knows about each stream. Java knows only that input and output both are.
        String terminals = System.getProperty("julienne.terminals");
        if (terminals == null) {
            terminals = isAtTerminal() ? "out,err" : "";
        }
        return new Console(System.in, new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err), workingFolder, environment, terminals);
    }

    /** From Java 22 there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isAtTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    public void beQuiet() {
        quiet = true;
    }

    public void beVerbose() {
        verbose = true;
    }

    /** Takes {@code auto}, {@code always} or {@code never}. */
    public void useColour(String when) {
        boolean auto = when.equals("auto") && variable("NO_COLOR").isEmpty() && !isDumb();
        out.palette = new Palette(when.equals("always") || (auto && out.isTerminal));
        err.palette = new Palette(when.equals("always") || (auto && err.isTerminal));
    }

    /** An environment variable; empty if it is not set. */
    public String variable(String name) {
        String value = environment.get(name);
        return value == null ? "" : value;
    }

    public Map<String, String> environment() {
        return environment;
    }

    private boolean isDumb() {
        return variable("TERM").equals("dumb");
    }

    public boolean isQuiet() {
        return quiet;
    }

    public boolean isVerbose() {
        return verbose;
    }

    boolean showsProgress() {
        return err.isTerminal && !quiet && !isDumb();
    }

    public void print(String text) {
        print(text.getBytes(UTF_8));
    }

    public void print(byte[] bytes) {
        write(out, err, bytes);
    }

    public void printError(String text) {
        printError(text.getBytes(UTF_8));
    }

    public void printError(byte[] bytes) {
        write(err, out, bytes);
    }

    /** Both streams may lead to one place, where they must arrive in order. */
    private void write(Sink sink, Sink other, byte[] bytes) {
        if (bytes.length > 0) {
            other.flush();
            if (out.failure() == null) {
                sink.write(bytes);
            }
        }
    }

    /** Prints a closing remark on standard error, unless the run is quiet. */
    public void remark(String text) {
        if (!quiet) {
            printError(text);
        }
    }

    public void report(Problem problem) {
        printError(describe(problem));
    }

    /** The lines for a problem, or none if the run is too quiet for it. Any thread may ask. */
    public String describe(Problem problem) {
        if (quiet && !problem.isError()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        text.append(err.palette.bold(ControlCharacters.masked(problem.place()))).append(": ");
        text.append(err.palette.severity(problem.severity())).append(": ");
        text.append(ControlCharacters.masked(problem.message()));
        Throwable cause = problem.cause();
        if (cause == null) {
            return text.append('\n').toString();
        } else if (!verbose) {
            return text.append("; run again with --verbose for the details\n").toString();
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return text.append('\n').append(ControlCharacters.maskedLines(trace.toString())).toString();
    }

    public void flush() {
        out.flush();
        err.flush();
    }

    /** Flushes, and returns the exit status that the streams call for. A closed pipe is fine. */
    public int finish() {
        flush();
        IOException failure = out.failure();
        if (failure == null || out.isClosedPipe()) {
            return ExitStatus.CLEAN;
        }
        String message = "cannot write to standard output: " + FileContent.causeOf(failure);
        err.write(describe(Problem.error(null, message)).getBytes(UTF_8));
        err.flush();
        return ExitStatus.ERROR;
    }
}
