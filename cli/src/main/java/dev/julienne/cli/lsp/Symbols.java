package dev.julienne.cli.lsp;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Definition;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** A document's outline: modules, types, fields, functions, macros, globals and test sets. */
final class Symbols {
    /** Editors' JSON readers refuse deep nesting, so deeper symbols are left out. */
    private static final int DEEPEST = 32;
    private static final int LONGEST_LABEL = 200;

    private final EditorText text;
    private final List<DocumentSymbol> found = new ArrayList<>();
    private final int depth;

    /** What a bare name or an assignment means where it stands. */
    private enum NameContext { GLOBAL, STRUCT, LOCAL }

    private Symbols(EditorText text, int depth) {
        this.text = text;
        this.depth = depth;
    }

    static List<DocumentSymbol> of(SyntaxTree tree, EditorText text) {
        Symbols symbols = new Symbols(text, 1);
        symbols.visitParts(tree.root(), NameContext.GLOBAL);
        return symbols.found;
    }

    /** The same symbols for an editor that takes no tree of them. */
    static List<SymbolInformation> flatten(List<DocumentSymbol> symbols, String uri) {
        List<SymbolInformation> flat = new ArrayList<>();
        flatten(symbols, uri, null, flat);
        return flat;
    }

    @SuppressWarnings("deprecation")
    private static void flatten(List<DocumentSymbol> symbols, String uri,
            @Nullable String container, List<SymbolInformation> flat) {
        for (DocumentSymbol symbol : symbols) {
            flat.add(new SymbolInformation(symbol.getName(), symbol.getKind(),
                    new Location(uri, symbol.getRange()), container));
            flatten(symbol.getChildren(), uri, symbol.getName(), flat);
        }
    }

    private void visitParts(Node node, NameContext scope) {
        for (Node part : node.parts()) {
            visit(part, scope);
        }
    }

    private void visit(Node node, NameContext scope) {
        Node head = node.part(0);
        if (head == null) {
            visitName(node, scope);
            return;
        }
        switch (node.kind()) {
            case STATEMENTS, BLOCK, BEGIN, TYPEGROUP, DOCUMENTED, ELSE, CONST, GLOBAL, ERROR ->
                    visitParts(node, scope);
            case IF, ELSEIF -> visitAfterHead(node, scope);
            case MODULE -> define(node, head, SymbolKind.Module, NameContext.GLOBAL);
            case STRUCT, PRIMITIVE_TYPE -> defineType(node, SymbolKind.Struct, NameContext.STRUCT);
            case ABSTRACT_TYPE -> defineType(node, SymbolKind.Interface, NameContext.LOCAL);
            case FUNCTION, SHORT_FUNCTION, MACRO -> visitFunction(node, head, scope);
            case MACRO_CALL -> visitMacroCall(Objects.requireNonNull(MacroCall.of(node)), scope);
            case ASSIGNMENT -> visitAssignment(node, head, scope);
            case TYPED, VAR_NAME -> visitName(node, scope);
            // Quoted code defines nothing here.
            case QUOTE, QUOTE_BLOCK -> { }
            default -> visitParts(node, NameContext.LOCAL);
        }
    }

    private void visitAfterHead(Node node, NameContext scope) {
        List<Node> parts = node.parts();
        for (Node part : parts.subList(1, parts.size())) {
            visit(part, scope);
        }
    }

    /** In a struct, {@code x} or {@code x::T} alone is a field. */
    private void visitName(Node node, NameContext scope) {
        if (scope == NameContext.STRUCT) {
            declare(node, node, SymbolKind.Field);
        }
    }

    private void visitAssignment(Node node, Node target, NameContext scope) {
        Assignment assignment = Assignment.of(node);
        if (scope == NameContext.STRUCT) {
            declare(node, target, SymbolKind.Field);
        } else if (scope == NameContext.GLOBAL && assignment != null && assignment.isPlain()) {
            boolean isConstant = Nodes.is(node.parent(), Kind.CONST);
            declare(node, target, isConstant ? SymbolKind.Constant : SymbolKind.Variable);
        }
        visitAfterHead(node, NameContext.LOCAL);
    }

