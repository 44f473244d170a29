package dev.julienne.outline.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.outline.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UseTableTest {
    @Test
    void equalsAMapThatGetsTheSameUses() {
        Random random = new Random(1);
        UseTable table = new UseTable(0);
        Map<String, Integer> map = new HashMap<>();
        for (int i = 0; i < 5000; i++) {
            // `Aa` and `BB` have one hash.
            String name = (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(700);
            int bit = Use.values()[random.nextInt(Use.values().length)].bit();
            assertEquals(map.getOrDefault(name, 0), table.add(name, bit));
            map.merge(name, bit, (before, added) -> before | added);
        }
        assertEquals(map, table);
        assertEquals(table, UseTable.of(map));
        assertEquals(0, table.bitsOf("absent"));
        for (Use use : List.of(Use.READ, Use.EXPANDED)) {
            Set<String> wanted = new HashSet<>(map.keySet());
            wanted.removeIf(name -> (map.get(name) & use.bit()) == 0);
            assertEquals(wanted, Set.copyOf(table.namesWith(use)));
            assertEquals(wanted.size(), table.namesWith(use).size());
        }
    }
}
