package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The methods of one name in a program, by the signatures that they take up. */
final class Overloads {
    private final Map<List<String>, List<Located<Declaration>>> bySignature = new HashMap<>();

    Overloads(List<Located<Declaration>> declarations) {
        for (Located<Declaration> declaration : declarations) {
            Method method = declaration.entry().method();
            if (method != null) {
                for (List<String> signature : method.signatures()) {
                    bySignature.computeIfAbsent(signature, it -> new ArrayList<>(1))
                            .add(declaration);
                }
            }
        }
    }

    List<Located<Declaration>> with(List<String> signature) {
        return Collections.unmodifiableList(bySignature.getOrDefault(signature, List.of()));
    }
}
