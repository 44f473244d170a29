package dev.julienne.types.internal;

import java.util.ArrayList;
import java.util.List;

/** Spells a type as a programmer would. */
final class TypePrinter {
    private TypePrinter() {}

    static String print(Ty type) {
        return switch (type.sort) {
            case UNKNOWN -> "Any";
            case FOREIGN, VALUE -> type.labels.get(0);
            case UNION -> applied("Union", type.arguments, false);
            case NAMED -> named(type);
        };
    }

    private static String named(Ty type) {
        if (!type.labels.isEmpty()) {
            return "NamedTuple{(:" + String.join(", :", type.labels)
                    + (type.labels.size() == 1 ? ",)}" : ")}");
        }
        boolean isStandard = type.named != null && type.named.isStandard();
        String name = isStandard && type.name().equals("Int64") ? "Int" : type.name();
        List<Ty> arguments = type.arguments;
        if (isStandard && name.endsWith("Array") && type.argument(1).sort == Ty.Sort.VALUE) {
            String rank = type.argument(1).labels.get(0);
            if (rank.equals("1") || rank.equals("2")) {
                name = name.replace("Array", rank.equals("1") ? "Vector" : "Matrix");
                arguments = arguments.subList(0, 1);
            }
        }
        int count = arguments.size();
        while (count > 0 && arguments.get(count - 1).isFree()) {
            count--;
        }
        return count == 0 ? name : applied(name, arguments.subList(0, count), true);
    }

    private static String applied(String name, List<Ty> arguments, boolean showsBounds) {
        List<String> texts = new ArrayList<>();
        for (Ty argument : arguments) {
            boolean isBound = showsBounds && (argument.isBound || argument.isFree());
            texts.add((isBound ? "<:" : "") + print(argument));
        }
        return name + "{" + String.join(", ", texts) + "}";
    }
}
