package dev.julienne.outline.internal;

import dev.julienne.outline.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sections of one file, by where they are. */
public final class Sections {
    private final List<Section> byIndex = new ArrayList<>();
    private final TreeMap<Integer, Section> byStart = new TreeMap<>();

    /** Takes them in the order of their indices. */
    public void add(Section section) {
        byIndex.add(section);
        byStart.putIfAbsent(section.place().start(), section);
    }

    /** The index of the innermost section around an offset; 0 if there is none. */
    public int at(int offset) {
        Map.Entry<Integer, Section> before = byStart.floorEntry(offset);
        int index = before == null ? 0 : before.getValue().index();
        while (index > 0 && !byIndex.get(index - 1).place().contains(offset)) {
            index = byIndex.get(index - 1).section();
        }
        return index;
    }
}
