package dev.julienne.rules.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.view.FunctionDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The rule that {@code docs/writing-rules.md} shows for views and scopes. */
class ScopesExampleTest implements FileRule {
    @Override
    public String id() {
        return "reassigned-argument";
    }

    @Override
    public String family() {
        return "examples";
    }

    @Override
    public Documentation documentation() {
        return new Documentation("An argument is assigned.", "", "f(x) = (x = 1)\n", "f(x) = x\n");
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Reference use : context.scopes().references()) {
            Binding variable = use.binding();
            if (use.role() == Role.ASSIGN && use.place().isCertain()
                    && variable.sort() == Binding.Sort.ARGUMENT) {
                FunctionDefinition function = FunctionDefinition.of(variable.scope().node());
                String owner = function == null ? null : function.name();
                context.report(Finding.at(use.node(), "`" + use.name() + "` is an argument of "
                        + (owner == null ? "this closure" : "`" + owner + "`")));
            }
        }
    }

    @Test
    void findsWhatTheManualSays() {
        RuleTester.of(this).check("""
                function norm((x, y), p)
                    x = abs(x)
                #^ `x` is an argument of `norm`
                    let p = 2
                        p = 3
                    end
                    return :(y = 1)
                end
                """);
    }

    @Test
    void isWhatTheManualShows() throws IOException {
        String source = Files.readString(
                Path.of("src/test/java/dev/julienne/rules/testing/ScopesExampleTest.java"));
        String method = source.substring(source.indexOf("    public void checkFile"),
                source.indexOf("\n    @Test"));
        assertTrue(Files.readString(Path.of("../docs/writing-rules.md")).contains(method));
    }
}
