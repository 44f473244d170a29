package dev.julienne.engine;

import dev.julienne.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line's jar. Where it is the whole class path, there is no plug-in to look for, and
 * formatting can start with the few rules that the jar names for it.
 */
final class OwnJar {
    private static final String NAME = "julienne.jar";
    /** An {@code Iterable} of rules. Finding it as a service would cost what it is to save. */
    private static final String FORMATTING_RULES =
            "dev.julienne.rules.startup.internal.FormattingRules";

    private OwnJar() {}

    /** The rules that format or are enforced by default; null if the loader may offer more. */
    static @Nullable List<Rule> formattingRules(ClassLoader loader) {
        String classPath = System.getProperty("java.class.path", "");
        String lastName =
                classPath.substring(classPath.replace('\\', '/').lastIndexOf('/') + 1);
        if (loader != ClassLoader.getSystemClassLoader() || !lastName.equals(NAME)
                || classPath.contains(System.getProperty("path.separator"))) {
            return null;
        }
        try {
            List<Rule> rules = new ArrayList<>();
            for (Object rule : Class.forName(FORMATTING_RULES, true, loader)
                    .asSubclass(Iterable.class).getConstructor().newInstance()) {
                rules.add((Rule) rule);
            }
            return rules;
        } catch (ReflectiveOperationException anotherJarOfThatName) {
            return null;
        }
    }
}
