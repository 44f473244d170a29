package dev.julienne.rules.internal;

import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Searches the text of files, comments and strings too, for what no outline holds. */
public final class Sources {
    /** After an edit, only that file is searched again. */
    private static final Recipe<Mentions> MENTIONS = (file, files) -> Mentions.in(files.text(file));

    private final Map<Path, Mentions> byFile = new HashMap<>();

    private Sources() {}

    /** Whether the name stands between quotes, alone or as the end of a path. */
    public static boolean quote(Program program, String name, RuleContext context) {
        for (Path file : program.files()) {
            if (mentionsIn(file, context).isQuoted(name)) {
                return true;
            }
        }
        return false;
    }

    public static Mentions mentionsIn(Path file, RuleContext context) {
        return context.memo(Sources.class, Sources::new).byFile.computeIfAbsent(file,
                it -> it.equals(context.pkg().file()) ? Mentions.in(context.source())
                        : context.files().shared(MENTIONS, it));
    }
}
