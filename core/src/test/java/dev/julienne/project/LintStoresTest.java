package dev.julienne.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.julienne.macro.Macros;
import dev.julienne.pkg.Reading;
import dev.julienne.pkg.internal.Handover;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintStoresTest {
    private static final SourceText CODE = SourceText.of("f(x) = x\n");

    private static Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, CODE.bytes());
    }

    @Test
    void eachOutermostPackageHasAStoreUntilItsFilesAreDone(@TempDir Path folder)
            throws IOException {
        for (String project : List.of("A", "A/docs", "B")) {
            write(folder.resolve(project).resolve("Project.toml"));
        }
        Path source = folder.resolve("A/src/A.jl");
        Path script = folder.resolve("A/docs/make.jl");
        Path other = folder.resolve("B/src/B.jl");
        FileStore common = FileStore.ofDisk();
        LintStores stores = new LintStores(common);
        stores.expect(List.of(source, script, other));
        assertSame(stores.storeOf(source), stores.storeOf(script));
        assertNotSame(stores.storeOf(source), stores.storeOf(other));
        stores.finish(other);
        assertSame(common, stores.storeOf(other));
    }

    @Test
    void anOutlineLeavesItsTreeOnlyForAnExpectedLintOfThatText(@TempDir Path folder)
            throws IOException {
        List<Path> files = List.of(write(folder.resolve("a.jl")), write(folder.resolve("b.jl")),
                write(folder.resolve("c.jl")));
        LintStores stores = new LintStores(FileStore.ofDisk());
        stores.expect(files.subList(0, 2));
        FileStore store = stores.storeOf(files.get(0));
        for (Path file : files) {
            store.view().shared(new Reading(Dialect.STANDARD, Macros.STANDARD).outlines(), file);
        }
        Handover handover = Handover.of(store.view());
        assertNotNull(handover.take(files.get(0), CODE, Dialect.STANDARD));
        assertNull(handover.take(files.get(0), CODE, Dialect.STANDARD));
        assertNull(handover.take(files.get(1), SourceText.of("edited"), Dialect.STANDARD));
        assertNull(handover.take(files.get(2), CODE, Dialect.STANDARD));
    }

    @Test
    void aRunReadsEachFileOnce(@TempDir Path folder) throws IOException {
        List<Path> files = List.of(write(folder.resolve("a.jl")), write(folder.resolve("b.jl")));
        FileStore common = FileStore.ofDisk();
        LintStores stores = new LintStores(common);
        stores.expect(files);
        FileStore store = stores.storeOf(files.get(0));
        assertEquals(CODE, store.view().text(files.get(0)));
        Files.writeString(files.get(0), "edited");
        assertEquals(CODE, SourceText.of(store.read(files.get(0))));
        assertEquals(SourceText.of("edited"), store.refreshed().view().text(files.get(0)));
    }
}
