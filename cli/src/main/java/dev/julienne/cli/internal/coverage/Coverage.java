package dev.julienne.cli.internal.coverage;

import dev.julienne.manual.Presence;
import dev.julienne.pkg.Global;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the public names of one package have.
 *
 * @param modules the names of each module that has any, by the module's full name
 * @param partial the modules that compute some of their exports, which then are not counted
 * @param unread the files that could not be read whole, so that names may be missing
 */
public record Coverage(String name, boolean hasManual, Map<String, List<Name>> modules,
        List<String> partial, List<Path> unread) {
    /** A public name, with the place of its definition or else of its export. */
    public record Name(String name, Global global, Path file, int line, Map<Aspect, Presence> has) {
        Presence has(Aspect aspect) {
            return has.getOrDefault(aspect, Presence.ABSENT);
        }
    }

    /** The names of all modules; one that several of them export counts once. */
    public List<Name> all() {
        Map<Global, Name> distinct = new LinkedHashMap<>();
        modules.values().forEach(
                names -> names.forEach(name -> distinct.putIfAbsent(name.global(), name)));
        return List.copyOf(distinct.values());
    }

    static int count(List<Name> names, Aspect aspect, Presence presence) {
        return (int) names.stream().filter(name -> name.has(aspect) == presence).count();
    }

    /** The percentage that have it, of the names for which that is known; 100 of none. */
    public static double share(List<Name> names, Aspect aspect) {
        int known = names.size() - count(names, aspect, Presence.POSSIBLE);
        return known == 0 ? 100 : 100.0 * count(names, aspect, Presence.PRESENT) / known;
    }

    /** Rounded down to one decimal, so that 100 means all. */
    public static String percent(List<Name> names, Aspect aspect) {
        int known = names.size() - count(names, aspect, Presence.POSSIBLE);
        long tenths = known == 0 ? 1000 : 1000L * count(names, aspect, Presence.PRESENT) / known;
        return tenths / 10 + "." + tenths % 10;
    }
}
