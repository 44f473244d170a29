package dev.julienne.syntax.internal;

import java.util.Arrays;

/** Numbers names from 0, in the order in which they are first met. */
public final class NameTable {
    private String[] names;

    /** An open hash table of each name's number plus one, at most half full. */
    private int[] slots;
    private int size;

    /** Makes room for about this many names. */
    public NameTable(int expected) {
        names = new String[Integer.highestOneBit(expected | 8) * 2];
        slots = new int[names.length * 2];
    }

    public int size() {
        return size;
    }

    public String name(int number) {
        return names[number];
    }

    /** The name's number, or {@link FlatTree#NONE}. */
    public int find(String name) {
        return slots[slotOf(name)] - 1;
    }

    /** The name's number, which is new if the name is. */
    public int intern(String name) {
        if (size == names.length) {
            grow();
        }
        int slot = slotOf(name);
        if (slots[slot] == 0) {
            names[size++] = name;
            slots[slot] = size;
        }
        return slots[slot] - 1;
    }

    private int slotOf(String name) {
        int hash = name.hashCode();
        int mask = slots.length - 1;
        int slot = scatter(hash) & mask;
        while (slots[slot] != 0) {
            String other = names[slots[slot] - 1];
            if (other.hashCode() == hash && other.equals(name)) {
                break;
            }
            slot = slot + 1 & mask;
        }
        return slot;
    }

    /** Names such as {@code x1} and {@code x2} have adjacent hashes, and would cluster. */
    static int scatter(int hash) {
        return (hash * 0x9E3779B1) >>> 7;
    }

    private void grow() {
        names = Arrays.copyOf(names, size * 2);
        slots = new int[size * 4];
        for (int number = 0; number < size; number++) {
            slots[slotOf(names[number])] = number + 1;
        }
    }
}
