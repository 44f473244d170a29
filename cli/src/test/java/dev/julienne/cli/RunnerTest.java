package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.commands.Runner;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.terminal.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private final List<Long> started = Collections.synchronizedList(new ArrayList<>());
    private final List<String> printed = new ArrayList<>();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void theLargestOfEachBatchStartsFirstAndPrintoutsKeepTheirOrder() {
        run("", 1, 10, 0, 1, 5, 4, 2, 9, 3);
        assertEquals(List.of(5L, 4L, 1L, 9L, 2L, 3L), started);
        assertEquals(List.of("1", "5", "4", "2", "9", "3"), printed);
    }

    @Test
    void manyWorkersOnManyBatchesLoseNothing() {
        long[] sizes = IntStream.range(0, 2000).mapToLong(i -> 1 + i * 7919L % 50).toArray();
        run("", 8, 100, 0, sizes);
        assertEquals(IntStream.range(0, 2000).mapToObj(i -> "" + sizes[i]).toList(), printed);
    }

    @Test
    void anInternalErrorIsConfinedToItsFile() {
        run("", 2, 100, 0, 1, 0, 2);
        assertEquals(List.of("1", "0.jl: error: internal error: java.lang.IllegalStateException:"
                + " empty; run again with --verbose for the details\n", "2"), printed);
    }

    @Test
    void aLongRunShowsProgressOnlyOnATerminal() {
        run("out", 1, 100, 800, 1);
        assertEquals("", err.toString(UTF_8));
        run("err", 1, 100, 800, 1);
        assertTrue(err.toString(UTF_8).endsWith("0/1 file\r\033[K"), err.toString(UTF_8));
    }

    private void run(String terminals, int jobs, long batchBytes, long millis, long... sizes) {
        Console console = new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(),
                err, Path.of(""), Map.of(), terminals);
        List<Source> sources = new ArrayList<>();
        for (long size : sizes) {
            sources.add(new Source(Path.of(size + ".jl"), size, null));
        }
        new Runner(console, sources, batchBytes, new Runner.Work() {
            @Override
            public Printout process(Source source) {
                if (source.size == 0) {
                    throw new IllegalStateException("empty");
                }
                started.add(source.size);
                try {
                    Thread.sleep(millis);
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
                Printout printout = new Printout(console);
                printout.messages.append(source.size);
                return printout;
            }

            @Override
            public void print(Printout printout) {
                printed.add(printout.messages.toString());
            }
        }).runAll(jobs);
    }
}
