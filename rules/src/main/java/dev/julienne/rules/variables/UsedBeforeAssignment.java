package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.rules.internal.MacrosBefore;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Paths;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Node;

/** Finds reads of a local that no assignment can have reached. */
public final class UsedBeforeAssignment extends BuiltInRule implements FileRule {
    public UsedBeforeAssignment() {
        super("code", "used-before-assignment");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A local variable is read before anything can have assigned it.",
                """
                The line throws an `UndefVarError` whenever it runs. An assignment anywhere in a
                function makes the name local in all of it, so this also happens where a global or
                a function of that name was meant, as in `size = size(x)`. A variable that a
                closure or an earlier round of a loop may have assigned is left alone, and so is
                one that an unknown macro names. After an unknown macro that does not name it, the
                finding is a warning.
                """,
                """
                function area(image)
                    size = size(image)
                    return prod(size)
                end
                """,
                """
                function area(image)
                    extent = size(image)
                    return prod(extent)
                end
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding binding : Locals.all(context)) {
            Reference read = Locals.firstRead(binding, Paths.NONE);
            if (read == null || Locals.hidesGlobalSoftly(binding, context)) {
                continue;
            }
            Node macro = read.unknownMacroBefore();
            macro = macro != null ? macro : MacrosBefore.of(read, context);
            if (macro == null) {
                context.report(binding.isWritten() ? early(read, context)
                        : Locals.at(read, "is declared, but never assigned"));
            } else if (binding.isWritten() && !MacrosBefore.hasPattern(macro, read.name())) {
                context.report(Locals.at(read, "is read before it is assigned, unless the macro"
                                + " on line " + context.source().lineOf(macro.start())
                                + " assigns it without naming it")
                        .withHelp("Assign it first, or rename it").asGuess());
            }
        }
    }

    private static Finding early(Reference read, RuleContext context) {
        int line = context.source().lineOf(read.binding().origin().start());
        return Locals.at(read, "is read before it is assigned").withHelp("Line " + line
                + " makes it a local, which hides any global of that name. Assign it first,"
                + " rename it, or declare it `global`");
    }
}
