package dev.julienne.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.syntax.internal.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;

/** Answers a request on each line of its input. The browser's answers are held to these. */
public final class OnTheJvm {
    private OnTheJvm() {}

    public static void main(String[] arguments) {
        new Thread(null, OnTheJvm::answerAll, "playground", Limits.STACK_BYTES).start();
    }

    private static void answerAll() {
        PrintStream out = new PrintStream(System.out, false, UTF_8);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                out.print(Playground.answer(line) + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.flush();
    }
}
