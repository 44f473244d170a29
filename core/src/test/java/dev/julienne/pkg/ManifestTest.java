package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.julienne.store.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestTest {
    @TempDir
    Path folder;

    private Manifest read(String text) throws IOException {
        Files.writeString(folder.resolve("Project.toml"), "");
        Files.writeString(folder.resolve("Manifest.toml"), text);
        return FileStore.ofDisk().view().shared(Manifest.OF_PROJECT, folder);
    }

    @Test
    void twoPackagesOfOneNameLeaveTheOthersKnown() throws IOException {
        Manifest manifest = read("""
                manifest_format = "2.0"

                [[deps.Twin]]
                uuid = "1"
                path = "first"

                [[deps.Twin]]
                uuid = "2"

                [[deps.Only]]
                uuid = "3"

                    [deps.Only.deps]
                    Twin = "1"
                """);
        assertNull(manifest.fault());
        assertNull(manifest.value("Twin", "path"));
        assertEquals("3", manifest.value("Only", "uuid"));
    }

    @Test
    void aFaultIsPlacedInTheWholeText() throws IOException {
        Fault fault = read("[[deps.A]]\nuuid = \"1\"\n\n[[deps.B]]\nuuid = \n").fault();
        assertNotNull(fault);
        assertEquals(5, fault.line());
    }
}
