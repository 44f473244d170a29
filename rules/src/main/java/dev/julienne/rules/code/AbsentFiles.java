package dev.julienne.rules.code;

import dev.julienne.outline.Include;
import dev.julienne.outline.Place;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why a file that a checkout lacks may be there when its {@code include} runs. */
final class AbsentFiles {
    /** How far before a string on its line an {@code include} is looked for. */
    private static final int NEAR = 200;

    private final RuleContext context;
    private final boolean mayRunElsewhere;
    private final @Nullable Path top;
    private final IgnoredNames ignored;

    /** Where each file's name first ends a string that is not there to be included. */
    private final Map<String, Integer> namedAt = new HashMap<>();

    AbsentFiles(RuleContext context) {
        this.context = context;
        PackageView pkg = context.pkg();
        List<Path> folders = foldersInCheckout(pkg.file(), context);
        top = folders.isEmpty() ? pkg.home().root() : folders.get(folders.size() - 1);
        ignored = new IgnoredNames(folders, context.files());
        BitSet includes = new BitSet();
        for (Inclusion inclusion : pkg.program().inclusionsIn(pkg.file())) {
            Place place = inclusion.call().entry().place();
            includes.set(place.start(), place.end());
        }
        mayRunElsewhere = isLoose(pkg) && pkg.file().equals(pkg.program().entry())
                && isNamedByNeighbour(context);
        for (Node node : context.tree().nodesOf(Kind.STRING_TEXT)) {
            if (!includes.get(node.start())) {
                String text = node.text();
                namedAt.putIfAbsent(text.substring(text.lastIndexOf('/') + 1), node.start());
            }
        }
        for (Path earlier : pkg.program().files()) {
            if (earlier.equals(pkg.file())) {
                break;
            }
            noteNames(String.valueOf(context.files().text(earlier)));
        }
    }

    /** Takes the text of a file that is loaded before this one, or that includes it. */
    private void noteNames(String text) {
        for (int end = text.indexOf(".jl\""); end >= 0; end = text.indexOf(".jl\"", end + 1)) {
            int start = end;
            while (start > 0 && "\"/\n".indexOf(text.charAt(start - 1)) < 0) {
                start--;
            }
            String before = text.substring(Math.max(0, start - NEAR), start);
            if (!before.substring(before.lastIndexOf('\n') + 1).contains("include")) {
                namedAt.put(text.substring(start, end) + ".jl", -1);
            }
        }
    }

    /** A sentence that gives the reason; null if there is none. */
    @Nullable String excuse(Inclusion inclusion, Path target) {
        Include include = inclusion.call().entry();
        if (top != null && !target.startsWith(top)) {
            return "The path leads out of the project, so another machine may have the file";
        } else if (top != null
                && ignored.mayCover(top.relativize(target).toString().replace('\\', '/'))) {
            return "Git ignores it or keeps it in a submodule, so a checkout may lack it";
        } else if (!inclusion.call().module().declarations("include").isEmpty()) {
            return "This module has an `include` of its own, which may look elsewhere";
        } else if (include.guard().conditions().contains("false")) {
            return "This code is switched off";
        } else if (isNamedBefore(include.place(), String.valueOf(target.getFileName()))) {
            return "Earlier code has its name, and may write it";
        } else if (mayRunElsewhere) {
            return "Nothing includes this file, so it may be a template for another folder";
        }
        return isLoose(context.pkg()) && top != null
                && context.files().exists(top.resolve(include.path().text()))
                ? "The path is right only in a REPL at the top of the project" : null;
    }

    /** Whether the file is no part of the package, its tests or its manual. */
    private static boolean isLoose(PackageView pkg) {
        return pkg.role() == Role.UNKNOWN || pkg.role() == Role.SCRIPT;
    }

    /** A script that has the name of a file which it does not include may well copy that. */
    private static boolean isNamedByNeighbour(RuleContext context) {
        Path file = context.pkg().file();
        Path folder = file.getParent();
        for (String name : folder == null ? List.<String>of() : context.files().list(folder)) {
            Path other = file.resolveSibling(name);
            if (name.endsWith(".jl") && !other.equals(file) && String.valueOf(
                    context.files().text(other)).contains("\"" + file.getFileName() + "\"")) {
                return true;
            }
        }
        return false;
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

    /** Whether the package's build step may write the file. */
    static boolean isBuilt(Path target, RuleContext context) {
        Path root = context.pkg().home().root();
        Path deps = root == null ? null : root.resolve("deps");
        if (deps == null || !context.files().exists(deps.resolve("build.jl"))) {
            return false;
        }
        return target.startsWith(deps)
                || String.valueOf(context.files().text(deps.resolve("build.jl")))
                        .contains(String.valueOf(target.getFileName()));
    }

    /** A name that the call does not spell comes from that earlier string. */
    private boolean isNamedBefore(Place call, String name) {
        return namedAt.getOrDefault(name, call.start()) < call.start()
                && context.source().slice(call.start(), call.end()).contains(name);
    }
}
