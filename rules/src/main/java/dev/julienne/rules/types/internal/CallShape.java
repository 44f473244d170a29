package dev.julienne.rules.types.internal;

import dev.julienne.outline.Method;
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

/**
 * What a call passes.
 *
 * @param arguments how many positional arguments are spelled out, with any {@code do} block
 * @param hasSplat whether more may follow
 */
public record CallShape(Call call, int arguments, boolean hasSplat, List<Call.Keyword> keywords,
        boolean hasKeywordSplat) {

    public static CallShape of(Call call) {
        int count = call.doBlock() == null ? 0 : 1;
        boolean hasSplat = false;
        boolean hasKeywords = false;
        boolean hasKeywordSplat = false;
        for (Node part = call.callee().nextPart(); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.PARAMETERS || Call.isKeyword(part)) {
                hasKeywords = true;
            } else if (mayBeMany(part)) {
                hasSplat = true;
                hasKeywordSplat |= Nodes.unwrap(part).kind() == Kind.INTERPOLATION;
            } else {
                count++;
            }
        }
        List<Call.Keyword> keywords = hasKeywords ? call.keywords() : List.of();
        for (int i = 0; i < keywords.size(); i++) {
            hasKeywordSplat |= keywords.get(i).name() == null;
        }
        return new CallShape(call, count, hasSplat, keywords, hasKeywordSplat);
    }

    /** Whether an argument is a splat, or may turn into one. */
    public static boolean mayBeMany(Node argument) {
        Kind kind = Nodes.unwrap(argument).kind();
        return kind == Kind.SPLAT || kind == Kind.INTERPOLATION || kind == Kind.MACRO_CALL;
    }

    public boolean fitsCount(Method method) {
        return hasSplat ? arguments <= method.most() : method.takes(arguments);
    }

    /** The name of the first keyword that is passed and that the method lacks. */
    public @Nullable Node unknownKeyword(Method method) {
        for (int i = 0; i < keywords.size(); i++) {
            Node name = keywords.get(i).name();
            if (name != null && !method.takesKeyword(String.valueOf(name.name()))) {
                return name;
            }
        }
        return null;
    }

    /** The first keyword that the method needs and that is not passed. */
    public @Nullable String missingKeyword(Method method) {
        List<String> required = method.requiredKeywords();
        for (int i = 0; i < required.size() && !hasKeywordSplat; i++) {
            if (!passes(required.get(i))) {
                return required.get(i);
            }
        }
        return null;
    }

    public boolean passes(String keyword) {
        for (Call.Keyword passed : keywords) {
            Node name = passed.name();
            if (name != null && keyword.equals(name.name())) {
                return true;
            }
        }
        return false;
    }

    public boolean fits(Method method) {
        return fitsCount(method) && unknownKeyword(method) == null
                && missingKeyword(method) == null;
    }

    /** Whether a method that the table lacks may take the call. */
    public Feasibility fitsOtherThan(MethodTable table, Types types) {
        List<JuliaType> passed = new ArrayList<>();
        if (call.doBlock() != null) {
            passed.add(types.typeOf(call.doBlock()));
        }
        for (Node argument : call.arguments()) {
            passed.add(types.typeOf(argument));
        }
        return table.hasOtherMethod(passed, !keywords.isEmpty());
    }

    /** The callee's last name, where a finding stands. */
    public Node nameNode() {
        Node name = Nodes.lastNameNode(call.callee());
        return name == null ? call.callee() : name;
    }
}
