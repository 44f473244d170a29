package dev.julienne.rules.code;

import dev.julienne.outline.Guard;
import dev.julienne.outline.Include;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Literate;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.text.Spelling;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds includes of files that do not exist. */
public final class MissingInclude extends BuiltInRule implements NodeRule {
    private static final Set<String> WRITERS =
            Set.of("write", "open", "touch", "cp", "mv", "symlink", "download", "run");
    private static final Set<String> PATH_FUNCTIONS =
            Set.of("abspath", "dirname", "include", "joinpath", "normpath", "pkgdir", "string");
    private static final Set<String> FILE_TESTS = Set.of("isdir", "isfile", "ispath");

    public MissingInclude() {
        super("code", "missing-include");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`include` names a file that does not exist.",
                """
                The path is [made of literals](packages.md#what-is-followed), and is taken from the
                folder of the including file. An `include` is left alone in a function or a `try`,
                under a condition that asks for a file, after a call such as `write` that names the
                same file, and for what a build step may write, such as `deps.jl`. So is a
                Literate.jl script, which runs elsewhere. Under a test such as `isdefined`, which
                may never hold, the finding is a warning. So it is after a call that may have made
                the missing folder, or that is given a variable of the path; after a string with
                the file's name; for a file that git ignores, or that
                lies outside the project; and in what may be a template, as nothing includes it
                and a script beside it has its name.
                """,
                "include(\"no_such_file.jl\")\n",
                "isfile(\"local.jl\") && include(\"local.jl\")\n");
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.SOURCE_FILE);
    }

    @Override
    public void checkNode(Node file, RuleContext context) {
        PackageView pkg = context.pkg();
        Set<String> seen = new HashSet<>();
        for (Inclusion inclusion : pkg.program().inclusionsIn(pkg.file())) {
            Include include = inclusion.call().entry();
            Guard guard = include.guard();
            Path target = inclusion.target();
            if (target != null && !context.files().exists(target)
                    && include.isCertain() && !guard.isDeferred() && !guard.isTried()
                    && !asksForFile(guard) && !target.endsWith("deps.jl")
                    && seen.add(include.place().start() + include.path().text())
                    && !Literate.isScript(context) && !isWrittenFirst(include, target, context)
                    && !isConvertedFirst(include, target, context)
                    && !AbsentFiles.isBuilt(target, context)) {
                Finding finding = finding(include, target, context);
                String excuse = context.memo(AbsentFiles.class, () -> new AbsentFiles(context))
                        .excuse(inclusion, target);
                boolean isProved = excuse == null && !guard.probes()
                        && !mayBeGenerated(include, target, context);
                finding = excuse == null ? finding : finding.withHelp(excuse);
                context.report(isProved ? finding : finding.withSeverity(Severity.WARNING));
            }
        }
    }

    /** {@code translate("model.mod")} may write {@code model.jl}. */
    private static boolean isConvertedFirst(Include include, Path target, RuleContext context) {
        String name = String.valueOf(target.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        for (Call call : context.memo(Actions.class, () -> Actions.in(context)).calls()) {
            String source = Nodes.stringValue(call.node().part(1));
            if (source != null && !stem.isEmpty() && call.node().end() <= include.place().start()
                    && source.startsWith(stem, source.lastIndexOf('/') + 1)
                    && !source.endsWith(name)) {
                return true;
            }
        }
        return false;
    }

    /** An earlier call may make the folder, or fill one that it is given by the same variable. */
    private static boolean mayBeGenerated(Include include, Path target, RuleContext context) {
        Path folder = target.getParent();
        boolean lacksFolder = folder != null && !context.files().exists(folder);
        String text = context.source().slice(include.place().start(), include.place().end());
        for (Call call : context.memo(Actions.class, () -> Actions.in(context)).calls()) {
            if (call.node().start() >= include.place().start()) {
                continue;
            } else if (lacksFolder) {
                return true;
            }
            for (Node argument : call.arguments()) {
                if (Nodes.isName(argument) && NameCharacters.hasWord(text, argument.text())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The calls that run as the file loads, but for those that only make or follow a path. */
    private record Actions(List<Call> calls) {
        static Actions in(RuleContext context) {
            List<Call> calls = new ArrayList<>();
            for (Call call : context.scopes().calls()) {
                if (!PATH_FUNCTIONS.contains(String.valueOf(call.name()))
                        && !Guard.around(call.node()).isDeferred()) {
                    calls.add(call);
                }
            }
            return new Actions(calls);
        }
    }

    private static boolean asksForFile(Guard guard) {
        return guard.probes() && FILE_TESTS.stream().anyMatch(guard::mentions);
    }

    private static Finding finding(Include include, Path target, RuleContext context) {
        String path = include.path().text().replaceFirst("^\\./", "");
        Path folder = target.getParent();
        String near = folder == null ? null : Spelling.nearest(
                String.valueOf(target.getFileName()), context.files().list(folder), 2);
        return Finding.at(include.place().start(), include.place().end(),
                        "there is no file `" + path + "` to include")
                .withHelp(near != null ? "Did you mean `" + near + "`?"
                        : "Correct the path, which starts at this file's folder");
    }

    /** Whether an earlier call that writes files has the file's name, or the same variable. */
    private static boolean isWrittenFirst(Include include, Path target, RuleContext context) {
        String call = context.source().slice(include.place().start(), include.place().end());
        String argument = call.substring(call.indexOf('(') + 1, call.length() - 1);
        for (Node written : context.memo(Written.class, () -> Written.in(context)).arguments()) {
            if (written.start() < include.place().start() && (written.is(argument)
                    || written.text().contains(String.valueOf(target.getFileName())))) {
                return true;
            }
        }
        return false;
    }

    /** The arguments of all calls that may write a file. */
    private record Written(List<Node> arguments) {
        static Written in(RuleContext context) {
            List<Node> arguments = new ArrayList<>();
            for (Call call : context.scopes().calls()) {
                if (WRITERS.contains(Objects.requireNonNullElse(call.name(), ""))) {
                    arguments.addAll(call.arguments());
                }
            }
            return new Written(arguments);
        }
    }
}
