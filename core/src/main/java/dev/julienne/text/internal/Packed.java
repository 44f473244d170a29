package dev.julienne.text.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers in seven bits to a byte, and texts that are spelled only the first time. */
public final class Packed {
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;

    private Packed() {}

    public static final class Writer {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();
        private final Map<String, Integer> known = new HashMap<>();

        public Writer number(int number) {
            int rest = number;
            for (; rest >>> BITS != 0; rest >>>= BITS) {
                out.write(rest | MORE);
            }
            out.write(rest);
            return this;
        }

        public Writer flag(boolean flag) {
            return number(flag ? 1 : 0);
        }

        public Writer choice(Enum<?> choice) {
            return number(choice.ordinal());
        }

        /** All 64 bits are likely to be in use, so nothing is packed. */
        public Writer checksum(long checksum) {
            for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                out.write((int) (checksum >>> shift));
            }
            return this;
        }

        public Writer block(byte[] bytes) {
            number(bytes.length);
            out.writeBytes(bytes);
            return this;
        }

        public Writer text(String text) {
            Integer index = known.putIfAbsent(text, known.size());
            number(index == null ? known.size() - 1 : index);
            if (index == null) {
                block(text.getBytes(StandardCharsets.UTF_8));
            }
            return this;
        }

        public Writer texts(List<String> texts) {
            number(texts.size());
            for (String text : texts) {
                text(text);
            }
            return this;
        }

        public byte[] bytes() {
            return out.toByteArray();
        }
    }

    public static final class Reader {
        private final byte[] bytes;
        private final List<String> known = new ArrayList<>();
        private int position;

        public Reader(byte[] bytes) {
            this.bytes = bytes;
        }

        public int number() {
            int number = 0;
            for (int shift = 0; true; shift += BITS) {
                int next = bytes[position++];
                number |= (next & MORE - 1) << shift;
                if ((next & MORE) == 0) {
                    return number;
                }
            }
        }

        public boolean flag() {
            return number() != 0;
        }

        public <T> T choice(T[] choices) {
            return choices[number()];
        }

        public long checksum() {
            long checksum = 0;
            for (int i = 0; i < Long.BYTES; i++) {
                checksum = checksum << Byte.SIZE | (bytes[position++] & 0xFF);
            }
            return checksum;
        }

        public byte[] block() {
            int length = number();
            position += length;
            return Arrays.copyOfRange(bytes, position - length, position);
        }

        public String text() {
            int index = number();
            if (index == known.size()) {
                int length = number();
                known.add(new String(bytes, position, length, StandardCharsets.UTF_8));
                position += length;
            }
            return known.get(index);
        }

        public List<String> texts() {
            String[] texts = new String[number()];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = text();
            }
            return List.of(texts);
        }
    }
}
