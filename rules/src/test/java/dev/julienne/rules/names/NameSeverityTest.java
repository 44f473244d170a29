package dev.julienne.rules.names;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameSeverityTest {
    @Test
    void aFlagThatIsSetFromTheVersionLeavesDoubt() {
        String code = "module M\nconst NEW = VERSION > v\"1.40\"\nf() = NEW && Base.future()\nend";
        List<Diagnostic> found = new Engine(RuleSet.of(new UndefinedName()), Settings.defaults())
                .lint(Input.of(SourceText.of(code))).diagnostics();
        assertEquals(List.of(Severity.WARNING), found.stream().map(Diagnostic::severity).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module M; f(x) = lenght(x); end                          | ERROR
            module M; using Absent; f(x) = lenght(x); end            | WARNING
            module M; g(f) = include(f); f(x) = lenght(x); end       | WARNING
            println(lenght(ARGS))                                    | WARNING
            module M; import A; f(x) = A.@m(x) && lenght; end        | WARNING
            module M; f() = VERSION.minor > 40 && lenght(1); end     | WARNING
            module M; f(x) = Base.lenght(x); end                     | ERROR
            module M; export lenght; length() = 1; end               | ERROR
            module M; using Absent; export lenght; length() = 1; end | WARNING
            """)
    void onlyAProofIsAnErrorAndHasAFix(String code, Severity severity) {
        Engine engine = new Engine(RuleSet.of(new UndefinedName(), new UndefinedExport()),
                Settings.defaults());
        List<Diagnostic> found = engine.lint(Input.of(SourceText.of(code))).diagnostics();
        assertEquals(List.of(severity), found.stream().map(Diagnostic::severity).toList());
        String fixed = engine.fix(Input.of(SourceText.of(code)), Grade.UNSAFE).text().toString();
        assertEquals(severity == Severity.ERROR ? code.replace("lenght", "length") : code, fixed);
    }
}
