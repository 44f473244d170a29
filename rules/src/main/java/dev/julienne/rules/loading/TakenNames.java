package dev.julienne.rules.loading;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Node;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Definitions under a name that their module has already given to something else. */
final class TakenNames {
    /** From this version on, a type or a constant may replace another constant. */
    private static final int REDEFINING_JULIA = 12;

    /** Which versions of Julia refuse a second definition. */
    private enum RefusedIn { NONE, ALL, BEFORE_REDEFINING, SINCE_REDEFINING }

    private TakenNames() {}

    static void check(RuleContext context) {
        Set<String> reported = new HashSet<>();
        for (Located<Declaration> located : context.pkg().entries(Declaration.class)) {
            Declaration declaration = located.entry();
            if (declaration.definesName() && !located.reach().isDeferred()) {
                Finding finding = clash(located, context);
                if (finding != null && reported.add(located.module() + "." + declaration.name())) {
                    context.report(finding);
                }
            }
        }
    }

    private static @Nullable Finding clash(Located<Declaration> later, RuleContext context) {
        String name = later.entry().name();
        List<Located<Declaration>> namesakes = later.module().declarations(name);
        Located<Declaration> first = namesakes.isEmpty() ? later : namesakes.get(0);
        if (first.order() == later.order()) {
            return name.equals(later.module().name()) && !later.module().isMain()
                    ? withOwnModule(later, context) : ImportedNames.clash(later, context);
        }
        boolean isRedefinable = switch (later.entry().sort()) {
            case FUNCTION -> first.entry().sort() == Declaration.Sort.FUNCTION
                    || first.entry().sort() == Declaration.Sort.TYPE;
            case CONSTANT, TYPE -> false;
            default -> first.entry().sort() == later.entry().sort();
        };
        return isRedefinable ? null : withEarlier(first, later, context);
    }

    private static @Nullable Finding withOwnModule(
            Located<Declaration> located, RuleContext context) {
        GlobalDefinition later = GlobalDefinition.of(located, context);
        return later == null ? null : finding(located, later, "the module's own name",
                refusal(new GlobalDefinition(GlobalKind.MODULE, later.node()), later), context);
    }

    private static @Nullable Finding withEarlier(
            Located<Declaration> first, Located<Declaration> second, RuleContext context) {
        boolean bothRun = first.reach().alwaysRuns() || first.file().equals(second.file());
        GlobalDefinition later = bothRun ? GlobalDefinition.of(second, context) : null;
        GlobalDefinition earlier = later == null ? null : GlobalDefinition.of(first, context);
        if (earlier == null || later == null || !LoadOrder.of(context).precedes(first, second)) {
            return null;
        }
        return finding(second, later, "already " + earlier.kind().noun + ", "
                + LoadOrder.describe(first, second.file()), refusal(earlier, later), context);
    }

    private static RefusedIn refusal(GlobalDefinition earlier, GlobalDefinition later) {
        if (earlier.kind() == GlobalKind.VARIABLE) {
            return later.kind() == GlobalKind.VARIABLE ? RefusedIn.NONE : RefusedIn.ALL;
        } else if (earlier.kind() == GlobalKind.CONSTANT) {
            return earlier.isData() ? afterData(earlier, later) : RefusedIn.NONE;
        }
        // `const Self = @__MODULE__` and the like give the name the value that it has.
        boolean mayBeSame = earlier.kind() == GlobalKind.MODULE && !later.isLiteral();
        boolean isAllowed = switch (later.kind()) {
            case FUNCTION ->
                    earlier.kind() == GlobalKind.FUNCTION || earlier.kind() == GlobalKind.TYPE;
            case VARIABLE, CONSTANT, MODULE -> mayBeSame;
            case TYPE, ENUM_MEMBER ->
                    earlier.kind() == later.kind() && mayBeEquivalent(earlier.node(), later.node());
        };
        boolean makesConstant =
                later.kind() != GlobalKind.FUNCTION && later.kind() != GlobalKind.VARIABLE;
        return isAllowed ? RefusedIn.NONE : makesConstant
                ? RefusedIn.BEFORE_REDEFINING : RefusedIn.ALL;
    }

    /** Older versions only warn if a constant gets another value of its type. */
    private static RefusedIn afterData(GlobalDefinition earlier, GlobalDefinition later) {
        boolean areLiterals = earlier.isLiteral() && later.isLiteral();
        boolean changesType = areLiterals && later.node().kind() != earlier.node().kind();
        boolean changesValue = areLiterals && !later.node().is(earlier.node().text());
        return switch (later.kind()) {
            case FUNCTION -> RefusedIn.ALL;
            case VARIABLE -> changesType ? RefusedIn.ALL
                    : changesValue ? RefusedIn.SINCE_REDEFINING : RefusedIn.NONE;
            case CONSTANT -> changesType ? RefusedIn.BEFORE_REDEFINING : RefusedIn.NONE;
            case TYPE, MODULE, ENUM_MEMBER -> RefusedIn.BEFORE_REDEFINING;
        };
    }

    /** Every version lets the same type, or the same enum, be defined again. */
    private static boolean mayBeEquivalent(Node first, Node second) {
        TypeDefinition one = TypeDefinition.of(first);
        TypeDefinition other = TypeDefinition.of(second);
        if (one == null || other == null) {
            return first.kind() == second.kind() && !first.equals(second)
                    && Objects.requireNonNull(first.part(1))
                            .is(Objects.requireNonNull(second.part(1)).text());
        }
        return first.children().get(0).is(second.children().get(0).text())
                && spelledFields(one).equals(spelledFields(other));
    }

    private static List<String> spelledFields(TypeDefinition type) {
        List<String> fields = new ArrayList<>();
        for (TypeDefinition.Field field : type.fields()) {
            Node declared = field.type();
            fields.add(field.name().text() + "::"
                    + (declared == null ? "Any" : declared.text().replace(" ", "")));
        }
        return fields;
    }

    private static @Nullable Finding finding(Located<Declaration> located, GlobalDefinition later,
            String owner, RefusedIn refusal, RuleContext context) {
        PackageView pkg = context.pkg();
        int oldest = Math.max(pkg.oldestJulia(), located.reach().oldest());
        if (refusal == RefusedIn.NONE
                || (refusal == RefusedIn.BEFORE_REDEFINING && oldest >= REDEFINING_JULIA)) {
            return null;
        }
        String versions = switch (refusal) {
            case BEFORE_REDEFINING -> " before Julia 1." + REDEFINING_JULIA;
            case SINCE_REDEFINING -> " since Julia 1." + REDEFINING_JULIA;
            default -> "";
        };
        Place place = located.entry().place();
        Finding finding = Finding.at(place.start(), place.end(), "`" + located.entry().name()
                        + "` is " + owner + ", and cannot be defined anew as " + later.kind().noun
                        + versions)
                .withHelp("Rename one of the two");
        boolean runsOnEveryVersion = pkg.role().isShipped() || pkg.role() == Role.TEST;
        return refusal == RefusedIn.ALL || runsOnEveryVersion
                ? finding : Faults.guess(finding, "the script is meant for another version");
    }
}
