package dev.julienne.pkg;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the names that a module sees, for suggestions. */
final class VisibleNames {
    private VisibleNames() {}

    static Set<String> all(JuliaModule module, ModuleResolver modules) {
        Set<String> names = new LinkedHashSet<>(module.names());
        for (JuliaModule source : modules.exportersTo(module)) {
            names.addAll(source.exportedNames());
        }
        return names;
    }

    static List<String> like(String name, JuliaModule module, ModuleResolver modules) {
        List<String> names = module.namesLike(name);
        for (JuliaModule source : modules.exportersTo(module)) {
            for (String like : source.namesLike(name)) {
                if (source.exportedNames().contains(like)) {
                    names.add(like);
                }
            }
        }
        return names;
    }

    /** Those that several statements read, and that something may well supply. */
    static List<String> commonLike(String name, SourceModule module, GlobalResolver resolver) {
        List<String> names = module.uses.commonLike(name);
        names.removeIf(common -> resolver.lookup(module, common).isLikelyUndefined());
        return names;
    }
}
