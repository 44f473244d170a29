package dev.julienne.rules.types;

import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.types.internal.CallShape;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.rules.types.internal.KnownCalls;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link WrongType} for calls that no method takes, though the count is right. */
final class ArgumentTypes {
    private final Types types;
    private final RuleContext context;
    /** Those of the call under way whose types are known. */
    private final List<Argument> known = new ArrayList<>();

    /** The types of its positional arguments, as far as they have been asked for. */
    private final List<@Nullable JuliaType> positional = new ArrayList<>();

    /** One that is passed by its keyword, or else at an index. */
    private record Argument(Node node, JuliaType type, int index, @Nullable String keyword) {
        Feasibility fits(MethodTable.Candidate method) {
            return keyword == null ? method.takes(index, type) : method.takes(keyword, type);
        }

        JuliaType declaredBy(MethodTable.Candidate method) {
            return keyword == null ? method.argumentType(index) : method.keywordType(keyword);
        }
    }

    ArgumentTypes(Types types, RuleContext context) {
        this.types = types;
        this.context = context;
    }

    void check() {
        for (KnownCalls.KnownCall call : KnownCalls.in(context)) {
            MethodTable table = call.table();
            CallShape site = call.shape();
            positional.clear();
            if (site.call().isBroadcast()) {
                continue;
            } else if (!table.anyMatch(candidate -> mayTake(candidate, site))) {
                collect(site);
                check(site, table);
            }
            for (int i = 0; i < site.keywords().size(); i++) {
                checkPassedOn(site.keywords().get(i), site, table);
            }
        }
    }

    /** {@code plot(x; step = step)} in a method that has no {@code step} passes Base's function. */
    private void checkPassedOn(Call.Keyword keyword, CallShape site, MethodTable table) {
        Node value = keyword.value();
        Node name = keyword.name();
        if (name == null || value.kind() != Kind.IDENTIFIER || !value.is(name.text())
                || !Operands.isFunctionName(value, context)) {
            return;
        }
        String word = value.text();
        if (table.anyMatch(candidate -> site.fits(candidate.method())
                && candidate.method().literalKeywords().contains(word))) {
            Failures.report(Operands.functionFinding(value), Feasibility.UNLIKELY,
                    site.call().node(), List.of(), context);
        }
    }

    /** Nearly every call ends here, and only arguments with a declared type are looked at. */
    private boolean mayTake(MethodTable.Candidate candidate, CallShape site) {
        Method method = candidate.method();
        if (!site.fits(method)) {
            return false;
        }
        int index = site.call().doBlock() == null ? 0 : 1;
        for (Node part = site.call().callee().nextPart();
                part != null && !CallShape.mayBeMany(part); part = part.nextPart()) {
            if (part.kind() != Kind.PARAMETERS && !Call.isKeyword(part)) {
                if (!method.argumentType(index).equals(TypeTree.ANY)
                        && candidate.takes(index, typeOf(part, index)) != Feasibility.POSSIBLE) {
                    return false;
                }
                index++;
            }
        }
        for (int i = 0; i < site.keywords().size() && !site.hasKeywordSplat(); i++) {
            Call.Keyword keyword = site.keywords().get(i);
            String name = String.valueOf(Nodes.lastName(keyword.name()));
            int at = method.keywords().indexOf(name);
            if (at >= 0 && !method.keywordTypes().get(at).equals(TypeTree.ANY)
                    && candidate.takes(name, types.typeOf(keyword.value()))
                            != Feasibility.POSSIBLE) {
                return false;
            }
        }
        return true;
    }

    /** A function may have hundreds of methods, and each asks again. */
    private JuliaType typeOf(Node argument, int index) {
        while (positional.size() <= index) {
            positional.add(null);
        }
        JuliaType type = positional.get(index);
        if (type == null) {
            type = types.typeOf(argument);
            positional.set(index, type);
        }
        return type;
    }

    private void collect(CallShape site) {
        known.clear();
        int index = site.call().doBlock() == null ? 0 : 1;
        for (Node part = site.call().callee().nextPart();
                part != null && !CallShape.mayBeMany(part); part = part.nextPart()) {
            if (part.kind() != Kind.PARAMETERS && !Call.isKeyword(part)) {
                add(part, index++, null);
            }
        }
        for (Call.Keyword keyword : site.keywords()) {
            Node name = keyword.name();
            // A later splat may replace the value.
            if (name != null && !site.hasKeywordSplat()) {
                add(keyword.value(), -1, name.name());
            }
        }
    }

    private void add(Node node, int index, @Nullable String keyword) {
        JuliaType type = types.typeOf(node);
        if (type.isKnown()) {
            known.add(new Argument(node, type, index, keyword));
        }
    }

    private void check(CallShape site, MethodTable table) {
        MethodTable.Candidate nearest = null;
        int fewest = Integer.MAX_VALUE;
        int fitting = 0;
        Feasibility result = Feasibility.IMPOSSIBLE;
        for (MethodTable.Candidate candidate : table.candidates()) {
            if (!site.fits(candidate.method())) {
                continue;
            }
            int misfits = 0;
            Feasibility all = Feasibility.POSSIBLE;
            for (int i = 0; i < known.size(); i++) {
                Feasibility one = known.get(i).fits(candidate);
                misfits += one == Feasibility.POSSIBLE ? 0 : 1;
                all = all.and(one);
            }
            if (misfits == 0) {
                return;
            }
            nearest = misfits < fewest ? candidate : nearest;
            fewest = Math.min(fewest, misfits);
            fitting++;
            result = result.or(all);
        }
        if (nearest != null) {
            report(site, table, nearest, fitting == 1, result);
        }
    }

    private void report(CallShape site, MethodTable table, MethodTable.Candidate nearest,
            boolean isOnly, Feasibility byTypes) {
        Feasibility other = site.fitsOtherThan(table, types);
        List<Node> values = new ArrayList<>();
        Argument wrong = null;
        for (Argument argument : known) {
            values.add(argument.node());
            boolean misfits = argument.fits(nearest) != Feasibility.POSSIBLE;
            wrong = wrong == null && misfits ? argument : wrong;
        }
        // Generated methods mostly differ from the written ones in just their types.
        boolean isConstructor = types.typeOf(site.call().callee()).isA("Type");
        // A `Val` picks a method that a plug-in may add.
        if (wrong == null || wrong.type().isA("Val")
                || (other == Feasibility.UNLIKELY && !isConstructor)
                || (isOwnAbstractType(wrong.type())
                        && !Resolved.isStandard(site.call().callee(), context))) {
            return;
        }
        String place = wrong.keyword() != null ? "the keyword `" + wrong.keyword() + "`"
                : "argument " + (wrong.index() + 1);
        Finding finding = Finding.at(site.call().node().start(), wrong.node().end(),
                        "no method of `" + table.name() + "` that fits this call takes `"
                                + wrong.type() + "` as " + place)
                .withHelp((isOnly ? "It takes `" : "The nearest takes `")
                        + wrong.declaredBy(nearest) + "`");
        // Methods for new types are just what other packages add.
        Failures.report(finding, byTypes.or(other).or(Feasibility.UNLIKELY), site.call().node(),
                values, context);
    }

    /** Whoever adds a subtype may be expected to add the method too. */
    private boolean isOwnAbstractType(JuliaType type) {
        TypeDeclaration declaration = type.declaration();
        return declaration != null && declaration.sort() == TypeDeclaration.Sort.ABSTRACT
                && context.pkg().ownPrograms().stream().anyMatch(program -> program
                        .declarationsNamed(type.name()).stream()
                        .anyMatch(located -> located.entry().type() != null));
    }
}
