package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NodeDispatchTest {
    private static final class ByName extends Fixtures.Named implements NodeRule {
        ByName() {
            super("by-name");
        }

        @Override
        public Set<Kind> kinds() {
            return Set.of(Kind.CALL, Kind.MACRO_CALL, Kind.BINARY, Kind.UNARY, Kind.CHAR);
        }

        @Override
        public Set<String> names() {
            return Set.of("Dict", "@m", "==", "<", "!");
        }

        @Override
        public void checkNode(Node node, RuleContext context) {
            context.report(Finding.at(node, node.text()));
        }
    }

    @Test
    void aRuleGetsOnlyTheCallsAndOperationsThatItNames() {
        List<String> wanted = List.of("Dict()", "Base.Dict{K, V}()", "@m a", "@A.m a", "A.@m a",
                "a > b == c < d", "!a", "'c'");
        String others = "\nSet(Dict)\n@n a\na .== b\n-a\nDict.f()\n";
        assertEquals(wanted, engine(new ByName()).lint(input(String.join("\n", wanted) + others))
                .diagnostics().stream().map(Diagnostic::message).toList());
    }
}
