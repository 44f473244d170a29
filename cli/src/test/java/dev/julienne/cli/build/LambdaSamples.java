package dev.julienne.cli.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** One lambda of each form. It gives the lambdas, and what they return. */
public final class LambdaSamples implements Supplier<Map<String, Object>> {
    private final String field;

    interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> "hello " + name();
        }
    }

    private static final class Nested {
        Supplier<String> ofOuter(LambdaSamples outer) {
            return outer::secret;
        }
    }

    public LambdaSamples() {
        field = "field";
    }

    private String secret() {
        return field;
    }

    @Override
    public Map<String, Object> get() {
        long wide = field.length();
        double half = wide / 2.0;
        List<Object> results = new ArrayList<>();

        Supplier<String> capturesThis = () -> field + wide + half;
        LongUnaryOperator primitive = x -> x + wide;
        BiFunction<Integer, Integer, Integer> boxes = Integer::sum;
        ToLongFunction<String> widens = String::length;
        Function<List<String>, Integer> ofInterface = List::size;
        Function<String, StringBuilder> constructs = StringBuilder::new;
        IntFunction<int[]> makesArray = int[]::new;
        Consumer<Object> dropsResult = results::add;
        Greeter greeter = () -> "you";
        Supplier<String> inInterface = greeter.greeting();
        Supplier<String> nested = new Nested().ofOuter(this);

        dropsResult.accept("dropped");
        results.addAll(List.of(capturesThis.get(), primitive.applyAsLong(1), boxes.apply(2, 3),
                widens.applyAsLong("four"), ofInterface.apply(List.of("one")),
                constructs.apply("built").toString(), makesArray.apply(3).length,
                inInterface.get(), nested.get()));
        return Map.of("results", results, "lambdas", List.of(capturesThis, primitive, boxes, widens,
                ofInterface, constructs, makesArray, dropsResult, greeter, inInterface, nested));
    }
}
