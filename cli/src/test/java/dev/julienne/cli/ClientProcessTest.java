package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.cli.lsp.Connection;
import dev.julienne.cli.lsp.ServerOptions;
import dev.julienne.project.Project;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ClientProcessTest extends Cli {
    @Test
    void theServerTakesItsClientsProcess() {
        run("lsp", "--stdio", "--clientProcessId=" + ProcessHandle.current().pid()).exits(0);
        run("lsp", "--clientProcessId", "999999999").exits(0);
        run("lsp", "--clientProcessId=me").exits(2).says("must be a number");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itEndsWithThatProcessThoughItsInputStaysOpen() throws Exception {
        Process editor = new ProcessBuilder("cat").start();
        ProcessHandle client = editor.toHandle();
        editor.getOutputStream().close();
        editor.waitFor();
        try (PipedOutputStream open = new PipedOutputStream()) {
            assertEquals(0, Connection.serve(
                    new ServerOptions(Project.builder(), folder, null, false),
                    new PipedInputStream(open), OutputStream.nullOutputStream(), System.err,
                    client));
        }
    }
}
