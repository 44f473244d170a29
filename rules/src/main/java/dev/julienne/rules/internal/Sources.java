package dev.julienne.rules.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import dev.julienne.store.Recipe;
import dev.julienne.text.SourceText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Searches the text of a program, comments and strings too, for what no outline holds. */
public final class Sources {
    private static final Recipe<Searched> OF_FILE = (file, files) -> new Searched(files.text(file));

    /** One file's text with its answers so far. After an edit, only that file is searched again. */
    private static final class Searched {
        /** One character for each byte, which is the quickest to make and to search. */
        private final String bytes;
        private final Map<String, Boolean> answers = new ConcurrentHashMap<>();

        Searched(@Nullable SourceText text) {
            bytes = text == null ? "" : new String(text.bytes(), ISO_8859_1);
        }

        boolean holds(String phrase) {
            return answers.computeIfAbsent(
                    phrase, it -> bytes.contains(new String(it.getBytes(UTF_8), ISO_8859_1)));
        }
    }

    private final Map<Program, List<Searched>> texts = new HashMap<>();

    private Sources() {}

    /** Whether any of its files holds any of the phrases. */
    public static boolean mention(Program program, RuleContext context, String... phrases) {
        for (Searched text : context.memo(Sources.class, Sources::new).of(program, context)) {
            for (String phrase : phrases) {
                if (text.holds(phrase)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Searched> of(Program program, RuleContext context) {
        return texts.computeIfAbsent(program, it -> it.files().stream()
                .map(file -> file.equals(context.pkg().file())
                        ? new Searched(context.source()) : context.files().shared(OF_FILE, file))
                .toList());
    }
}
