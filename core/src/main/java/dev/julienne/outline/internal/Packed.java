package dev.julienne.outline.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers in seven bits to a byte, and texts that are spelled only the first time. */
final class Packed {
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;

    private Packed() {}

    static final class Writer {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();
        private final Map<String, Integer> known = new HashMap<>();

        Writer number(int number) {
            int rest = number;
            for (; rest >>> BITS != 0; rest >>>= BITS) {
                out.write(rest | MORE);
            }
            out.write(rest);
            return this;
        }

        Writer flag(boolean flag) {
            return number(flag ? 1 : 0);
        }

        Writer choice(Enum<?> choice) {
            return number(choice.ordinal());
        }

        Writer text(String text) {
            Integer index = known.putIfAbsent(text, known.size());
            number(index == null ? known.size() - 1 : index);
            if (index == null) {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                number(bytes.length);
                out.writeBytes(bytes);
            }
            return this;
        }

        Writer texts(List<String> texts) {
            number(texts.size());
            for (String text : texts) {
                text(text);
            }
            return this;
        }

        byte[] bytes() {
            return out.toByteArray();
        }
    }

    static final class Reader {
        private final byte[] bytes;
        private final List<String> known = new ArrayList<>();
        private int position;

        Reader(byte[] bytes) {
            this.bytes = bytes;
        }

        int number() {
            int number = 0;
            for (int shift = 0; true; shift += BITS) {
                int next = bytes[position++];
                number |= (next & MORE - 1) << shift;
                if ((next & MORE) == 0) {
                    return number;
                }
            }
        }

        boolean flag() {
            return number() != 0;
        }

        <T> T choice(T[] choices) {
            return choices[number()];
        }

        String text() {
            int index = number();
            if (index == known.size()) {
                int length = number();
                known.add(new String(bytes, position, length, StandardCharsets.UTF_8));
                position += length;
            }
            return known.get(index);
        }

        List<String> texts() {
            String[] texts = new String[number()];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = text();
            }
            return List.of(texts);
        }
    }
}
