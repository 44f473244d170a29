package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Includes;
import dev.julienne.rules.internal.Surroundings;
import dev.julienne.rules.internal.Trees;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;

/** Finds includes of files that do not exist. */
public final class MissingInclude extends BuiltInRule implements NodeRule {
    private record Script(boolean isLiterate) {}

    public MissingInclude() {
        super("code", "missing-include");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`include` names a file that does not exist.",
                """
                The path is a string, or a `joinpath` of strings and `@__DIR__`, and is taken from
                the folder of the including file. An `include` is left alone in a function or a
                `try`, under a condition that asks `isfile` or `ispath`, and for `deps.jl`, which a
                package's build step writes. So is a Literate.jl script, which runs elsewhere.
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
        // Strings are far fewer than calls, and each literal path ends in one.
        return EnumSet.of(Kind.STRING);
    }

    @Override
    public void checkNode(Node string, RuleContext context) {
        Node call = string.parent();
        if (call != null && Trees.calls(call, "joinpath")) {
            call = call.parent();
        }
        if (call == null || !Trees.calls(call, "include") || string.nextPart() != null) {
            return;
        }
        String path = Includes.literalPath(call);
        if (path == null || !Surroundings.isPlainCode(call)
                || Surroundings.function(call) != null) {
            return;
        }
        Path includer = context.file();
        if (includer == null) {
            return;
        }
        Path file = Includes.resolve(includer, path);
        if (file != null && !context.files().exists(file) && !file.endsWith("deps.jl")
                && !isGuarded(call) && !isInJuliaBase(includer, path, context.files())
                && !isLiterate(context)) {
            context.report(Finding.at(call, "there is no file `" + path + "` to include")
                    .withHelp("Correct the path, which starts at this file's folder"));
        }
    }

    /** Julia's own sources are loaded before includes are relative, all from one folder. */
    private static boolean isInJuliaBase(Path includer, String path, FileView files) {
        Path folder = includer.toAbsolutePath().getParent();
        while (folder != null && !files.exists(folder.resolve("boot.jl"))) {
            folder = folder.getParent();
        }
        return folder != null && folder.endsWith("base") && files.exists(folder.resolve(path));
    }

    /** Literate.jl runs a copy of the script, in the folder that it generates. */
    private static boolean isLiterate(RuleContext context) {
        return context.memo(Script.class, () -> {
            String text = context.source().toString();
            return new Script(
                    text.contains("\n#md ") || text.contains("\n#nb ") || text.contains(" #src"));
        }).isLiterate();
    }

    private static boolean isGuarded(Node call) {
        for (Node outer = call.parent(); outer != null; outer = outer.parent()) {
            Node condition = switch (outer.kind()) {
                case IF, ELSEIF, BINARY, TERNARY -> outer.part(0);
                default -> null;
            };
            boolean asks = condition != null
                    && (Trees.mentions(condition, "isfile") || Trees.mentions(condition, "ispath"));
            if (asks || outer.kind() == Kind.TRY) {
                return true;
            }
        }
        return false;
    }
}
