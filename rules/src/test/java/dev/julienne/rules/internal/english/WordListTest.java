package dev.julienne.rules.internal.english;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordListTest {
    @Test
    void findsWholeWordsOnly() {
        WordList list = new WordList("add adder\nbind\n");
        // The later rounds find the list hashed.
        for (int round = 0; round < 3; round++) {
            assertTrue(list.contains("add") && list.contains("adder") && list.contains("bind"));
            for (String absent : new String[] {"", "a", "ad", "adde", "der", "binds", "zip"}) {
                assertFalse(list.contains(absent), absent);
            }
        }
    }

    /** A word that is added out of order could not be found. */
    @Test
    void aListThatIsOutOfOrderIsRefused() {
        for (String words : new String[] {"bind add", "add add", "add  bind", "add Bind"}) {
            assertThrows(AssertionError.class, () -> new WordList(words), words);
        }
    }

    /** Initialising a class makes its lists, and so checks them. */
    @Test
    void everyListIsSorted() throws IOException, ClassNotFoundException {
        Path sources = Path.of("src/main/java");
        int holders = 0;
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains("new WordList(")) {
                    Class.forName(sources.relativize(file).toString().replace(".java", "")
                            .replace(File.separatorChar, '.'));
                    holders++;
                }
            }
        }
        assertTrue(holders > 0);
    }
}
