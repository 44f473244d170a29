package dev.julienne.playground.teavm;

import java.util.List;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Lets a class in {@code jdk} stand for the JDK's class of the same simple name. */
public final class MissingClasses implements SubstitutionPolicy {
    private static final List<String> SUPPLIED = List.of(
            "java.text.Normalizer", "java.util.HexFormat", "java.util.StringJoiner",
            "java.util.zip.CRC32C");

    @Override
    public void contribute(SubstitutionSink sink) {
        for (String supplied : SUPPLIED) {
            sink.selectClasses(name -> name.equals(supplied) || name.startsWith(supplied + "$"))
                    .replacePackage(supplied.substring(0, supplied.lastIndexOf('.')),
                            "dev.julienne.playground.jdk");
        }
    }
}
