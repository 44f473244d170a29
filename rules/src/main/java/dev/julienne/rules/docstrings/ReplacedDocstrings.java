package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a docstring that replaces an earlier one. A module keeps one for each signature. */
final class ReplacedDocstrings {
    private ReplacedDocstrings() {}

    static void check(Docstring docstring, RuleContext context) {
        PackageView pkg = context.pkg();
        Located<Declaration> later =
                docstring.isField() ? null : pkg.declarationOf(docstring.target());
        if (later == null || !isSure(later) || !context.tree().errors().isEmpty()) {
            return;
        }
        Located<Declaration> replaced = null;
        for (Located<Declaration> earlier : pkg.program().declarationsNamed(later.entry().name())) {
            if (earlier.order() >= later.order()) {
                break;
            }
            if (earlier.entry().isDocumented() && sharesKey(earlier, later, pkg)) {
                replaced = earlier;
            }
        }
        // `"$(@doc f) More." f` builds on the old text.
        if (replaced != null && !docstring.literal().text().contains("@doc")
                && context.scopes().isPlainCode(docstring.target())) {
            Path file = replaced.file();
            String where =
                    (file.equals(later.file()) ? "on line " : "at " + file.getFileName() + ":")
                            + replaced.entry().place().line();
            int end = Lines.end(context.source().bytes(), docstring.start(), docstring.end());
            context.report(Finding.at(docstring.start(), end, "this docstring of `"
                            + later.entry().name() + "` replaces that of the same signature "
                            + where)
                    .withHelp("Join the two"));
        }
    }

    private static boolean isSure(Located<Declaration> docstring) {
        Declaration declaration = docstring.entry();
        // `@doc "..." @m` documents what the macro expands to.
        boolean mayExpand = declaration.sort() == Declaration.Sort.DOCSTRING
                && declaration.name().startsWith("@");
        // A module's docstring is kept within it, and not beside the others.
        return declaration.origin() == Declaration.Origin.WRITTEN && !mayExpand
                && declaration.sort() != Declaration.Sort.MODULE
                && declaration.guard().alwaysRuns() && docstring.reach().alwaysRuns();
    }

    private static boolean sharesKey(
            Located<Declaration> one, Located<Declaration> other, PackageView pkg) {
        if (!one.module().equals(other.module()) || !isSure(one)
                || !areSame(one.entry().method(), other.entry().method())) {
            return false;
        }
        Global subject = pkg.subjectOf(one);
        return one.entry().path().equals(other.entry().path())
                || (subject != null && subject.equals(pkg.subjectOf(other)));
    }

    /** Keywords do not count. A name, a type and {@code function f end} have no method. */
    private static boolean areSame(@Nullable Method one, @Nullable Method other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return one.isExact() && other.isExact() && one.least() == other.least()
                && one.argumentTypes().equals(other.argumentTypes())
                && one.typeParameters().equals(other.typeParameters())
                && Objects.equals(one.selfType(), other.selfType());
    }
}
