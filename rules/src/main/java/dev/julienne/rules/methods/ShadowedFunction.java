package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.text.Edit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Finds a new function where a method for an existing one was meant. */
public final class ShadowedFunction extends BuiltInRule implements FileRule {
    public ShadowedFunction() {
        super("code", "shadowed-function");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A definition makes a new function where it was meant to extend one.",
                """
                Without `import Base: show` or the prefix `Base.`, `show(io, x::Tray) = ...` hides
                Base's `show` in this module, and Julia never calls it. The rule reports:

                - In an extension, a function that nothing uses, under the name of one of its
                  package's.
                - A method for one of the package's own types, if it hides an operator of Julia's;
                  or if nothing uses it, and it hides an interface of Base, such as `show` or
                  `length`.
                - An exported function under a name of Julia's, if the module also extends
                  Julia's for the same type.
                - An unused method under the name of another module's function, if its file extends
                  other functions of that module for the same type.

                A function counts as wanted if it is declared by `function show end`, documented, or
                reached with its module's prefix. The unsafe fix adds the prefix of the other.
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
        PackageView pkg = context.pkg();
        for (Located<Declaration> located : pkg.entries(Declaration.class)) {
            Declaration declaration = located.entry();
            boolean isPlainMethod = declaration.sort() == Declaration.Sort.FUNCTION
                    && declaration.method() != null && declaration.definesName()
                    && !declaration.name().isEmpty()
                    && declaration.origin() == Declaration.Origin.WRITTEN;
            if (!isPlainMethod || !declaration.guard().alwaysRuns()
                    || !Ownership.isLibraryCode(located, pkg)
                    || !IntendedFunction.mayExist(located, pkg) || !makesFunction(located, pkg)) {
                continue;
            }
            Global intended = new IntendedFunction(located, context).find();
            if (intended != null && (pkg.role().isShipped() || !Tests.areIn(context))) {
                context.report(finding(located, intended, context));
            }
        }
    }

    /** {@code function show end} says outright that a new function is wanted. */
    private static boolean makesFunction(Located<Declaration> located, PackageView pkg) {
        JuliaModule module = located.module();
        String name = located.entry().name();
        // Julia calls `__init__` in each module that has one.
        return !name.equals("__init__") && module.declarations(name).get(0).entry().method() != null
                && pkg.knowledge().isImported(module, name).isNo()
                && new Global(module, name).equals(pkg.subjectOf(located))
                && pkg.knowledge().knowsFilesOf(module).isYes();
    }

    private static Finding finding(
            Located<Declaration> located, Global intended, RuleContext context) {
        PackageView pkg = context.pkg();
        String name = located.entry().name();
        int start = located.entry().place().start();
        int end = located.entry().place().end();
        JuliaModule owner = intended.owner();
        String full = owner.name() + "."
                + (NameCharacters.isStart(name.codePointAt(0)) ? name : ":(" + name + ")");
        Finding finding = Finding.at(start, end, "this makes a new function `" + name
                        + "`, and does not extend the one in " + owner.name())
                .withHelp("Write `" + full + "`, or import the name");
        if (pkg.role() != Role.EXTENSION
                && !pkg.knowledge().meaningWithoutOwn(located.module(), name).isDefined()) {
            return finding.asGuess();
        }
        boolean isPrefixVisible =
                owner.equals(pkg.moduleOf(pkg.lookup(located.module(), owner.name())));
        List<List<String>> own = Objects.requireNonNull(located.entry().method()).signatures();
        boolean wouldOverwrite = Resolved.methodsOf(intended, pkg).stream()
                .anyMatch(method -> !Collections.disjoint(method.signatures(), own));
        return isPrefixVisible && !wouldOverwrite && context.source().byteAt(end) == '('
                ? finding.withFix(
                        Fix.of(Grade.UNSAFE, "Extend `" + full + "`", new Edit(start, end, full)))
                : finding;
    }
}
