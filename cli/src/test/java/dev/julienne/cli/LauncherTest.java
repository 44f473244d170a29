package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher in a mock checkout, with stand-ins for Maven and Java that log their calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends Cli {
    private static final String LAUNCH = "'check out/bin/julienne' ";

    @BeforeEach
    void makeCheckout() throws Exception {
        write("check out/bin/julienne", Files.readString(Path.of("../bin/julienne")));
        write("check out/pom.xml", "");
        write("check out/core/src/main/java/A.java", "");
        write("check out/core/src/main/pkg/index/packages.txt", "");
        write("check out/core/src/main/pkg/index/A.txt", "");
        write("jdk/bin/mvn", """
                #!/bin/sh
                echo build >>"$LOG"
                echo noise
                [ -z "$BREAK" ] && mkdir -p cli/target/quick && : >cli/target/quick/julienne.jar
                """);
        write("jdk/bin/java", """
                #!/bin/sh
                for word; do
                    case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; esac
                done
                case $* in *Tier3InvocationThreshold*) echo short >&2 ;; esac
                case $* in
                    *-Xshare:dump*) echo archive >>"$LOG"; echo whole >"$archive" ;;
                    *cli.Main*) echo "$LC_ALL $(cat "$archive") $word" ;;
                esac
                """);
        shell("chmod +x jdk/bin/* */bin/julienne; find . -exec touch -t 200001010000 {} +")
                .exits(0);
        environment.putAll(Map.of("JAVA_HOME", folder + "/jdk", "LOG", folder + "/log",
                "PATH", folder + "/jdk/bin:" + System.getenv("PATH"), "LC_ALL", "C"));
    }

    @Test
    void buildsOnceAndKeepsStandardOutputClean() throws Exception {
        shell(LAUNCH + "'a *'").exits(0).prints("C.UTF-8 whole a *\n");
        assertEquals("", shell(LAUNCH + "x").exits(0).err());
        assertEquals("build\narchive\n", read("log"));
    }

    @ParameterizedTest
    @CsvSource({"fmt a.jl, true", "fmt -, true", "fmt, false", "lsp, false",
        "lint Package.jl, false", "fmt a.jl b.jl c.jl d.jl e.jl, false"})
    void onlyARunOnAFewFilesCompilesLess(String arguments, boolean isShort) throws Exception {
        String errors = shell("mkdir Package.jl && " + LAUNCH + arguments).exits(0).err();
        assertEquals(isShort, errors.contains("short"));
    }

    @Test
    void aUsersJvmOptionLeavesTheCompilersAlone() throws Exception {
        environment.put("JULIENNE_JAVA_OPTS", "-XX:TieredStopAtLevel=4");
        program("jdk/bin/java", "case $* in *CICompilerCount*) exit 1 ;; esac");
        shell(LAUNCH + "lint").exits(0);
    }

    @Test
    void worksThroughLinksFromAnyFolder() throws Exception {
        shell(LAUNCH + "x && mkdir a && ln -s '../check out/bin/julienne' a/one"
                + " && ln -s one a/two && cd a && ./two y").exits(0).shows("whole y");
        assertEquals("build\narchive\n", read("log"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch java/A.java", "rm java/A.java", "touch pkg/index/packages.txt",
        "rm pkg/index/A.txt"})
    void buildsAgainWhenASourceChanges(String change) throws Exception {
        shell(LAUNCH + "x && touch -t 200101010000 */target/launcher/julienne.jar"
                + " && (cd */core/src/main && " + change + ") && " + LAUNCH + "x").exits(0);
        assertEquals("build\narchive\n".repeat(2), read("log"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch jdk/bin/java", "echo cut | tee */target/launcher/classes.jsa"})
    void renewsTheArchiveForANewJvmOrAfterDamage(String change) throws Exception {
        shell(LAUNCH + "x && " + change + " && " + LAUNCH + "y").exits(0).shows("whole y");
        assertEquals("build\narchive\narchive\n", read("log"));
    }

    @Test
    void severalAtOnceBuildOnce() throws Exception {
        shell((LAUNCH + "x & ").repeat(4) + "wait").prints("C.UTF-8 whole x\n".repeat(4));
        assertEquals("build\narchive\n", read("log"));
    }

    @Test
    void theLockOfAKilledRunIsBroken() throws Exception {
        shell("mkdir -p 'check out/target/launcher'"
                + " && sh -c 'echo $$ >\"check out/target/launcher/owner\"' && " + LAUNCH + "x")
                .exits(0).shows("whole x");
    }

    @Test
    void theLockOfARunThatWasKilledBeforeItWroteIsBroken() throws Exception {
        write("check out/target/launcher/owner", "");
        program("jdk/bin/sleep", "");
        shell(LAUNCH + "x").exits(0).shows("whole x");
    }

    @Test
    void needsNoSymbolicLinks() throws Exception {
        program("jdk/bin/ln", "exit 1");
        shell(LAUNCH + "x").exits(0).shows("whole x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:/bin/julienne", "C:\\bin\\julienne", "C:\\bin/julienne"})
    void aPathWithADriveIsAbsolute(String path) throws Exception {
        // As in Git Bash, the drive is not below the working folder.
        String drives = "cd() { case $2 in C:/*) command cd -P \"$DRIVE${2#C:}\" ;;"
                + " *) command cd \"$@\" ;; esac; }; . \"$DRIVE/bin/julienne\"";
        environment.putAll(Map.of("DRIVE", folder + "/check out", "SCRIPT", drives, "NAME", path));
        shell("sh -c \"$SCRIPT\" \"$NAME\" x").exits(0).shows("whole x");
    }

    @Test
    void looksBehindTheStubOfMacOs() throws Exception {
        program("usr/bin/java", "exit 1");
        program("usr/libexec/java_home", "echo '" + folder + "/jdk'");
        environment.put("JAVA_HOME", "");
        environment.put("PATH", folder + "/usr/bin:" + environment.get("PATH"));
        shell(LAUNCH + "x && touch jdk/bin/java && " + LAUNCH + "y").exits(0).shows("whole y");
        assertEquals("build\narchive\narchive\n", read("log"));
    }

    @Test
    void aReleaseUsesItsOwnRuntimeAndArchiveUntilItsTimesAreLost() throws Exception {
        write("check out/lib/julienne.jar", "");
        write("check out/lib/classes.jsa", "packed");
        write("check out/runtime/lib/modules", "");
        environment.putAll(Map.of("JAVA_HOME", "/nowhere", "JULIENNE_CACHE_DIR", folder + "/c"));
        shell("rm */pom.xml && cp -R jdk/bin */runtime && find . -exec touch -t 200001010000 {} +"
                + " && " + LAUNCH + "x").exits(0).shows("packed x");
        shell("touch */lib/julienne.jar && " + LAUNCH + "y").exits(0).shows("whole y");
        assertEquals("archive\n", read("log"));
    }

    private void program(String name, String body) throws Exception {
        assertTrue(write(name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
    }

    @Test
    void aFailedBuildShowsItsLogAndIsTriedAgain() throws Exception {
        shell("BREAK=yes " + LAUNCH + "x").exits(2).prints("").says("noise");
        shell(LAUNCH + "x").exits(0);
    }
}
