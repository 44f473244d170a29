package dev.julienne.rules.docstrings;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Line;
import dev.julienne.macro.Macros;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Signature;
import java.util.List;
import java.util.Set;

/** Finds the variables of the code that a docstring shows: its signatures and its examples. */
final class ExampleVariables {
    private ExampleVariables() {}

    static void addTo(Set<String> names, Docstring docstring, Macros macros) {
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() == Block.Type.INDENTED_CODE && block.start() <= 4) {
                addArguments(block, names);
            }
            if (block.type() == Block.Type.INDENTED_CODE || block.type() == Block.Type.FENCED_CODE
                    || Doctest.startsWithJuliaPrompt(block.content())) {
                for (Doctest.Step step : Doctest.steps(block)) {
                    addVariables(step.input(block), macros, names);
                }
            }
        }
    }

    /** The {@code x} and {@code n} of {@code f(x[, n]) -> y}. A capital suggests a constant. */
    private static void addArguments(Block signatures, Set<String> names) {
        String code = signatures.content().replace('[', ' ').replace(']', ' ');
        for (Node statement : parse(code).root().parts()) {
            Node head = statement.kind() == Kind.LAMBDA ? statement.part(0) : statement;
            for (Node argument : head == null ? List.<Node>of()
                    : Signature.of(head).argumentNames()) {
                if (Character.isLowerCase(argument.text().charAt(0))) {
                    names.add(argument.text());
                }
            }
        }
    }

    private static void addVariables(List<Line> lines, Macros macros, Set<String> names) {
        StringBuilder code = new StringBuilder();
        lines.forEach(line -> code.append(line.text()).append('\n'));
        Scopes scopes = Scopes.of(parse(code.toString()), macros);
        for (Reference reference : scopes.references()) {
            if (reference.role() == Role.ASSIGN || reference.role() == Role.BIND) {
                names.add(reference.name());
            }
        }
    }

    private static SyntaxTree parse(String code) {
        return SyntaxTree.parse(code.replace(Docstring.INTERPOLATION, '_'));
    }
}
