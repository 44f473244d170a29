package dev.julienne.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SafeWriterTest {
    private static final byte[] OLD = "the old text".getBytes(UTF_8);
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;
    private Path file;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.write(folder.resolve("a.jl"), OLD);
    }

    @Test
    void theOldFileIsNeverWrittenTo() throws IOException {
        try (InputStream opened = Files.newInputStream(file)) {
            SafeWriter.write(file, OLD, NEW);
            assertEquals("the old text", new String(opened.readAllBytes(), UTF_8));
        }
        assertEquals("new", Files.readString(file));
        assertEquals(List.of("a.jl"), names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rwxrwxrwx", "rwxr-x---"})
    void permissionsAreKept(String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        SafeWriter.write(file, OLD, NEW);
        assertEquals(permissions,
                PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void theOwnerIsKeptWhereAllowed() throws IOException {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "needs the superuser");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        SafeWriter.write(file, OLD, NEW);
        assertEquals(Map.of("uid", 1234, "gid", 4321), Files.readAttributes(file, "unix:uid,gid"));
    }

    @Test
    void aSymbolicLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.jl"), Path.of("a.jl"));
        SafeWriter.write(link, OLD, NEW);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
    }

    @Test
    void hardLinksStayOneFile() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin.jl"), file);
        SafeWriter.write(file, OLD, NEW);
        assertTrue(Files.isSameFile(file, twin));
        assertEquals("new", Files.readString(twin));
        assertEquals(List.of("a.jl", "twin.jl"), names());
    }

    @Test
    void aReadOnlyFileIsLeftAlone() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertEquals("it is read-only",
                assertThrows(IOException.class, () -> SafeWriter.write(file, OLD, NEW))
                        .getMessage());
        assertEquals("the old text", Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditMadeMeanwhileIsKept(boolean hardLinked) throws IOException {
        if (hardLinked) {
            Files.createLink(folder.resolve("twin.jl"), file);
        }
        List<String> names = names();
        Files.writeString(file, "the odd text");
        IOException failure =
                assertThrows(IOException.class, () -> SafeWriter.write(file, OLD, NEW));
        assertTrue(failure.getMessage().contains("changed on disk"));
        assertEquals("the odd text", Files.readString(file));
        assertEquals(names, names());
    }

    @Test
    void aFileDeletedMeanwhileStaysDeleted() throws IOException {
        Files.delete(file);
        assertThrows(IOException.class, () -> SafeWriter.write(file, OLD, NEW));
        assertEquals(List.of(), names());
    }

    @Test
    void theLongestNameWorks() throws IOException {
        Path longest = Files.move(file, folder.resolve("a".repeat(252) + ".jl"));
        SafeWriter.write(longest, OLD, NEW);
        assertEquals("new", Files.readString(longest));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }
}
