package dev.julienne.rules.code;

import dev.julienne.outline.Include;
import dev.julienne.pkg.IgnoredNames;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a file that a checkout lacks may be there when its {@code include} runs. */
final class AbsentFiles {
    private AbsentFiles() {}

    /** A sentence that gives the reason; null if there is none. */
    static @Nullable String excuse(Inclusion inclusion, Path target, RuleContext context) {
        PackageView pkg = context.pkg();
        Include include = inclusion.call().entry();
        List<Path> folders = foldersInCheckout(pkg.file(), context);
        Path top = folders.isEmpty() ? pkg.home().root() : folders.get(folders.size() - 1);
        if (top != null && !target.startsWith(top)) {
            return "The path leads out of the project, so another machine may have the file";
        } else if (top != null && new IgnoredNames(folders, context.files())
                .mayCover(top.relativize(target).toString().replace('\\', '/'))) {
            return "Git ignores it or keeps it in a submodule, so a checkout may lack it";
        } else if (isBuilt(target, context)) {
            return "The package's build step may write it";
        } else if (!inclusion.call().module().declarations("include").isEmpty()) {
            return "This module has an `include` of its own, which may look elsewhere";
        } else if (include.guard().conditions().contains("false")) {
            return "This code is switched off";
        } else if (isNamedBefore(include, String.valueOf(target.getFileName()), context)) {
            return "Earlier code has its name, and may write it";
        }
        boolean mayBeTyped = pkg.role() == Role.UNKNOWN || pkg.role() == Role.SCRIPT;
        return mayBeTyped && top != null
                && context.files().exists(top.resolve(include.path().text()))
                ? "The path is right only in a REPL at the top of the project" : null;
    }

    /** From the file's folder up to the top of its repository; none outside one. */
    private static List<Path> foldersInCheckout(Path file, RuleContext context) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            folders.add(folder);
            if (context.files().exists(folder.resolve(".git"))) {
                return folders;
            }
        }
        return List.of();
    }

    private static boolean isBuilt(Path target, RuleContext context) {
        Path root = context.pkg().home().root();
        Path deps = root == null ? null : root.resolve("deps");
        if (deps == null || !context.files().exists(deps.resolve("build.jl"))) {
            return false;
        }
        return target.startsWith(deps)
                || String.valueOf(context.files().text(deps.resolve("build.jl")))
                        .contains(String.valueOf(target.getFileName()));
    }

    /** Whether a string ends in the file's name that is not there to be included. */
    private static boolean isNamedBefore(Include include, String name, RuleContext context) {
        boolean spellsName = context.source().slice(include.place().start(), include.place().end())
                .contains(name);
        for (Node text : spellsName
                ? context.memo(OtherTexts.class, () -> OtherTexts.in(context)).texts()
                : List.<Node>of()) {
            if (text.start() < include.place().start() && text.text().endsWith(name)) {
                return true;
            }
        }
        return false;
    }

    /** The pieces of a file's strings that stand in no {@code include}. */
    private record OtherTexts(List<Node> texts) {
        static OtherTexts in(RuleContext context) {
            BitSet included = new BitSet();
            for (Inclusion each : context.pkg().program().inclusionsIn(context.pkg().file())) {
                Include include = each.call().entry();
                included.set(include.place().start(), include.place().end());
            }
            return new OtherTexts(context.tree().nodesOf(Kind.STRING_TEXT).stream()
                    .filter(text -> !included.get(text.start())).toList());
        }
    }
}
