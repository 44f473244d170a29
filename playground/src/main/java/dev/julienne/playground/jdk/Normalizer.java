package dev.julienne.playground.jdk;

import org.teavm.jso.JSBody;

/** {@code java.text.Normalizer}, by JavaScript's own. */
public final class Normalizer {
    /** The forms have the same names in both languages. */
    public enum Form { NFD, NFC, NFKD, NFKC }

    private Normalizer() {}

    public static String normalize(CharSequence text, Form form) {
        return normalizeNatively(text.toString(), form.name());
    }

    @JSBody(params = {"text", "form"}, script = "return text.normalize(form);")
    private static native String normalizeNatively(String text, String form);
}
