package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the global names that Documenter evaluates in a signature. Keywords are left out. */
final class SignatureTypes {
    private final List<List<String>> paths = new ArrayList<>();
    private final Set<String> variables = new HashSet<>();

    private SignatureTypes() {}

    static List<List<String>> namesIn(Signature signature) {
        SignatureTypes types = new SignatureTypes();
        types.declare(signature.typeParameters());
        Node callee = signature.callee();
        // The parameters of `A{T}(x::T)` are variables, even without a `where`.
        for (Node part = Nodes.is(callee, Kind.CURLY) && callee != null ? callee.part(1) : null;
                part != null; part = part.nextPart()) {
            types.variables.add(TypeParameter.of(part).name().text());
        }
        for (Parameter parameter : signature.positional()) {
            types.collect(parameter.type());
        }
        types.paths.removeIf(path -> types.variables.contains(path.get(0)));
        return List.copyOf(types.paths);
    }

    /** The defect of the first name in a target's types that the module lacks, or null. */
    static @Nullable Defect firstUndefined(
            DocTarget target, JuliaModule module, PackageView view, NearestNames names) {
        for (List<String> type : target.types()) {
            Meaning meaning = view.lookup(module, type);
            if (meaning.isLikelyUndefined()) {
                Global namesake = WrittenDocstrings.namesake(type.get(type.size() - 1), view);
                Defect defect = namesake == null ? names.undefined(module, type) : new Defect(
                        Cause.OUT_OF_SCOPE, String.join(".", type),
                        GlobalNames.fullName(namesake));
                return defect.withDoubt(meaning.reason());
            }
        }
        return null;
    }

    private void declare(List<TypeParameter> parameters) {
        for (TypeParameter parameter : parameters) {
            variables.add(parameter.name().text());
            collect(parameter.upper());
            collect(parameter.lower());
        }
    }

    private void collect(@Nullable Node type) {
        if (type == null) {
            return;
        }
        switch (type.kind()) {
            case IDENTIFIER, FIELD -> {
                List<String> path = Nodes.path(type);
                if (!path.isEmpty()) {
                    paths.add(path);
                }
            }
            case WHERE -> {
                declare(TypeParameter.declaredBy(type));
                collect(type.part(0));
            }
            case CURLY, PARENS, UNARY, CALL, SPLAT -> type.parts().forEach(this::collect);
            default -> { }
        }
    }
}
