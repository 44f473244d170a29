package dev.julienne.rules.code;

import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds syntax and names that the oldest Julia which a package allows does not have. */
public final class NewerThanCompat extends BuiltInRule implements NodeRule, FileRule {
    private static final List<String> ALWAYS_USED = List.of("Base", "Core");

    public NewerThanCompat() {
        super("code", "newer-than-compat");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A package uses syntax or a name that the oldest Julia in its `[compat]` lacks.",
                """
                Pkg installs the package on that Julia, where it then fails. The rule reads `src`
                and `ext`. It knows the syntax, and the public names of Base and the standard
                library, that came after Julia 1.6, but not new methods of old functions.

                Code is left alone under a test of `VERSION` or `isdefined`, or of one of the
                package's own globals, which may stand for one. So is a name that the package
                defines, or that another package, such as Compat.jl, may bring; and a standard
                library that the oldest Julia gets from the registry, such as StyledStrings.
                """,
                """
                # file: Project.toml
                name = "Lists"
                [compat]
                julia = "1.6"
                # file: src/Lists.jl
                module Lists
                same_length(lists) = allequal(map(length, lists))
                end
                """,
                """
                # file: Project.toml
                name = "Lists"
                [compat]
                julia = "1.8"
                # file: src/Lists.jl
                module Lists
                same_length(lists) = allequal(map(length, lists))
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return NewSyntax.KINDS;
    }

    @Override
    public Set<String> names() {
        return NewSyntax.NAMES;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Compatibility compatibility = Compatibility.of(context);
        NewSyntax syntax = compatibility.lacks(NewSyntax.PUBLIC.since)
                ? NewSyntax.of(node, context.scopes()) : null;
        if (syntax == null || !compatibility.lacks(syntax.since)
                || !context.scopes().isPlainCode(node)) {
            return;
        }
        MacroCall macro = MacroCall.of(node);
        if (macro == null
                || !compatibility.mayProvide(context.pkg().moduleAt(node.start()), macro.name())) {
            report(node, syntax.description, syntax.since, context);
        }
    }

    @Override
    public void checkFile(RuleContext context) {
        if (!Compatibility.of(context).lacks(StandardLibrary.NEWEST)) {
            return;
        }
        for (Binding global : context.scopes().globals()) {
            checkGlobal(global, context);
        }
        for (Located<Imported> imported : context.pkg().entries(Imported.class)) {
            checkImport(imported, context);
        }
    }

    /** Only the module in the path counts: another package may pass on a name of its own. */
    private static void checkImport(Located<Imported> located, RuleContext context) {
        PackageView pkg = context.pkg();
        Imported imported = located.entry();
        int last = imported.path().size() - 1;
        JuliaModule owner = last == 0 ? null : pkg.moduleOf(pkg.sourceOf(located, last));
        if (owner == null || !owner.isStandard()) {
            return;
        }
        String name = imported.path().get(last);
        int since = definedSince(owner, name, context);
        if (Compatibility.of(context).lacks(since)
                && !Compatibility.protects(imported.guard().and(located.reach()), since)) {
            context.report(finding(imported.place().start(), imported.place().end(),
                    "`" + owner.fullName() + "." + name + "`", since, context));
        }
    }

    private static void checkGlobal(Binding global, RuleContext context) {
        String name = global.name();
        Compatibility compatibility = Compatibility.of(context);
        boolean mayBeModule = !name.isEmpty() && Character.isUpperCase(name.charAt(0));
        if (!mayBeModule && !compatibility.mayBeNew(name)) {
            return;
        }
        PackageView pkg = context.pkg();
        JuliaModule module = pkg.moduleAt(global.origin().start());
        Meaning meaning = pkg.lookup(module, name);
        Global original = meaning.global();
        if (original == null || !original.owner().isStandard()) {
            return;
        }
        int since =
                orEarlier(StandardLibrary.exportedSince(original.owner(), name), original.name());
        boolean isNew = compatibility.lacks(since) && compatibility.ships(original.owner())
                && !compatibility.mayProvide(module, name);
        JuliaModule library = pkg.moduleOf(meaning);
        if (!isNew && (library == null || compatibility.isStandIn(module, name))) {
            return;
        }
        for (Reference reference : global.references()) {
            boolean isRead = reference.role() == Role.READ && reference.place().isCode();
            if (isRead && isNew) {
                report(reference.node(), "`" + name + "`", since, context);
            } else if (isRead) {
                checkMembers(reference.node(), library, context);
            }
        }
    }

    /** Follows {@code Base.Iterators.flatmap} from its first name. */
    private static void checkMembers(Node first, @Nullable JuliaModule outer, RuleContext context) {
        Node field = first.parent();
        String name = field != null && field.kind() == Kind.FIELD && field.start() == first.start()
                ? Nodes.lastName(field) : null;
        if (field == null || name == null || outer == null) {
            return;
        }
        int since = definedSince(outer, name, context);
        if (Compatibility.of(context).lacks(since)) {
            report(field, "`" + outer.fullName() + "." + name + "`", since, context);
        } else if (Nodes.is(field.parent(), Kind.FIELD)) {
            checkMembers(field, context.pkg().moduleOf(context.pkg().lookup(outer, name)), context);
        }
    }

    /** Code that reaches for an internal name is written for the versions that have it. */
    private static int definedSince(JuliaModule owner, String name, RuleContext context) {
        int since = orEarlier(StandardLibrary.definedSince(owner, name), name);
        Compatibility compatibility = Compatibility.of(context);
        return compatibility.lacks(since) && owner.isPublic(name) && compatibility.ships(owner)
                ? since : -1;
    }

    /** Names move between Base and Core, as {@code Pair} did, and every module sees both. */
    private static int orEarlier(int since, String name) {
        int first = since;
        for (int i = 0; i < ALWAYS_USED.size() && first > StandardLibrary.OLDEST; i++) {
            JuliaModule module = Objects.requireNonNull(StandardLibrary.module(ALWAYS_USED.get(i)));
            int exported = StandardLibrary.exportedSince(module, name);
            first = exported < 0 ? first : Math.min(first, exported);
        }
        return first;
    }

    private static void report(Node node, String what, int since, RuleContext context) {
        if (!Compatibility.of(context).isGuarded(node, since)) {
            context.report(finding(node.start(), Lines.endOfFirst(node), what, since, context));
        }
    }

    private static Finding finding(
            int start, int end, String what, int since, RuleContext context) {
        return Finding.at(start, end, what + " needs Julia 1." + since
                        + ", but `[compat]` allows 1." + context.pkg().oldestJulia())
                .withHelp("Raise `julia` in Project.toml, test `VERSION`, or do without it");
    }
}
