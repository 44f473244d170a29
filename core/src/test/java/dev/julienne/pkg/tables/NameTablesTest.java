package dev.julienne.pkg.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NameTablesTest {
    @TempDir
    Path folder;

    private String checkout(String version, String base) throws IOException {
        Path root = folder.resolve(version);
        Map<String, String> files = Map.of("VERSION", version, "base/boot.jl", "export Int",
                "src/builtins.c", "add_builtin(\"Int\", x);",
                "base/Base.jl", "baremodule Base\ninclude(\"sub/a.jl\")\nend",
                "base/sub/a.jl", "include(\"sub/b.jl\")", "base/sub/b.jl", base,
                "stdlib/Lib/src/Lib.jl", "module Lib\nexport own\nown() = 1\nold() = 2\nend");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        return root.toString();
    }

    @Test
    void takesTheNamesThatAMacroMayDefine() throws IOException {
        NameTables.main(new String[] {folder.resolve("out").toString(), checkout("1.9.0",
                "macro flavor(name) :(const $(esc(name)) = 1) end\n@flavor julia")});
        assertEquals(List.of("module Base", "defined 9 @flavor julia"),
                Files.readAllLines(folder.resolve("out/Base.txt")).subList(1, 3));
    }

    @Test
    void addsAVersionToTheTablesThatAreThere() throws IOException {
        String older = checkout("1.9.0", "export old\nold() = 1\npromoted() = 2");
        String newer = checkout("1.10.0", "export old, promoted\nold() = promoted()");
        NameTables.main(new String[] {folder.resolve("once").toString(), older, newer});
        NameTables.main(new String[] {folder.resolve("twice").toString(), older});
        NameTables.main(new String[] {folder.resolve("twice").toString(), newer});
        assertEquals(Files.readString(folder.resolve("once/Base.txt")),
                Files.readString(folder.resolve("twice/Base.txt")));
    }

    @Test
    void notesTheFirstVersionOfEachName() throws IOException {
        Path out = folder.resolve("out");
        NameTables.main(new String[] {out.toString(),
            checkout("1.10.0", "export old, promoted\npublic inner\nold() = promoted()"),
            checkout("1.9.0", "export old\nold() = 1\npromoted() = 2")});
        assertEquals("""
                # Written by NameTables from Julia 1.9.0, 1.10.0
                module Base
                defined 9 promoted
                defined 10 inner
                exported 9 old
                exported 10 promoted
                public 10 inner
                """, Files.readString(out.resolve("Base.txt")));
        assertEquals(List.of("module Lib", "exported 9 own", "shadows 9 old"),
                Files.readAllLines(out.resolve("Lib.txt")).subList(1, 4));
        assertEquals("Base\nCore\nLib\n", Files.readString(out.resolve("index.txt")));
    }
}
