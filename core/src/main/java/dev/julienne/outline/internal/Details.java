package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Method;
import dev.julienne.outline.Place;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Declaration} says of its subject: a signature, a type or a value. */
record Details(@Nullable Method method, List<String> alias, @Nullable TypeDeclaration type,
        @Nullable TypeTree value) {
    static final Details NONE = new Details(null, List.of(), null, null);

    Declaration declaration(int section, Place place, List<String> path, Declaration.Sort sort,
            Declaration.Origin origin, boolean isDocumented, Guard guard) {
        return new Declaration(section, place, path, sort, origin, isDocumented, guard, method,
                alias, type, value);
    }
}
