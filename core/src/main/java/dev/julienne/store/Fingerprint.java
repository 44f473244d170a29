package dev.julienne.store;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** That of one recipe's result. It is worked out when it is first needed, which may be never. */
final class Fingerprint {
    final String recipeName;
    final String path;
    private @Nullable LongSupplier pending;
    private long value;

    Fingerprint(String recipeName, String path, LongSupplier maker) {
        this.recipeName = recipeName;
        this.path = path;
        pending = maker;
    }

    Fingerprint(String recipeName, String path, long value) {
        this.recipeName = recipeName;
        this.path = path;
        this.value = value;
    }

    synchronized long value() {
        if (pending != null) {
            value = pending.getAsLong();
            pending = null;
        }
        return value;
    }
}
