package dev.julienne.playground.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Single methods of classes that TeaVM otherwise has. */
public final class JdkMethods {
    private static final Pattern HEXADECIMAL_FLOAT =
            Pattern.compile("([-+]?)0[xX](\\p{XDigit}*)\\.?(\\p{XDigit}*)[pP]([-+]?\\d+)");
    /** Of the first byte in UTF-8, by the number of bytes that follow it. */
    private static final int[] LEADING_BITS = {0x00, 0xC0, 0xE0, 0xF0};

    private JdkMethods() {}

    /** TeaVM's knows only the space. */
    @Replaces(String.class)
    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    @Replaces(String.class)
    public static Stream<String> lines(String text) {
        List<String> lines = List.of(text.split("\r\n|\r|\n", -1));
        int last = lines.size() - 1;
        return (lines.get(last).isEmpty() ? lines.subList(0, last) : lines).stream();
    }

    /** TeaVM's writes {@code ?} for a surrogate pair that straddles the end of its buffer. */
    @Replaces(String.class)
    public static byte[] getBytes(String text, Charset charset) {
        if (!charset.equals(UTF_8)) {
            return text.getBytes(charset);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int point = text.codePointAt(i);
            int continuations = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            if (continuations == 2 && Character.isSurrogate((char) point)) {
                bytes.write('?');
                continue;
            }
            bytes.write(LEADING_BITS[continuations] | (point >> (6 * continuations)));
            while (continuations-- > 0) {
                bytes.write(0x80 | ((point >> (6 * continuations)) & 0x3F));
            }
        }
        return bytes.toByteArray();
    }

    /** TeaVM's forgets what it has seen whenever the stream before it pauses. */
    @Replaces(Stream.class)
    public static <T> Stream<T> distinct(Stream<T> stream) {
        Set<T> seen = new HashSet<>();
        return stream.filter(seen::add);
    }

    @Replaces(Character.class)
    public static String toString(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    /** TeaVM's throws on the class of all numbers, though it knows the three parts of it. */
    @Replaces(Pattern.class)
    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    @Replaces(Pattern.class)
    public static Pattern compile(String regex, int flags) {
        return Pattern.compile(regex.replace("\\p{N}", "[\\p{Nd}\\p{Nl}\\p{No}]"), flags);
    }

    @Replaces(Matcher.class)
    public static Stream<MatchResult> results(Matcher matcher) {
        List<MatchResult> results = new ArrayList<>();
        while (matcher.find()) {
            results.add(matcher.toMatchResult());
        }
        return results.stream();
    }

    @Replaces(ByteArrayOutputStream.class)
    public static void writeBytes(ByteArrayOutputStream out, byte[] bytes) {
        out.write(bytes, 0, bytes.length);
    }

    @Replaces(Arrays.class)
    public static int compare(int[] left, int[] right) {
        for (int i = 0; i < left.length && i < right.length; i++) {
            if (left[i] != right[i]) {
                return Integer.compare(left[i], right[i]);
            }
        }
        return left.length - right.length;
    }

    /** A browser does not say. This is about what a phone allows a page. */
    @Replaces(Runtime.class)
    public static long maxMemory(Runtime runtime) {
        return 512L << 20;
    }

    /** TeaVM's throws on a hexadecimal number, such as {@code 0x1.8p-3}. */
    @Replaces(Double.class)
    public static double parseDouble(String text) {
        Matcher hexadecimal = HEXADECIMAL_FLOAT.matcher(text);
        if (!hexadecimal.matches()) {
            return parseDecimal(text);
        }
        String fraction = hexadecimal.group(3);
        double digits =
                parseDecimal(new BigInteger(hexadecimal.group(2) + fraction, 16).toString());
        double exponent = parseDecimal(hexadecimal.group(4)) - 4 * fraction.length();
        // In two steps, since the power alone may be out of range where the product is not.
        double half = Math.floor(exponent / 2);
        double size = digits == 0 ? 0 : digits * Math.pow(2, half) * Math.pow(2, exponent - half);
        return hexadecimal.group(1).equals("-") ? -size : size;
    }

    /** TeaVM's cast to {@code float} neither rounds nor overflows. */
    @Replaces(Float.class)
    public static float parseFloat(String text) {
        return rounded(parseDouble(text));
    }

    @JSBody(params = "value", script = "return Math.fround(value);")
    private static native float rounded(double value);

    private static double parseDecimal(String text) {
        double value = parseNatively(text);
        if (Double.isNaN(value) || text.isEmpty()) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    @JSBody(params = "text", script = "return Number(text);")
    private static native double parseNatively(String text);

    /** TeaVM's throws on a relative path. */
    @Replaces(Path.class)
    public static Path normalize(Path path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.toString().split("/")) {
            boolean canClimb = !names.isEmpty() && !names.getLast().equals("..");
            if (name.equals("..") && (canClimb || path.isAbsolute())) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return Path.of((path.isAbsolute() ? "/" : "") + String.join("/", names));
    }

    /** TeaVM's loses its place when it turns round after a change. */
    @Replaces(LinkedList.class)
    @SuppressWarnings("NonApiType") // The receiver's type chooses the calls that are replaced.
    public static <T> ListIterator<T> listIterator(LinkedList<T> list) {
        return new IndexIterator<>(list);
    }

    @Replaces(System.class)
    public static Map<String, String> getenv() {
        return Map.of();
    }

    /** TeaVM would embed resources in Base64, which compresses far worse than their text. */
    @Replaces(Class.class)
    public static @Nullable InputStream getResourceAsStream(Class<?> owner, String name) {
        String folder = owner.getName().substring(0, owner.getName().lastIndexOf('.') + 1);
        String text = resource(
                name.startsWith("/") ? name.substring(1) : folder.replace('.', '/') + name);
        return text == null ? null : new ByteArrayInputStream(getBytes(text, UTF_8));
    }

    @JSBody(params = "path", script = "return globalThis.julienneResources[path] || null;")
    private static native @Nullable String resource(String path);

    @Replaces(Object.class)
    @SuppressWarnings("DoNotCallSuggester") // Only calls that TeaVM redirects reach it.
    public static void wait(Object monitor) {
        throw new IllegalStateException("the only thread would wait for ever");
    }

    @Replaces(Object.class)
    public static void notifyAll(Object monitor) {
        // No other thread is there to wake.
    }
}
