package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import java.util.ArrayList;
import java.util.List;

/** Tells which names a docstring gives help for. */
final class DocumentedNames {
    private DocumentedNames() {}

    static List<String> of(Docstring docstring) {
        if (docstring.isField()) {
            return List.of();
        }
        Node target = docstring.target();
        List<String> names = new ArrayList<>();
        String own = Definition.of(target).name();
        if (own != null) {
            names.add(own);
        }
        // `f, f!` documents both. A macro may document any of its arguments: `@enum Fruit apple`.
        if (target.kind() == Kind.TUPLE || target.kind() == Kind.MACRO_CALL) {
            for (Node part : target.parts()) {
                String name = Definition.of(part).name();
                if (name != null) {
                    names.add(name);
                }
            }
        }
        MacroCall call = MacroCall.of(target);
        if (call != null && call.lastArgument() == null) {
            names.add(call.name());
        }
        return names;
    }
}
