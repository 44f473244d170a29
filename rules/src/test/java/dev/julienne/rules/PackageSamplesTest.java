package dev.julienne.rules;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rules.testing.RuleTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@code testdata/packages/RULE/NAME.txt}, which holds the files of a package. */
class PackageSamplesTest {
    private static final RuleSet RULES = RuleSet.load();

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", "testdata", "packages"), 2)) {
            return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void findsWhatIsMarked(Path sample) throws IOException {
        RuleTester.of(RULES.rule(sample.getParent().getFileName().toString()))
                .check(Files.readString(sample));
    }

    @Test
    void takesTheConfiguredNamesAsDefined() {
        Settings settings =
                Settings.builder().definedNames(List.of("host", "MPI_*", "Base.patched")).build();
        RuleTester.of(RULES.rule("undefined-name")).withSettings(settings).check("""
                module M
                f() = host + MPI_COMM_WORLD + Base.patched
                g() = guest
                #^ `guest`
                end
                """);
    }
}
