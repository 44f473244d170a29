package dev.julienne.rules.names;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What speaks for a mistake where something unseen might supply a name. It proves nothing. */
final class Evidence {
    private final Binding global;
    private final String name;
    private final @Nullable Reason doubt;
    private final NameHints hints;
    private final RuleContext context;
    private final PackageView pkg;
    private final JuliaModule module;
    private final boolean isFunction;
    private final boolean isRare;
    private final boolean isShipped;

    /** With no {@code doubt}, only a macro around or beside a reference may supply the name. */
    Evidence(Binding global, @Nullable Reason doubt, NameHints hints, RuleContext context) {
        this.global = global;
        this.doubt = doubt;
        this.hints = hints;
        this.context = context;
        name = global.name();
        pkg = context.pkg();
        module = pkg.moduleAt(global.origin().start());
        // A package from before project files is still a module in `src`.
        Path folder = pkg.program().entry().getParent();
        isShipped = pkg.role().isShipped() || (pkg.home().entry() == null && !module.isMain()
                && folder != null && folder.endsWith("src"));
        // `T(0)` converts, in a method that has lost its `where {T}`.
        isFunction = isUsed(Use.CALLED) && !(name.length() == 1 && hints.isTypeParameter());
        // A name that the package uses in several places, or takes from a module, exists.
        isRare = !pkg.program().uses(name, Use.READ_AGAIN) && !isUsed(Use.MEMBER) && !isImported();
    }

    private boolean isUsed(Use use) {
        for (Program program : pkg.sourcePrograms()) {
            if (program.uses(name, use)) {
                return true;
            }
        }
        return pkg.program().uses(name, use);
    }

