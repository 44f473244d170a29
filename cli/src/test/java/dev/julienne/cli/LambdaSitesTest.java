package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LambdaSitesTest {
    static final class Sample {
        static final double WIDE = 1e100;

        Supplier<String> greeting(String name) {
            return () -> "to " + name + WIDE;
        }

        Function<String, Integer> size() {
            return String::length;
        }
    }

    @Test
    void listsEachLambdaAndNoConcatenation() throws IOException {
        String owner = "dev/julienne/cli/LambdaSitesTest$Sample";
        try (InputStream file = Sample.class.getResourceAsStream("/" + owner + ".class")) {
            assertEquals(List.of(
                    "@lambda-proxy " + owner + " get (Ljava/lang/String;)Ljava/util/function/"
                            + "Supplier; ()Ljava/lang/Object; REF_invokeStatic " + owner
                            + " lambda$greeting$0 (Ljava/lang/String;)Ljava/lang/String;"
                            + " ()Ljava/lang/String;",
                    "@lambda-proxy " + owner + " apply ()Ljava/util/function/Function;"
                            + " (Ljava/lang/Object;)Ljava/lang/Object; REF_invokeVirtual"
                            + " java/lang/String length ()I"
                            + " (Ljava/lang/String;)Ljava/lang/Integer;"),
                    LambdaSites.in(file));
        }
    }
}
