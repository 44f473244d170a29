package dev.julienne.rules.methods;

import dev.julienne.outline.Method;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call of a global function passes.
 *
 * @param arguments how many positional arguments are spelled out, with any {@code do} block
 * @param hasSplat whether more may follow
 * @param keywords the names that are spelled out
 */
record CallSite(int arguments, boolean hasSplat, List<String> keywords, boolean hasKeywordSplat) {
    /** The call whose callee is this name, or starts with it; otherwise null. */
    static @Nullable Call callFrom(Node name) {
        Node callee = name;
        Node outer = callee.parent();
        while (outer != null && outer.kind() == Kind.FIELD && callee.equals(outer.part(0))) {
            callee = outer;
            outer = callee.parent();
        }
        Call call = Call.of(outer);
        return call != null && call.callee().equals(callee) ? call : null;
    }

    static CallSite of(Call call) {
        int count = call.doBlock() == null ? 0 : 1;
        boolean hasSplat = false;
        boolean hasKeywordSplat = false;
        for (Node argument : call.arguments()) {
            Kind kind = Nodes.unwrap(argument).kind();
            boolean isSpliced = kind == Kind.INTERPOLATION || kind == Kind.MACRO_CALL;
            hasKeywordSplat |= kind == Kind.INTERPOLATION;
            hasSplat |= kind == Kind.SPLAT || isSpliced;
            count += kind == Kind.SPLAT || isSpliced ? 0 : 1;
        }
        List<String> keywords = new ArrayList<>();
        for (Call.Keyword keyword : call.keywords()) {
            Node name = keyword.name();
            hasKeywordSplat |= name == null;
            if (name != null) {
                keywords.add(String.valueOf(name.name()));
            }
        }
        return new CallSite(count, hasSplat, keywords, hasKeywordSplat);
    }

    boolean fitsCount(Method method) {
        return hasSplat ? arguments <= method.most() : method.takes(arguments);
    }
}