    private boolean isImported() {
        for (Program program : pkg.sourcePrograms()) {
            if (!program.importsThrough(name).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the package calls it anywhere. */
    boolean isFunction() {
        return isFunction;
    }

    boolean isRare() {
        return isRare;
    }

    boolean isShipped() {
        return isShipped;
    }

    /** False for a function that several places use, if something may well supply it. */
    boolean mayOutweighDoubt() {
        return doubt == null || doubt.isRemote() || !isFunction || isRare || name.equals("new")
                || name.equals(pkg.home().name()) || hints.declaringModule() != null
                || FormerNames.hint(name) != null;
    }

    /** Whether the doubt is so slight that it takes no evidence to report the name. */
    boolean isDoubtRemote() {
        return doubt != null && doubt.isRemote() && !pkg.knowledge().hasUnseenSource(module);
    }

    /** The end of a message that gives the evidence; null if there is not enough. */
    @Nullable
    String against(Reference reference) {
        if (name.equals("new") && reference.place().isCertain()) {
            return NameHints.NEW;
        }
        String former = isShipped && reference.place().isCertain() && hints.locals().isEmpty()
                ? FormerNames.hint(name) : null;
        if (former != null) {
            return former;
        }
        // A macro near it may make a variable of any name, and so may a script that we have not
        // read. A package keeps few globals, so in its source a name that one place reads is none.
        boolean mayBeVariable = reference.doubt() != Doubt.NONE
                || (isFromUnreadCode() && !(isRare && isShipped));
        JuliaModule owner = hints.declaringModule();
        if (owner != null || name.equals(pkg.home().name())) {
            boolean isForgotten =
                    !mayBeVariable && !isFromUnreadCode() && isForgottenImport(owner, reference);
            return isForgotten ? hints.notImported() : null;
        }
        if (hasComputedTypeParameters(reference)) {
            return null;
        } else if (hints.inDefault(reference) != null) {
            // `f(; plot = plot)` is a way to take a global for the default.
            return null;
        }
        String hint =
                isFunction || !reference.place().isCertain() ? null : hints.outOfScope(reference);
        Misspellings misspellings = misspellings();
        hint = hint != null ? hint : misspellings.localOfSameLetters(reference);
        hint = hint != null ? hint : misspellings.of(reference, mayBeVariable);
        hint = hint != null ? hint : besideUnusedLocal(reference);
        if (hint != null || mayBeVariable) {
            return hint;
        }
        hint = isRare && isShipped ? hints.notListed(isFromDependency()) : null;
        return hint != null || isFunction ? hint : asVariable(reference);
    }

    /**
     * Whether the name is plainly a variable that is out of its scope, and the doubt is of no kind
     * that supplies variables. Unread code and a host program may well do that.
     */
    boolean isConclusive(Reference reference) {
        if (doubt == null || doubt.cause() == Reason.Cause.NOT_INCLUDED || doubt.isUnreadCode()
                || isFunction || reference.doubt() != Doubt.NONE) {
            return false;
        }
        return isDoubtRemote() ? hints.outOfScope(reference) != null || !hints.locals().isEmpty()
                : hints.outOfScope(reference) != null && !looksExported();
    }

    /** Under {@code @eval}, {@code where $(parameters...)} may declare the name. */
    private boolean hasComputedTypeParameters(Reference reference) {
        for (Node outer = reference.node(); outer != null; outer = outer.parent()) {
            Node head = outer.kind() == Kind.FUNCTION || outer.kind() == Kind.SHORT_FUNCTION
                    ? outer.part(0) : null;
            Node list = head != null && head.kind() == Kind.WHERE ? head.part(1) : null;
            if (list != null && Trees.mentions(list, "$") && pkg.uses(module, name, Use.SYMBOL)) {
                return true;
            }
        }
        return false;
    }

    /** Packages do export types, signs and units, and pass on a standard library's names. */
    private boolean looksExported() {
        boolean isLikeType = name.length() > 2 && Character.isUpperCase(name.charAt(0))
                && name.indexOf('_') < 0;
        return isLikeType || !isWord() || DataUses.isUnit(global)
                || hints.standardLibrary() != null;
    }

    /** The only evidence that counts under a test of what exists. */
    @Nullable
    String slip(Reference reference) {
        return misspellings().of(reference, true);
    }

    private Misspellings misspellings() {
        return new Misspellings(global, doubt, hints, this, context);
    }

    /** A dependency may have a name that the package has too, and then code says which it means. */
    private boolean isForgottenImport(@Nullable JuliaModule owner, Reference reference) {
        if (!isShipped) {
            return false;
        }
        boolean mayBePassedOn = doubt != null && !doubt.isRemote()
                && doubt.cause() != Reason.Cause.EVAL;
        if (owner == null || !mayBePassedOn) {
            return true;
        }
        return !isUsed(Use.MEMBER) && !owner.exportedNames().contains(name)
                && !onlyConstructs(owner)
                && !pkg.uses(module, name, Use.READ_AGAIN)
                && Resolved.mayFitCall(new Global(owner, name), reference.node(), pkg);
    }

    /** {@code Mesh(x::Grid) = ...} most likely adds to a dependency's type. */
    private boolean onlyConstructs(JuliaModule owner) {
        return Character.isUpperCase(name.codePointAt(0))
                && owner.declarations(name).stream().allMatch(it -> it.entry().method() != null);
    }

    private boolean isFromUnreadCode() {
        return doubt != null && doubt.isUnreadCode();
    }

    private boolean hasLostFile() {
        return doubt != null && doubt.isUnreadCode() && !doubt.subject().isEmpty();
    }

    private boolean isFromMacro() {
        return doubt != null && doubt.cause() == Reason.Cause.MACRO && !doubt.isRemote();
    }

    boolean isFromDependency() {
        return doubt != null && doubt.cause() == Reason.Cause.DEPENDENCY && !doubt.isRemote();
    }

    /** A local that is assigned and never read is what is left of a change of its name. */
    private @Nullable String besideUnusedLocal(Reference reference) {
        // A computed path may lead to a table of constants, and long functions have unused locals.
        if (isFunction || !isRare || !isShipped || (isFromUnreadCode() && !hasLostFile())
                || reference.doubt() != Doubt.NONE || !isWord()
                || Character.isUpperCase(name.codePointAt(0))
                || DataUses.isTypeOrQuoted(reference.node())) {
            return null;
        }
        Binding unused = NameHints.unusedLocalBefore(reference);
        return unused == null ? null : "the local `" + unused.name() + "` is never read";
    }

    private boolean isWord() {
        return name.startsWith("_")
                || (!name.isEmpty() && Character.isUnicodeIdentifierStart(name.codePointAt(0)));
    }

    /** Packages export functions, types and a few constants, and hardly ever a variable. */
    private @Nullable String asVariable(Reference reference) {
        if (!isWord() || reference.scope().function() == null || DataUses.isUnit(global)) {
            return null;
        }
        int first = name.codePointAt(0);
        boolean isCapital = Character.isUpperCase(first);
        boolean isReadOnce = !pkg.uses(module, name, Use.READ_AGAIN);
        int locals = hints.locals().size();
        if (locals > 0 && (!isCapital || isReadOnce || locals > global.references().size())) {
            return "it is a local variable elsewhere in this file";
        }
        // A package may pass on a standard library's, such as `I`, or export `X` or `w`. But a
        // small letter of a package is no parameter for a type.
        boolean isLetter = name.length() == 1 && first < 0x80 && (!isFromDependency()
                || (!isCapital && Nodes.is(reference.node().parent(), Kind.CURLY)));
        if (isLetter && isReadOnce && isShipped && hints.standardLibrary() == null) {
            return "a single letter is hardly ever exported";
        } else if ((isCapital && !(name.length() == 1 && isLogged(reference))) || !isRare) {
            return null;
        } else if (isField()) {
            return "it is the name of a field, so its owner may be missing";
        }
        // A file that is missing or broken has a finding of its own.
        return !hasLostFile() && isUsedLikeLocal(reference.node())
                ? "it is used like a local variable" : null;
    }

    /** Each cause of doubt supplies data that is used in a way of its own. */
    private boolean isUsedLikeLocal(Node use) {
        boolean isData = DataUses.isData(use, context.scopes());
        if (isFromDependency()) {
            // It may be a dependency's module, as in `gmsh.open(path)` or a script's `cl.Program`.
            return isData && !DataUses.ownsCallee(use)
                    && (isShipped || !Nodes.is(use.parent(), Kind.FIELD));
        } else if (isFromUnreadCode()) {
            // It may be a table of constants that name an array's places.
            return isData && !DataUses.isSubscript(use);
        } else if (isFromMacro()) {
            // It may make a constant, which an accessor returns.
            return isData && !Nodes.is(use.parent(), Kind.RETURN);
        }
        return isData || !DataUses.isTypeOrQuoted(use);
    }

    private boolean isLogged(Reference reference) {
        return context.macros().isCall(reference.node().parent(), Trait.LOGS);
    }

    /** A type of the package has the field, or this file takes it from some value. */
    private boolean isField() {
        if (context.memo(FieldNames.class, () -> FieldNames.takenIn(context.scopes())).has(name)) {
            return true;
        }
        return pkg.program().memo(FieldNames.class, FieldNames::declaredIn).has(name);
    }
}
