package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TableFilesTest {
    @Test
    void readsATableWithTheLineEndsOfWindows() {
        String table = TableFiles.read("names/Dates.txt");
        byte[] converted = table.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8);
        assertEquals(table, TableFiles.decode(converted));
        assertEquals(StandardLibrary.module("Dates").names(),
                StandardModule.read(converted).names());
        assertTrue(StandardModule.read(converted).exports("Date"));
    }
}
