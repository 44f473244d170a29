package dev.julienne.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WidthTableTest {
    @Test
    void boundsAscendAndComeInPairs() {
        for (int[] bounds : List.of(WidthTable.ZERO, WidthTable.WIDE)) {
            assertArrayEquals(Arrays.stream(bounds).distinct().sorted().toArray(), bounds);
            assertEquals(0, bounds.length % 2);
        }
    }

    @Test
    void theGeneratorJoinsAdjacentRunsAndNamesTheVersion() {
        String table = WidthTableGenerator.generate(
                List.of("# EastAsianWidth-9.1.0.txt", "0041;Na", "3000;F # a", "3001..3003 ; W"),
                List.of("20DD ; Me", "0300..036F ; Mn # b", "0903 ; Mc"));
        assertTrue(table.contains("Unicode 9.1.0."), table);
        assertTrue(table.contains("ZERO = {\n        0x0300, 0x0370, 0x20DD, 0x20DE,\n"), table);
        assertTrue(table.contains("WIDE = {\n        0x3000, 0x3004,\n"), table);
    }
}
