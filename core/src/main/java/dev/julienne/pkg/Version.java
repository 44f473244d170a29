package dev.julienne.pkg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number of a package's release, without any suffix. */
record Version(int major, int minor, int patch) implements Comparable<Version> {
    private static final int MOST_DIGITS = 8;

    /** The first version in a text such as {@code 1.2.3+4} or {@code ^0.5}; null if it has none. */
    static @Nullable Version in(@Nullable String text) {
        int at = 0;
        while (text != null && at < text.length() && !isDigit(text, at)) {
            at++;
        }
        int[] numbers = new int[3];
        int count = 0;
        while (text != null && count < numbers.length && isDigit(text, at)) {
            int start = at;
            while (isDigit(text, at) && at - start < MOST_DIGITS) {
                at++;
            }
            numbers[count++] = Integer.parseInt(text.substring(start, at));
            at = text.startsWith(".", at) ? at + 1 : text.length();
        }
        return count == 0 ? null : new Version(numbers[0], numbers[1], numbers[2]);
    }

    /** Every version that a {@code [compat]} entry names, also as the end of a range. */
    static List<Version> allIn(@Nullable String bounds) {
        List<Version> versions = new ArrayList<>();
        for (String bound : bounds == null ? new String[0] : bounds.replace('-', ',').split(",")) {
            Version version = in(bound);
            if (version != null) {
                versions.add(version);
            }
        }
        return versions;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** The first of the releases that are compatible with it: 0.5.0 for 0.5.2, 1.0.0 for 1.4.2. */
    Version series() {
        return new Version(major, major == 0 ? minor : 0, 0);
    }

    @Override
    public int compareTo(Version other) {
        return major != other.major ? Integer.compare(major, other.major)
                : minor != other.minor ? Integer.compare(minor, other.minor)
                : Integer.compare(patch, other.patch);
    }
}
