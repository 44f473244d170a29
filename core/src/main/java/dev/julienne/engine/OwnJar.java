package dev.julienne.engine;

import dev.julienne.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line's jar. Where it is the whole class path, there is no plug-in to look for, and
 * a run can start with the rules that the jar names for it.
 */
final class OwnJar {
    private static final String NAME = "julienne.jar";
    /** It has {@code Iterable}s of rules. To find one as a service would cost what it saves. */
    private static final String LISTS = "dev.julienne.rules.startup.internal.";

    private OwnJar() {}

    /** The rules that format or are enforced by default; null if the loader may offer more. */
    static @Nullable List<Rule> formattingRules(ClassLoader loader) {
        return listed("FormattingRules", loader);
    }

    /** Every rule; null if the loader may offer more. */
    static @Nullable List<Rule> allRules(ClassLoader loader) {
        return listed("AllRules", loader);
    }

    private static @Nullable List<Rule> listed(String list, ClassLoader loader) {
        String classPath = System.getProperty("java.class.path", "");
        String lastName =
                classPath.substring(classPath.replace('\\', '/').lastIndexOf('/') + 1);
        if (loader != ClassLoader.getSystemClassLoader() || !lastName.equals(NAME)
                || classPath.contains(System.getProperty("path.separator"))) {
            return null;
        }
        try {
            List<Rule> rules = new ArrayList<>();
            for (Object rule : Class.forName(LISTS.concat(list), true, loader)
                    .asSubclass(Iterable.class).getConstructor().newInstance()) {
                rules.add((Rule) rule);
            }
            return rules;
        } catch (ReflectiveOperationException anotherJarOfThatName) {
            return null;
        }
    }
}
