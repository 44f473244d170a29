package dev.julienne.types.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StandardTypesTest {
    @Test
    void everyRowSaysSomethingAndNamesOnlyOtherRows() {
        Set<String> keys = StandardTypes.keys();
        for (String key : keys) {
            StandardTypes.Facts entry = StandardTypes.named(key);
            TypeDeclaration type = entry.type();
            TypeTree tree = type != null ? type.supertype() : entry.value();
            assertFalse(tree == null && entry.methods().isEmpty(), key);
            List<List<String>> paths = new ArrayList<>();
            if (tree != null) {
                tree.collectNames(paths);
            }
            for (List<String> path : paths) {
                String name = String.join(".", path);
                assertTrue(keys.contains(name) || name.equals("Unknown"), key + " names " + name);
            }
        }
    }

    @Test
    void eachFamilyIsATypeDirectlyUnderAny() {
        assertFalse(StandardTypes.list("families").isEmpty());
        for (String family : StandardTypes.list("families")) {
            TypeDeclaration type = StandardTypes.named(family).type();
            assertEquals(TypeTree.ANY, type == null ? null : type.supertype(), family);
        }
    }
}
