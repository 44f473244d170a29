package dev.julienne.rules.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import dev.julienne.store.Recipe;
import dev.julienne.text.SourceText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches the text of a program, comments and strings too, for what no outline holds. */
public final class Sources {
    private static final String LINK = "@ref ";
    private static final String QUOTE = "\"";
    private static final int LONGEST_PATH = 200;
    /** After an edit, only that file is searched again. */
    private static final Recipe<Set<String>> PHRASES = (file, files) -> phrasesOf(files.text(file));

    private final Map<Program, List<Set<String>>> phrases = new HashMap<>();

    private Sources() {}

    /** Whether a docstring links to the name by {@code @ref}. */
    public static boolean linkTo(Program program, String name, RuleContext context) {
        return hold(program, LINK + name, context);
    }

    /** Whether the name follows a dot and the name of the module, which has a capital. */
    public static boolean qualify(
            Program program, String module, String name, RuleContext context) {
        return hold(program, module + "." + name, context);
    }

    /** Whether the name stands between quotes, alone or as the end of a path. */
    public static boolean quote(Program program, String name, RuleContext context) {
        return hold(program, QUOTE + name, context);
    }

    private static boolean hold(Program program, String phrase, RuleContext context) {
        return context.memo(Sources.class, Sources::new).phrases
                .computeIfAbsent(program, it -> it.files().stream()
                        .map(file -> file.equals(context.pkg().file()) ? phrasesOf(context.source())
                                : context.files().shared(PHRASES, file)).toList())
                .stream().anyMatch(inFile -> inFile.contains(phrase));
    }

    private static Set<String> phrasesOf(@Nullable SourceText text) {
        byte[] bytes = text == null ? new byte[0] : text.bytes();
        Set<String> phrases = new HashSet<>();
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '.') {
                int start = nameStart(bytes, at);
                if (bytes[start] >= 'A' && bytes[start] <= 'Z') {
                    phrases.add(slice(bytes, start, nameEnd(bytes, at + 1)));
                }
            } else if (bytes[at] == '"') {
                addQuoted(bytes, at + 1, phrases);
            } else if (bytes[at] == '@' && slice(bytes, at, at + 4).equals(LINK.strip())) {
                // The target is the label, as in [`name`](@ref), or it follows.
                int labelEnd = Math.max(0, at - "`](".length());
                int target = Math.min(bytes.length, at + LINK.length());
                phrases.add(LINK + slice(bytes, nameStart(bytes, labelEnd), labelEnd));
                phrases.add(LINK + slice(bytes, target, nameEnd(bytes, target)));
            }
        }
        return phrases;
    }

    private static void addQuoted(byte[] bytes, int from, Set<String> phrases) {
        int start = from;
        int end = from;
        for (; end < bytes.length && end - from < LONGEST_PATH && bytes[end] != '"'
                && bytes[end] != '\n'; end++) {
            start = bytes[end] == '/' ? end + 1 : start;
        }
        if (end < bytes.length && bytes[end] == '"' && start < end && isInName(bytes[start])) {
            phrases.add(QUOTE + slice(bytes, start, end));
        }
    }

    private static int nameStart(byte[] bytes, int end) {
        int start = end;
        while (start > 0 && isInName(bytes[start - 1])) {
            start--;
        }
        return start;
    }

    private static int nameEnd(byte[] bytes, int start) {
        int end = start;
        while (end < bytes.length && isInName(bytes[end])) {
            end++;
        }
        return end;
    }

    /** All bytes of a character beyond ASCII are negative. */
    private static boolean isInName(byte b) {
        return b < 0 || b == '_' || b == '!' || b == '@' || Character.isLetterOrDigit(b);
    }

    private static String slice(byte[] bytes, int start, int end) {
        return new String(bytes, start, Math.min(end, bytes.length) - start, UTF_8);
    }
}
