package dev.julienne.rules.loading;

import dev.julienne.outline.Include;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of two places in a program is loaded first, by the includes that lead to them. */
final class LoadOrder {
    private final Path entry;
    /** Only for the files that are surely included, once, as the program loads. */
    private final Map<Path, Located<Include>> includers = new HashMap<>();

    private LoadOrder(Program program) {
        entry = program.entry();
        Set<Path> unsure = new HashSet<>();
        for (Path file : program.files()) {
            for (Inclusion inclusion : program.inclusionsIn(file)) {
                Include include = inclusion.call().entry();
                Path target = inclusion.target();
                if (target != null && (includers.put(target, inclusion.call()) != null
                        || !include.isCertain() || include.guard().isDeferred())) {
                    unsure.add(target);
                }
            }
        }
        includers.keySet().removeAll(unsure);
    }

    /** That of the program which loads the context's file. */
    static LoadOrder of(RuleContext context) {
        return context.pkg().program().memo(LoadOrder.class, LoadOrder::new);
    }

    /** Whether an offset in a file is surely loaded before an entry. */
    boolean precedes(Path file, int offset, Located<?> later) {
        int laterOffset = later.entry().place().start();
        if (file.equals(later.file())) {
            return offset < laterOffset;
        }
        List<Located<Include>> first = includesTo(file);
        List<Located<Include>> second = includesTo(later.file());
        if (first == null || second == null) {
            return false;
        }
        int depth = 0;
        while (depth < first.size() && depth < second.size()
                && first.get(depth).order() == second.get(depth).order()) {
            depth++;
        }
        if (depth < first.size() && depth < second.size()) {
            return first.get(depth).order() < second.get(depth).order();
        }
        return depth < first.size() ? first.get(depth).entry().place().start() < laterOffset
                : offset < second.get(depth).entry().place().start();
    }

    boolean precedes(Located<?> earlier, Located<?> later) {
        return precedes(earlier.file(), earlier.entry().place().start(), later);
    }

    /** Outermost first; null if one of them is in doubt. */
    private @Nullable List<Located<Include>> includesTo(Path file) {
        List<Located<Include>> chain = new ArrayList<>();
        for (Path inner = file; !inner.equals(entry); inner = chain.get(0).file()) {
            Located<Include> include = includers.get(inner);
            if (include == null || chain.size() > includers.size()) {
                return null;
            }
            chain.add(0, include);
        }
        return chain;
    }

    /** For a message in another file or the same: {@code in `a.jl` on line 3}. */
    static String describe(Located<?> entry, Path from) {
        return (entry.file().equals(from) ? "" : "in `" + entry.file().getFileName() + "` ")
                + "on line " + entry.entry().place().line();
    }
}
