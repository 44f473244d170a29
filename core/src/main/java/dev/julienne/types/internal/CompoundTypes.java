package dev.julienne.types.internal;

import dev.julienne.outline.internal.Literals;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Program;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The types of vectors, tuples, ranges, indexing and the few operators that say something. */
final class CompoundTypes {
    private final Inference inference;

    CompoundTypes(Inference inference) {
        this.inference = inference;
    }

    private Ty standard(String name) {
        return inference.resolver.standard(name);
    }

    private Ty standard(String name, Ty argument) {
        return inference.resolver.standard(name, argument);
    }

    Ty ofIndex(Node node) {
        Ty owner = inference.typeOf(node.part(0));
        if (!owner.isKnown()) {
            return Ty.UNKNOWN;
        } else if (owner.isA("Type")) {
            // `Int[1, 2]` is a vector, but a package may give its own types another meaning.
            Ty element = owner.instanceType();
            boolean isVector = node.part(1) == null
                    || (element.named != null && element.named.isStandard());
            return isVector ? standard("Vector", element) : Ty.UNKNOWN;
        }
        List<Ty> indices = new ArrayList<>(2);
        for (Node index = node.part(1); index != null; index = index.nextPart()) {
            indices.add(index.is("end") || index.is("begin")
                    ? standard("Int") : inference.typeOf(index));
        }
        return ElementTypes.itemOf(owner, indices);
    }

    /** Mixed elements are promoted, so only literals of one type tell the vector's. */
    Ty ofVector(Node vector) {
        Node first = vector.part(0);
        String element = first == null ? "Any" : Literals.typeOf(first);
        for (Node item = first; item != null && element != null; item = item.nextPart()) {
            element = element.equals(Literals.typeOf(item)) ? element : null;
        }
        Ty type = element == null ? Ty.UNKNOWN : standard(element);
        boolean isExact = type.isAny() || (type.named != null && !type.named.isAbstract());
        return standard("Vector", isExact ? type : type.asBound());
    }

    Ty ofTuple(Node tuple) {
        List<Call.Keyword> fields = Call.fieldsOf(tuple);
        List<Ty> types = new ArrayList<>();
        if (fields.isEmpty()) {
            for (Node item = tuple.part(0); item != null; item = item.nextPart()) {
                if (item.kind() == Kind.PARAMETERS || item.kind() == Kind.INTERPOLATION) {
                    return Ty.UNKNOWN;
                }
                types.add(inference.typeOf(item));
            }
            return standard("Tuple").withArguments(types);
        }
        // In `(a = 1, b, c.d, rest...)`, every item gives fields.
        fields = new ArrayList<>(fields);
        for (Node item = tuple.part(0); item != null; item = item.nextPart()) {
            if (item.kind() != Kind.PARAMETERS && !Call.isKeyword(item)) {
                fields.add(Call.keyword(item));
            }
        }
        fields.sort(Comparator.comparingInt(field -> field.value().start()));
        List<String> names = new ArrayList<>();
        for (Call.Keyword field : fields) {
            Node name = field.name();
            if (name == null) {
                return standard("NamedTuple");
            }
            names.add(String.valueOf(name.name()));
            types.add(inference.typeOf(field.value()));
        }
        return standard("NamedTuple").withFields(names, types);
    }

    Ty ofOperation(Node node) {
        Node sign = node.operator();
        String name = sign == null ? "" : String.valueOf(sign.name());
        return switch (name) {
            case "===", "!==", "isa" -> standard("Bool");
            case "=>" -> standard("Pair");
            case "<", "<=", ">", ">=", "≤", "≥", "==", "!=" -> comparisonResult(name);
            default -> Ty.UNKNOWN;
        };
    }

    /** A package for symbolic work may make anything of a comparison. */
    private Ty comparisonResult(String operator) {
        for (Program program : inference.resolver.ownPrograms) {
            if (!program.declarationsNamed(operator).isEmpty()) {
                return Ty.UNKNOWN;
            }
        }
        return standard("Bool").guessedIf(true);
    }

    Ty ofRange(Node range) {
        for (Node bound = range.part(0); bound != null; bound = bound.nextPart()) {
            if (!inference.typeOf(bound).isA("Integer")) {
                return Ty.UNKNOWN;
            }
        }
        return standard("AbstractRange", standard("Integer").asBound());
    }

    Ty ofPrefixed(Node literal) {
        Node prefix = literal.part(0);
        String name = prefix == null ? null
                : prefix.is("v") ? "VersionNumber" : prefix.is("r") ? "Regex" : null;
        Global macro = name == null ? null : inference.resolver.globalOf(
                List.of(MacroCall.nameOfPrefix(literal)), inference.moduleAt(literal));
        return name != null && macro != null && macro.owner().isStandard()
                ? standard(name) : Ty.UNKNOWN;
    }
}
