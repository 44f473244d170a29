package dev.julienne.manual;

import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Those of Documenter's classes of errors that the defects fall in. */
enum ErrorClass {
    AUTODOCS_BLOCK,
    CROSS_REFERENCES,
    DOCS_BLOCK,
    META_BLOCK,
    PARSE_ERROR;

    /** The classes that a value of {@code warnonly} may cover: all, if it is computed. */
    static Set<ErrorClass> coveredBy(Node warnonly) {
        Call call = Call.of(warnonly);
        boolean isComplement = call != null && "except".equals(call.name());
        List<Node> symbols = switch (warnonly.kind()) {
            case VECTOR, TUPLE, MATRIX -> warnonly.parts();
            default -> call != null && isComplement ? call.arguments()
                    : warnonly.is("false") ? List.of() : List.of(warnonly);
        };
        Set<String> named = new HashSet<>();
        for (Node symbol : symbols) {
            String name = Nodes.symbolValue(symbol);
            if (name == null) {
                return EnumSet.allOf(ErrorClass.class);
            }
            named.add(name.toUpperCase(Locale.ROOT));
        }
        Set<ErrorClass> covered = EnumSet.noneOf(ErrorClass.class);
        for (ErrorClass errors : values()) {
            if (named.contains(errors.name()) != isComplement) {
                covered.add(errors);
            }
        }
        return covered;
    }
}
