package dev.julienne.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void eachKindOfEditCountsOnce() {
        for (String typo : List.of("lenght", "lengh", "lengthh", "lenfth", "leng𝐭h")) {
            assertEquals(1, Spelling.distance("length", typo, 2), typo);
        }
        assertEquals(3, Spelling.distance("kitten", "sitting", Integer.MAX_VALUE));
    }

    @Test
    void aBoundOnlyCapsTheDistance() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String a = word(random);
            String b = word(random);
            int whole = Spelling.distance(a + "pad", b + "pad", 100);
            for (int bound = 0; bound <= 4; bound++) {
                assertEquals(Math.min(whole, bound + 1), Spelling.distance(a, b, bound),
                        a + " " + b);
            }
        }
    }

    @Test
    void theFirstOfTheNearestNamesWins() {
        List<String> names = List.of("sizes", "side", "site");
        assertEquals("side", Spelling.nearest("sipe", names, 2));
        assertNull(Spelling.nearest("zebra", names, 2));
    }

    private static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(7); left > 0; left--) {
            word.append((char) ('a' + random.nextInt(3)));
        }
        return word.toString();
    }
}