    /** Adds each name of a target such as {@code a, b::Int} or {@code Vec{T}}. */
    private void declare(Node statement, Node target, SymbolKind kind) {
        for (Node name : Assignment.namesIn(target)) {
            add(statement, name, name.text(), kind);
        }
    }

    private void visitMacroCall(MacroCall call, NameContext scope) {
        List<Node> arguments = call.arguments();
        Node title = arguments.stream()
                .filter(argument -> argument.kind() == Kind.STRING).findFirst().orElse(null);
        Macros macros = Macros.STANDARD;
        Node enumName =
                macros.has(call, Trait.ENUMERATES) ? Definition.of(call.node()).nameNode() : null;
        boolean isTestSet = macros.has(call, Trait.TESTS) && macros.has(call, Trait.DROPS_VALUE);
        if (title != null && isTestSet) {
            define(call.node(), title, SymbolKind.Namespace, NameContext.LOCAL);
        } else if (enumName != null) {
            visitEnum(call.node(), enumName, arguments.subList(1, arguments.size()));
        } else {
            for (Node argument : arguments) {
                // In `@test x ≈ 1 atol = 0.1`, the assignment is an option.
                boolean isOption =
                        argument.kind() == Kind.ASSIGNMENT && scope == NameContext.GLOBAL;
                visit(argument, isOption ? NameContext.LOCAL : scope);
            }
        }
    }

    private void visitEnum(Node node, Node name, List<Node> values) {
        DocumentSymbol symbol = add(node, name, name.text(), SymbolKind.Enum);
        if (symbol != null) {
            // Its values have the shapes of a struct's fields.
            Symbols members = new Symbols(text, depth + 1);
            values.forEach(value -> members.visit(value, NameContext.STRUCT));
            members.found.forEach(member -> member.setKind(SymbolKind.EnumMember));
            symbol.setChildren(members.found);
        }
    }

    private void visitFunction(Node node, Node signature, NameContext scope) {
        FunctionDefinition function = FunctionDefinition.of(node);
        Node name = function == null ? null : function.signature().callee();
        if (name == null || name.kind() == Kind.ERROR) {
            visitAfterHead(node, NameContext.LOCAL);
            return;
        }
        String label = (node.kind() == Kind.MACRO ? "@" : "") + name.text();
        DocumentSymbol symbol = add(node, name, label,
                scope == NameContext.STRUCT ? SymbolKind.Constructor : SymbolKind.Function);
        if (symbol != null) {
            // The signature tells a function's methods apart.
            symbol.setDetail(oneLine(signature.text()));
            addChildren(symbol, node, NameContext.LOCAL);
        }
    }

    private void defineType(Node node, SymbolKind kind, NameContext inside) {
        TypeDefinition type = TypeDefinition.of(node);
        if (type != null) {
            define(node, type.name(), kind, inside);
        }
    }

    private void define(Node node, Node name, SymbolKind kind, NameContext inside) {
        DocumentSymbol symbol = add(node, name, name.text(), kind);
        if (symbol != null) {
            addChildren(symbol, node, inside);
        }
    }

    private void addChildren(DocumentSymbol symbol, Node node, NameContext inside) {
        Symbols children = new Symbols(text, depth + 1);
        children.visitAfterHead(node, inside);
        symbol.setChildren(children.found);
    }

    /** Adds a symbol, unless it is too deep or its name has yet to be typed. */
    private @Nullable DocumentSymbol add(Node node, Node name, String label, SymbolKind kind) {
        if (depth > DEEPEST || name.kind() == Kind.ERROR || label.isBlank()) {
            return null;
        }
        DocumentSymbol symbol = new DocumentSymbol(oneLine(label), kind,
                text.rangeOfOffsets(node.start(), node.end()),
                text.rangeOfOffsets(name.start(), name.end()), null, List.of());
        found.add(symbol);
        return symbol;
    }

    private static String oneLine(String source) {
        String line = source.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_LABEL
                ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL)) + "…";
    }
}
