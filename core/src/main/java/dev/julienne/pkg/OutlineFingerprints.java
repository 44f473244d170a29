package dev.julienne.pkg;

import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.outline.internal.OutlineCodec;
import dev.julienne.text.internal.Checksum;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checksums of what other files' findings depend on. They leave out all offsets, and those uses of
 * names that a function's body can change without any effect elsewhere.
 */
final class OutlineFingerprints {
    private static final long FACTOR = 0x9E3779B97F4A7C15L;
    private static final int OWN_FILE_ONLY = Use.EXPANDED.bit() | Use.EXPANDED_AT_TOP.bit();
    private static final int HOW_IT_IS_READ = Use.READ_AGAIN.bit() | Use.CALLED.bit();

    private OutlineFingerprints() {}

    static long of(Outline outline) {
        long sum = OutlineCodec.fingerprintOfEntries(outline);
        for (Map<String, Integer> uses : outline.uses()) {
            sum *= FACTOR;
            for (Map.Entry<String, Integer> use : uses.entrySet()) {
                sum += of(use.getKey(), use.getValue() & ~ignoredUses(use.getKey(), null));
            }
        }
        return sum;
    }

    static long of(Program program) {
        long sum = 0;
        for (Map.Entry<Path, Outline> file : program.outlines.entrySet()) {
            sum = sum * FACTOR + Checksum.of(file.getKey().toString());
            sum = sum * FACTOR + OutlineCodec.fingerprintOfEntries(file.getValue());
            for (Inclusion inclusion : program.inclusionsIn(file.getKey())) {
                sum = sum * FACTOR + Checksum.of(inclusion.outcome().name());
            }
        }
        for (SourceModule module : program.modules) {
            sum *= FACTOR;
            for (String name : module.uses.names()) {
                sum += of(name, module.uses.bitsOf(name) & ~ignoredUses(name, module));
            }
        }
        return sum;
    }

    /** It matters whether an own name is read at all, and how often a missing one is. */
    private static int ignoredUses(String name, @Nullable SourceModule module) {
        if (module != null && (module.importedByName.containsKey(name) || module.defines(name))) {
            return OWN_FILE_ONLY | HOW_IT_IS_READ;
        }
        boolean isOfBase = StandardLibrary.Base.MODULE.exports(name)
                || StandardLibrary.Base.CORE.exports(name);
        return isOfBase ? OWN_FILE_ONLY | HOW_IT_IS_READ | Use.READ.bit() : OWN_FILE_ONLY;
    }

    private static long of(String name, int uses) {
        return uses == 0 ? 0 : Checksum.of(uses + " " + name);
    }
}
