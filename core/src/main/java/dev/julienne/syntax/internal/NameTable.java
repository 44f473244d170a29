package dev.julienne.syntax.internal;

import java.util.Arrays;

/** Numbers names from 0, in the order in which they are first met. */
public final class NameTable {
    private String[] names;

    /**
     * An open hash table, at most half full. A slot's low bits are a name's number plus one. The
     * others are bits of its hash, so that a search need not look at other names.
     */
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
        return (slots[slotOf(name)] & (slots.length - 1)) - 1;
    }

    /** The name's number, which is new if the name is. */
    public int intern(String name) {
        if (size == names.length) {
            grow();
        }
        int slot = slotOf(name);
        if (slots[slot] == 0) {
            names[size++] = name;
            slots[slot] = tagOf(name.hashCode()) | size;
        }
        return (slots[slot] & (slots.length - 1)) - 1;
    }

    private int slotOf(String name) {
        int hash = name.hashCode();
        int[] table = slots;
        int mask = table.length - 1;
        int tag = tagOf(hash);
        int slot = scatter(hash) & mask;
        for (int entry = table[slot]; entry != 0; entry = table[slot]) {
            if ((entry & ~mask) == tag && name.equals(names[(entry & mask) - 1])) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int tagOf(int hash) {
        return (hash * 0x85EBCA6B) & -slots.length;
    }

    /** Names such as {@code x1} and {@code x2} have adjacent hashes, and would cluster. */
    static int scatter(int hash) {
        return (hash * 0x9E3779B1) >>> 7;
    }

    private void grow() {
        names = Arrays.copyOf(names, size * 2);
        slots = new int[size * 4];
        for (int number = 0; number < size; number++) {
            slots[slotOf(names[number])] = tagOf(names[number].hashCode()) | (number + 1);
        }
    }
}
