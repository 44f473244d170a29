package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.text.Edit;
import org.jspecify.annotations.Nullable;

/** Finds a new function where a method for an existing one was meant. */
public final class ShadowedFunction extends BuiltInRule implements FileRule {
    /** Julia's syntax and its own generic code call these, so a namesake is never reached. */
    private static final WordList PROTOCOLS = new WordList("""
        IndexStyle axes convert eltype firstindex getindex getproperty hash isequal isless iterate
        lastindex length promote_rule propertynames setindex! setproperty! show showerror similar
        size
        """);

    public ShadowedFunction() {
        super("code", "shadowed-function");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A definition makes a new function where it was meant to extend one.",
                """
                Without `import Base: show` or the prefix `Base.`, `show(io, x::Tray) = ...` hides
                Base's `show` in this module, and Julia never calls it. The rule reports a method
                for one of the package's own types when the name is an operator or one of Base's
                protocols, such as `show`, `length` or `iterate`, or when a lone method stands
                beside one that extends the original for that type. An unsafe fix adds the prefix.
                """,
                """
                module Trays
                struct Tray end
                show(io::IO, ::Tray) = print(io, "a tray")
                end
                """,
                """
                module Trays
                struct Tray end
                Base.show(io::IO, ::Tray) = print(io, "a tray")
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView view = context.pkg();
        for (Located<Declaration> located : view.entries(Declaration.class)) {
            Declaration declaration = located.entry();
            if (declaration.sort() != Declaration.Sort.FUNCTION || declaration.method() == null
                    || declaration.origin() != Declaration.Origin.WRITTEN
                    || !declaration.definesName() || !declaration.guard().alwaysRuns()) {
                continue;
            }
            Global own = new Global(located.module(), declaration.name());
            JuliaModule source = exporter(own, view);
            if (source != null && own.equals(view.subjectOf(located))
                    && !view.isPartlyUnread(located.module()) && !isDeclaredAnew(own)
                    && !located.module().mayImportUnseen(own.name())
                    && Ownership.isLibraryCode(located, view)
                    && Ownership.hasOwnType(located, view)
                    && wasMeantToExtend(located, source, view)) {
                context.report(finding(located, source, context));
            }
        }
    }

    /** The module whose export the name would be, if this module did not define it. */
    private static @Nullable JuliaModule exporter(Global own, PackageView view) {
        if (StandardLibrary.exportedSince(StandardLibrary.base(), own.name()) >= 0) {
            return StandardLibrary.base();
        }
        for (JuliaModule used : view.usedBy(own.owner())) {
            if (used.isStandard() && StandardLibrary.exportedSince(used, own.name()) >= 0) {
                return used;
            }
        }
        return null;
    }

    /** {@code function show end} says outright that a new function is wanted. */
    private static boolean isDeclaredAnew(Global own) {
        return own.owner().declarations(own.name()).stream()
                .anyMatch(it -> it.entry().method() == null);
    }

    private static boolean wasMeantToExtend(
            Located<Declaration> located, JuliaModule source, PackageView view) {
        String name = located.entry().name();
        // A family of methods beside the extension is a function of its own on purpose.
        boolean isAlone = located.module().declarations(name).size() == 1;
        for (Located<Declaration> other : view.program().declarationsNamed(name)) {
            if (isAlone && other.module().equals(located.module())
                    && other.entry().path().size() > 1
                    && other.entry().path().get(0).equals(source.name())
                    && firstType(other).equals(firstType(located))
                    && !firstType(other).equals("Any")) {
                return true;
            }
        }
        boolean isOperator = !Character.isJavaIdentifierStart(name.charAt(0));
        return (isOperator || PROTOCOLS.contains(name))
                && !view.uses(located.module(), name, Use.MEMBER);
    }

    private static String firstType(Located<Declaration> located) {
        Method method = located.entry().method();
        return method == null || method.types().isEmpty() ? "Any" : method.types().get(0);
    }

    private static Finding finding(
            Located<Declaration> located, JuliaModule source, RuleContext context) {
        String name = located.entry().name();
        int start = located.entry().place().start();
        int end = located.entry().place().end();
        boolean isWord = Character.isJavaIdentifierStart(name.charAt(0));
        String full = source.name() + "." + (isWord ? name : ":(" + name + ")");
        boolean isCalled = context.source().byteAt(end) == '(';
        return Ownership.at(located, "this makes a new function `" + name + "`, and does not extend"
                        + " the one in " + source.name())
                .withHelp("Write `" + full + "`, or import the name")
                .withFix(isCalled && source.equals(StandardLibrary.base())
                        ? Fix.of(Grade.UNSAFE, "Extend `" + full + "`", new Edit(start, end, full))
                        : null);
    }
}
