package dev.julienne.store;

import dev.julienne.text.internal.Packed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An {@link Archive} as bytes. Many results rest on one basis, and many bases on one answer, so
 * each is spelled where it first occurs, and is a number from then on.
 */
final class ArchiveFormat {
    private static final Question.Topic[] TOPICS = Question.Topic.values();

    private final List<Basis> bases = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final Map<Basis, Integer> basisNumbers = new HashMap<>();
    private final Map<Fact, Integer> factNumbers = new HashMap<>();

    private ArchiveFormat() {}

    static byte[] write(Map<Long, Memo<byte[]>> results) {
        ArchiveFormat format = new ArchiveFormat();
        Packed.Writer out = new Packed.Writer().number(results.size());
        for (Map.Entry<Long, Memo<byte[]>> result : results.entrySet()) {
            out.checksum(result.getKey()).block(result.getValue().value());
            format.write(result.getValue().basis(), out);
        }
        return out.bytes();
    }

    static void read(byte[] bytes, Map<Long, Memo<byte[]>> results) {
        ArchiveFormat format = new ArchiveFormat();
        Packed.Reader in = new Packed.Reader(bytes);
        for (int left = in.number(); left > 0; left--) {
            results.put(in.checksum(), new Memo<>(in.block(), format.readBasis(in)));
        }
    }

    private void write(Basis basis, Packed.Writer out) {
        Integer known = basisNumbers.get(basis);
        out.number(known == null ? 0 : known + 1);
        if (known != null) {
            return;
        }
        out.number(basis.facts.length);
        for (Fact fact : basis.facts) {
            write(fact, out);
        }
        out.number(basis.parts.length);
        for (Basis part : basis.parts) {
            write(part, out);
        }
        Fingerprint fingerprint = basis.fingerprint;
        out.flag(basis.isLenient).flag(fingerprint != null);
        if (fingerprint != null) {
            out.text(fingerprint.recipeName).text(fingerprint.path).checksum(fingerprint.value());
        }
        basisNumbers.put(basis, basisNumbers.size());
    }

    private Basis readBasis(Packed.Reader in) {
        int known = in.number();
        if (known > 0) {
            return bases.get(known - 1);
        }
        Fact[] own = new Fact[in.number()];
        for (int i = 0; i < own.length; i++) {
            own[i] = readFact(in);
        }
        Basis[] parts = new Basis[in.number()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = readBasis(in);
        }
        boolean isLenient = in.flag();
        Fingerprint fingerprint =
                in.flag() ? new Fingerprint(in.text(), in.text(), in.checksum()) : null;
        bases.add(new Basis(own, parts, fingerprint, isLenient));
        return bases.get(bases.size() - 1);
    }

    private void write(Fact fact, Packed.Writer out) {
        Integer known = factNumbers.putIfAbsent(fact, factNumbers.size());
        out.number(known == null ? 0 : known + 1);
        if (known == null) {
            out.choice(fact.question.topic).text(fact.question.subject).checksum(fact.answer);
        }
    }

    private Fact readFact(Packed.Reader in) {
        int known = in.number();
        if (known == 0) {
            facts.add(new Fact(new Question(in.choice(TOPICS), in.text()), in.checksum()));
        }
        return facts.get((known == 0 ? facts.size() : known) - 1);
    }
}
