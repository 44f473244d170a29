package dev.julienne.store;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells whether one store gives the answers that a basis holds. Thread-safe. */
final class BasisChecker {
    private final FileStore store;

    /** Stands for the store, without keeping it in memory. */
    private final Object mark = new Object();
    private final Map<Basis, Boolean> verdicts = new ConcurrentHashMap<>();
    private final Map<Basis, Optional<Basis>> renewals = new ConcurrentHashMap<>();

    BasisChecker(FileStore store) {
        this.store = store;
    }

    /** The basis, or for a lenient one perhaps another that holds in its place; else null. */
    @Nullable Basis current(Basis basis) {
        return holds(basis) ? basis : basis.isLenient ? renewed(basis) : null;
    }

    private boolean holds(Basis basis) {
        Boolean known = verdicts.get(basis);
        if (known != null) {
            return known;
        }
        boolean holds = allHold(basis.facts);
        for (int i = 0; holds && i < basis.parts.length; i++) {
            holds = holds(basis.parts[i]);
        }
        verdicts.put(basis, holds);
        return holds;
    }

    private boolean allHold(Fact[] facts) {
        for (Fact fact : facts) {
            if (fact.upheldBy != mark) {
                if (store.answer(fact.question) != fact.answer) {
                    return false;
                }
                fact.upheldBy = mark;
            }
        }
        return true;
    }

    private @Nullable Basis renewed(Basis basis) {
        if (holds(basis)) {
            return basis;
        }
        Optional<Basis> known = renewals.get(basis);
        if (known == null) {
            known = Optional.ofNullable(basis.fingerprint == null
                    ? withRenewedParts(basis) : remade(basis.fingerprint));
            renewals.put(basis, known);
        }
        return known.orElse(null);
    }

    private @Nullable Basis withRenewedParts(Basis basis) {
        if (!allHold(basis.facts)) {
            return null;
        }
        Basis[] parts = new Basis[basis.parts.length];
        for (int i = 0; i < parts.length; i++) {
            Basis part = renewed(basis.parts[i]);
            if (part == null) {
                return null;
            }
            parts[i] = part;
        }
        return new Basis(basis.facts, parts, null, basis.isLenient);
    }

    private @Nullable Basis remade(Fingerprint old) {
        Recipe<?> recipe = store.recipeNamed(old.recipeName);
        try {
            Basis fresh = recipe == null ? null : store.shared(recipe, old.path).basis();
            Fingerprint now = fresh == null ? null : fresh.fingerprint;
            return now != null && now.value() == old.value() ? fresh : null;
        } catch (RuntimeException | StackOverflowError e) {
            // The result is then made anew, and its maker meets this too.
            return null;
        }
    }
}
