package dev.julienne.rules.files;

import dev.julienne.outline.Guard;
import dev.julienne.outline.Include;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds files that are loaded twice into one module. */
public final class RepeatedInclude extends BuiltInRule implements FileRule {
    public RepeatedInclude() {
        super("code", "repeated-include");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A file is included twice in one module, or includes itself.",
                """
                The second `include` overwrites each method of the file, which stops a package from
                precompiling. It still loads, so that is a warning. A cycle never ends, and is an
                error.

                An `include` in a function, or under a condition that the first is not under, is
                left alone. Outside a package's source, several files may each include one helper so
                as to run alone, so only a repeat within one run of includes counts there.
                """,
                """
                include("shapes.jl")
                include("colours.jl")
                include("shapes.jl")
                """,
                """
                include("shapes.jl")
                include("colours.jl")
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Set<Integer> reported = new HashSet<>();
        for (Inclusion inclusion : pkg.program().inclusionsIn(pkg.file())) {
            Include include = inclusion.call().entry();
            String message = include.isCertain() ? complaint(inclusion, context) : null;
            if (message != null && reported.add(include.place().start())) {
                Finding finding = Finding.at(include.place().start(), include.place().end(),
                        "`" + include.path().text().replaceFirst("^\\./", "") + "` " + message);
                boolean stopsLoading = inclusion.outcome() == Inclusion.Outcome.CYCLE;
                context.report(stopsLoading ? finding : finding.withSeverity(Severity.WARNING));
            }
        }
    }

    private static @Nullable String complaint(Inclusion inclusion, RuleContext context) {
        Located<Include> call = inclusion.call();
        Guard guard = call.entry().guard().and(call.reach());
        Located<Include> earlier = inclusion.earlier();
        if (inclusion.outcome() == Inclusion.Outcome.CYCLE) {
            return !guard.alwaysRuns() ? null : call.file().equals(inclusion.target())
                    ? "includes itself, so loading never ends"
                    : "includes this file in turn, so loading never ends";
        } else if (earlier == null || guard.isDeferred()) {
            return null;
        }
        Guard before = earlier.entry().guard().and(earlier.reach());
        boolean isSameFile = earlier.file().equals(call.file());
        boolean isHarmful = context.pkg().role().isShipped()
                || (isSameFile && isPlainRepeat(earlier, call, context));
        if (before.isDeferred() || !before.conditions().equals(guard.conditions()) || !isHarmful) {
            return null;
        }
        return "is already included, " + (isSameFile ? "on" : "by `"
                + earlier.file().getFileName() + "` on") + " line "
                + earlier.entry().place().line();
    }

    /** A script may run a file again on purpose: for its value, or after it has changed a thing. */
    private static boolean isPlainRepeat(
            Located<Include> first, Located<Include> second, RuleContext context) {
        int repeat = second.entry().place().start();
        Node statement = statementAt(first.entry().place().start(), context);
        while (statement != null && statement.start() < repeat && isInclude(statement)) {
            statement = statement.nextPart();
        }
        return statement != null && statement.start() == repeat
                && first.entry().place().start() < repeat;
    }

    private static @Nullable Node statementAt(int start, RuleContext context) {
        for (Reference include : context.scopes().referencesTo("include")) {
            if (include.start() == start) {
                return include.node().parent();
            }
        }
        return null;
    }

    private static boolean isInclude(Node statement) {
        Call call = Call.of(statement);
        return call != null && call.calls("include");
    }
}
