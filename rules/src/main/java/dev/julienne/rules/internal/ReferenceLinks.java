package dev.julienne.rules.internal;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.MarkdownText;
import dev.julienne.manual.Manual;
import dev.julienne.manual.Presence;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.RuleContext;
import java.util.List;

/** Judges a fix that would write {@code [`name`](@ref)}. */
public final class ReferenceLinks {
    private ReferenceLinks() {}

    /** False if the link might make the package's manual fail to build. */
    public static boolean canAdd(String code, MarkdownText subject, RuleContext context) {
        Manual manual = context.manual();
        if (manual.folder() == null) {
            return true;
        }
        // A page's module is a matter of its `@meta` blocks, so there a person decides.
        String name = code.substring(0, Text.qualifiedNameEnd(code, 0));
        if (!(subject instanceof Docstring docstring) || name.isEmpty()) {
            return false;
        }
        PackageView pkg = context.pkg();
        Global target = pkg.lookup(pkg.moduleAt(docstring.target().start()),
                List.of(name.split("\\.", -1))).global();
        return target != null && manual.includes(target) == Presence.PRESENT;
    }
}
