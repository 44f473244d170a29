package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The archives that {@code mvn package} makes. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT extends Installed {
    @Test
    void theManualsCommandsInstallWhatRunsOnABareRuntime() throws Exception {
        String jlink = System.getProperty("java.home") + "/bin/jlink";
        needTool(jlink);
        shell(Escaping.shell(jlink) + " --add-modules java.base --output runtime").exits(0);
        assertFalse(Files.exists(folder.resolve("runtime/bin/javac")));
        for (String tool : new String[] {"mvn", "java", "javac"}) {
            assertTrue(write("absent/" + tool, "#!/bin/sh\nexit 127\n").toFile()
                    .setExecutable(true));
        }
        String archive = "cli/target/" + NAME + ".tar.gz";
        write(archive, Files.readAllBytes(CHECKOUT.resolve(archive)));
        environment.put("HOME", folder + "/home");
        environment.put("JAVA_HOME", folder + "/runtime");
        environment.put("PATH",
                folder + "/home/.local/bin:" + folder + "/absent:" + System.getenv("PATH"));
        runSnippet("ln -sf").exits(0).prints("julienne " + Project.version() + "\n");

        write("project/julienne.toml", "[format]\nindent-width = 2\n");
        write("project/α.jl", MESSY + "if a==nothing\nb\nend\n");
        shell("cd project && julienne fmt α.jl").exits(0);
        assertEquals(TIDY + "if a == nothing\n  b\nend\n", read("project/α.jl"));
        shell("cd project && julienne lint").exits(1).shows("nothing-comparison");
    }

    @Test
    void theZipHoldsTheSameFilesAndAnExecutableLauncher() throws Exception {
        needTool("unzip");
        shell("unzip -q " + Escaping.shell(CHECKOUT + "/cli/target/" + NAME + ".zip")
                + " && diff -r " + NAME + " " + Escaping.shell(installation().toString())).exits(0);
        shell(NAME + "/bin/julienne --version").exits(0).shows(Project.version());
        assertTrue(Files.exists(folder.resolve(NAME + "/docs/integrations.md")));
    }

    @Test
    void everyBundledLibraryIsNamedWithALicenceThatIsThere() throws Exception {
        Path licences = installation().resolve("licenses");
        List<String> packages = new ArrayList<>(List.of("dev/julienne/"));
        Matcher entry = Pattern.compile("\\(([a-z0-9.]+)\\): (\\S+)")
                .matcher(Files.readString(licences.resolve("THIRD-PARTY.txt")));
        try (ZipFile jar = new ZipFile(installation().resolve("lib/julienne.jar").toFile())) {
            while (entry.find()) {
                packages.add(entry.group(1).replace('.', '/') + "/");
                String text = entry.group(2) + ".txt";
                assertTrue(Files.exists(licences.resolve(text)), text);
                assertNotNull(jar.getEntry("META-INF/licenses/" + text), text);
            }
            jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class"))
                    .forEach(name -> assertTrue(packages.stream().anyMatch(name::startsWith),
                            "THIRD-PARTY.txt does not name the library of " + name));
        }
    }

    @Test
    void theWindowsLauncherHasItsLineEndsAndTheSameJvmOptions() throws Exception {
        Path bin = installation().resolve("bin");
        String windows = Files.readString(bin.resolve("julienne.cmd"));
        assertFalse(windows.replace("\r\n", "").contains("\n"));
        Matcher options = Pattern.compile("(?m)^jvm_options='(\\S+) (.*)'$")
                .matcher(Files.readString(bin.resolve("julienne")));
        assertTrue(options.find());
        assertTrue(windows.contains("set \"collector=" + options.group(1) + "\"\r\n"
                        + "set \"jvm_options=" + options.group(2) + "\""),
                "julienne.cmd should have the jvm_options of bin/julienne");
    }
}
