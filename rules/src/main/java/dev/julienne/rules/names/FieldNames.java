package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Program;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The names of some fields, whatever their owners. */
record FieldNames(Set<String> names) {
    static FieldNames declaredIn(Program program) {
        Set<String> names = new HashSet<>();
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                TypeDeclaration type = entry instanceof Declaration it ? it.type() : null;
                if (type != null) {
                    type.fields().forEach(field -> names.add(field.name()));
                }
            }
        }
        return new FieldNames(names);
    }

    static FieldNames takenIn(Scopes scopes) {
        Set<String> names = new HashSet<>();
        for (Node access : scopes.fieldAccesses()) {
            String name = Nodes.lastName(access);
            if (name != null) {
                names.add(name);
            }
        }
        return new FieldNames(names);
    }

    boolean has(String name) {
        return names.contains(name);
    }
}
