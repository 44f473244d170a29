package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A quick test, by hash, for the few methods of a program that may share a signature. */
final class SignatureClashes {
    private final Set<String> names = new HashSet<>();

    private SignatureClashes(Program program) {
        Set<Integer> seen = new HashSet<>();
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                if (entry instanceof Declaration declaration) {
                    add(declaration, seen);
                }
            }
        }
    }

    static SignatureClashes of(Program program) {
        return program.memo(SignatureClashes.class, SignatureClashes::new);
    }

    /** False if no two methods of this name have the same signature. */
    boolean mayOccurIn(String name) {
        return names.contains(name);
    }

    private void add(Declaration declaration, Set<Integer> seen) {
        Method method = declaration.method();
        if (method == null || !method.isExact()) {
            return;
        }
        TypeTree self = method.selfType();
        List<TypeTree> types = method.argumentTypes();
        int hash = declaration.name().hashCode() + (self == null ? 0 : hash(self));
        for (int count = 0; count <= types.size(); count++) {
            if (count >= method.least() && !seen.add(hash)) {
                names.add(declaration.name());
            }
            hash = count < types.size() ? hash * 31 + hash(bound(types.get(count), method)) : 0;
        }
    }

    /** {@code T where T <: Real} may be the same as {@code Real}. */
    private static TypeTree bound(TypeTree type, Method method) {
        for (int i = 0; type.sort() == TypeTree.Sort.VARIABLE
                && i < method.typeParameters().size(); i++) {
            TypeTree parameter = method.typeParameters().get(i);
            if (parameter.name().equals(type.name())) {
                return parameter.children().get(0);
            }
        }
        return type;
    }

    /** The names of type variables do not matter. */
    private static int hash(TypeTree type) {
        boolean isVariable =
                type.sort() == TypeTree.Sort.VARIABLE || type.sort() == TypeTree.Sort.PARAMETER;
        int hash = isVariable ? 1 : type.name().hashCode();
        for (int i = 0; i < type.children().size(); i++) {
            hash = hash * 37 + hash(type.children().get(i));
        }
        return hash;
    }
}
