package dev.julienne.cli.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** What the editor has offered to take. Whatever it did not mention, it cannot. */
final class Abilities {
    final boolean takesSymbolTrees;
    final boolean takesVersionedEdits;
    /** Whether a code action may hold its edit. Otherwise it must be a command. */
    final boolean takesActionLiterals;
    final boolean takesPreferredActions;
    final boolean appliesEdits;
    private final Set<Integer> symbolKinds;

    Abilities(Fields capabilities) {
        Fields symbols = capabilities.at("textDocument", "documentSymbol");
        Fields actions = capabilities.at("textDocument", "codeAction");
        takesSymbolTrees = symbols.at("hierarchicalDocumentSymbolSupport").isTrue();
        takesVersionedEdits =
                capabilities.at("workspace", "workspaceEdit", "documentChanges").isTrue();
        takesActionLiterals = actions.at("codeActionLiteralSupport").json().isJsonObject();
        takesPreferredActions = actions.at("isPreferredSupport").isTrue();
        appliesEdits = capabilities.at("workspace", "applyEdit").isTrue();
        symbolKinds = symbols.at("symbolKind", "valueSet").elements().stream()
                .map(kind -> kind.integerOr(0)).collect(Collectors.toSet());
    }

    /** Gives each symbol of a tree the nearest kind that the editor knows. */
    void adapt(List<DocumentSymbol> symbols) {
        for (DocumentSymbol symbol : symbols) {
            symbol.setKind(nearest(symbol.getKind()));
            adapt(Objects.requireNonNullElse(symbol.getChildren(), List.of()));
        }
    }

    private SymbolKind nearest(SymbolKind kind) {
        SymbolKind older = switch (kind) {
            case Struct, Interface, Enum -> SymbolKind.Class;
            case EnumMember -> SymbolKind.Constant;
            case Constructor -> SymbolKind.Function;
            case Namespace -> SymbolKind.Module;
            default -> SymbolKind.Variable;
        };
        return Stream.concat(Stream.of(kind, older), Stream.of(SymbolKind.values()))
                .filter(this::knows).findFirst().orElse(older);
    }

    /** An editor that lists no kinds knows those of the protocol's first version. */
    private boolean knows(SymbolKind kind) {
        return symbolKinds.isEmpty() ? kind.getValue() <= SymbolKind.Array.getValue()
                : symbolKinds.contains(kind.getValue());
    }
}
