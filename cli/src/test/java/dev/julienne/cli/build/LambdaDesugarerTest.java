package dev.julienne.cli.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LambdaDesugarerTest {
    @Test
    void eachLambdaBecomesAClassThatGivesTheSameResult() throws Exception {
        Supplier<Map<String, Object>> original = new LambdaSamples();
        Supplier<Map<String, Object>> desugared = desugaredSamples();

        assertEquals(original.get().get("results"), desugared.get().get("results"));
        assertTrue(lambdasOf(original).stream().allMatch(it -> it.getClass().isHidden()));
        assertFalse(lambdasOf(desugared).stream().anyMatch(it -> it.getClass().isHidden()));
    }

    private static List<?> lambdasOf(Supplier<Map<String, Object>> samples) {
        return (List<?>) samples.get().get("lambdas");
    }

    @SuppressWarnings("unchecked")
    private static Supplier<Map<String, Object>> desugaredSamples() throws Exception {
        List<byte[]> files = new ArrayList<>();
        for (Class<?> member : LambdaSamples.class.getNestMembers()) {
            files.add(bytesOf(member));
        }
        Map<String, byte[]> changed = LambdaDesugarer.desugar(files);
        ClassLoader loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] file = changed.get(name.replace('.', '/'));
                return defineClass(name, file, 0, file.length);
            }
        };
        return (Supplier<Map<String, Object>>)
                loader.loadClass(LambdaSamples.class.getName()).getConstructor().newInstance();
    }

    private static byte[] bytesOf(Class<?> type) throws IOException {
        String path = "/" + type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream(path)) {
            return in.readAllBytes();
        }
    }
}
