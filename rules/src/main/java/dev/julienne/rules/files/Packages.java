package dev.julienne.rules.files;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.RuleContext;
import dev.julienne.store.FileView;
import java.nio.file.Path;

/** What the rules about a whole package share. */
final class Packages {
    private Packages() {}

    /** Whether the package is only data for the tests of another, or a part of its source. */
    static boolean isEmbedded(RuleContext context) {
        PackageView pkg = context.pkg();
        Path root = pkg.home().root();
        Path outer = root == null ? null : pkg.homeOf(root).root();
        while (root != null && outer != null && !root.startsWith(outer.resolve("test"))
                && !root.startsWith(outer.resolve("src"))) {
            outer = pkg.homeOf(outer).root();
        }
        return outer != null || (root != null && isAmongTests(root, context.files()));
    }

    /** Tests that belong to no package, as Julia's own do, have such data too. */
    private static boolean isAmongTests(Path root, FileView files) {
        for (Path inner = root; inner.getParent() != null && !files.exists(inner.resolve(".git"));
                inner = inner.getParent()) {
            if (inner.getParent().endsWith("test")
                    && files.isFile(inner.resolveSibling("runtests.jl"))) {
                return true;
            }
        }
        return false;
    }

    /** The file's name without its ending, which is that of the package or extension in it. */
    static String stem(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The name of the file's first module, or else its start. */
    static Place moduleName(PackageView pkg) {
        for (Located<Declaration> declaration : pkg.entries(Declaration.class)) {
            if (declaration.entry().sort() == Declaration.Sort.MODULE) {
                return declaration.entry().place();
            }
        }
        return new Place(0, 0, 1);
    }
}
