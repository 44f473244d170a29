package dev.julienne.project;

import java.util.List;

/**
 * A setting that has been checked.
 *
 * @param words a list's elements, or else the one word that spells the value
 * @param origin where the user gave it
 */
record KeyValue(List<String> words, String origin) {
    String word() {
        return words.get(0);
    }
}
