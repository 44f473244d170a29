package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.julienne.project.Project;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The install script, on the archive that has no runtime. */
@DisabledOnOs(OS.WINDOWS)
class InstallScriptIT extends Installed {
    private static final String FILE = NAME + ".tar.gz";
    private static final String INSTALL = "sh install.sh " + FILE;
    private static final String LINK = "it's home/.local/bin/julienne";

    @BeforeEach
    void download() throws Exception {
        Files.copy(CHECKOUT.resolve("packaging/install.sh"), folder.resolve("install.sh"));
        Files.copy(ARCHIVE, folder.resolve(FILE));
        write("SHA256SUMS", "00  other.tar.gz\r\n" + sumOf(ARCHIVE) + " *" + FILE + "\r\n");
        environment.put("HOME", folder + "/it's home");
    }

    private void assertInstalled() throws Exception {
        shell("\"./" + LINK + "\" --version").prints("julienne " + Project.version() + "\n");
        shell("ls -A ~/.local/opt").prints(NAME + "\n");
    }

    @Test
    void installsAgainOverItself() throws Exception {
        shell(INSTALL + " && " + INSTALL).exits(0).shows("to your PATH");
        assertTrue(Files.isSymbolicLink(folder.resolve(LINK)));
        assertInstalled();
    }

    @Test
    void takesAnAddress() throws Exception {
        needTool("curl");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
            try (exchange) {
                exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
                if (Files.exists(file)) {
                    Files.copy(file, exchange.getResponseBody());
                }
            }
        });
        server.start();
        environment.put("no_proxy", "127.0.0.1");
        try {
            String command = "sh install.sh http://127.0.0.1:" + server.getAddress().getPort();
            shell(command + "/gone.tar.gz").exits(2).says("cannot read http");
            shell(command + "/" + FILE).exits(0);
        } finally {
            server.stop(0);
        }
        assertInstalled();
    }

    @Test
    void installsNothingWithoutTheRightSum() throws Exception {
        shell(INSTALL + " " + "0".repeat(64)).exits(2).says("is " + sumOf(ARCHIVE) + ", not 0");
        shell("echo >>" + FILE + " && " + INSTALL).exits(2).says("nothing was installed");
        shell(": >SHA256SUMS && " + INSTALL).exits(2).says("has no sum for " + FILE);
        shell("rm SHA256SUMS && " + INSTALL).exits(2).says("give the sum after the archive");
        shell("find ~/.local/bin ~/.local/opt -mindepth 1").prints("");
    }

    @Test
    void anArchiveThatDoesNotRunLeavesTheInstallationAlone() throws Exception {
        shell(INSTALL).exits(0);
        write(NAME + "/bin/julienne", "#!/bin/sh\nexit 126\n");
        shell("chmod +x " + NAME + "/bin/julienne && tar -czf " + FILE + " " + NAME).exits(0);
        shell(INSTALL + " " + sumOf(folder.resolve(FILE))).exits(2).says("does not run on this");
        assertInstalled();
    }

    @Test
    void anotherProgramOfThatNameIsKept() throws Exception {
        write(LINK, "mine");
        shell(INSTALL).exits(2).says("is in the way");
        assertEquals("mine", read(LINK));
    }

    @Test
    void whereLinksAreCopiesAScriptStandsIn() throws Exception {
        assertTrue(write("git-bash/ln", "#!/bin/sh\ncp \"$2\" \"$3\"\n").toFile()
                .setExecutable(true));
        environment.put("PATH", folder + "/git-bash:" + System.getenv("PATH"));
        shell(INSTALL + " && " + INSTALL).exits(0);
        assertFalse(Files.isSymbolicLink(folder.resolve(LINK)));
        assertInstalled();
    }
}
