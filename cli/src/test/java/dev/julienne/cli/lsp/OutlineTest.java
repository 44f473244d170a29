package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class OutlineTest extends Session {
    @Test
    void symbolsNestAsTheDefinitionsDo() throws Exception {
        takeTrees();
        open("""
                module M
                const A, B = 1, 2
                limit::Int = 3
                limit += 1
                abstract type Shape{T} end
                Base.@kwdef mutable struct Box{T} <: Shape{T}
                    "The width."
                    w::T = 1
                    const h
                    Box() = new()
                end
                @enum Tint::UInt8 red green = 2
                "Show it."
                @inline function Base.show(io, b::Box{T})::Nothing where {T}
                    inner(y) = y
                    scratch = map(function (x) x end, b)
                end
                a ⊕ b = a
                function later end
                macro twice(x) :(hidden() = 1) end
                @static if VERSION > v"1" old() = 1 else fresh = 2 end
                @testset "boxes" begin
                    @test x ≈ 1 atol = 0.1
                end
                end
                """);
        assertEquals("Module M [Constant A, Constant B, Variable limit, Interface Shape,"
                + " Struct Box [Field w, Field h, Constructor Box],"
                + " Enum Tint [EnumMember red, EnumMember green],"
                + " Function Base.show [Function inner], Function ⊕, Function later,"
                + " Function @twice, Function old, Variable fresh, Namespace \"boxes\"]",
                describe(symbols().get(0).getRight()));
    }

    @Test
    void aSymbolHasItsPlacesAndSignatureDespiteASyntaxError() throws Exception {
        takeTrees();
        open("function 𝒻(a,\n        b)\nend\nstruct\n");
        DocumentSymbol symbol = symbols().get(0).getRight();
        assertEquals(1, symbols().size());
        assertEquals(range(0, 0, 2, 3), symbol.getRange());
        assertEquals(range(0, 9, 0, 11), symbol.getSelectionRange());
        assertEquals("𝒻(a, b)", symbol.getDetail());
    }

    @Test
    @SuppressWarnings("deprecation")
    void anEditorThatTakesNoTreeGetsAList() throws Exception {
        open("module M\nf() = 1\nend\n");
        SymbolInformation inner = symbols().get(1).getLeft();
        assertEquals(List.of("M", "f"), List.of(inner.getContainerName(), inner.getName()));
        assertEquals(range(1, 0, 1, 7), inner.getLocation().getRange());
    }

    @Test
    void foldsLeaveClosingLinesInView() throws Exception {
        open("""
                using A
                import B
                # one
                # two
                \"""
                Text.
                \"""
                function f(x)
                    if x # not a run
                        g(1,
                          2)
                    else
                        [
                            1,
                        ]
                    end
                end
                #=
                =#
                h() = 1
                """);
        assertEquals(List.of("0-1 imports", "2-3 comment", "4-5 comment", "7-15 null", "8-10 null",
                "9-10 null", "11-14 null", "12-13 null", "17-18 comment"), folds());
    }

    @Test
    void deepNestingOverflowsNoStack() throws Exception {
        takeTrees();
        open("function f()\n".repeat(900) + "a" + ".b".repeat(100_000) + "\nend".repeat(900));
        assertEquals(32, describe(symbols().get(0).getRight()).split("Function").length - 1);
        assertEquals(900, folds().size());
    }

    private void takeTrees() {
        DocumentSymbolCapabilities symbols = new DocumentSymbolCapabilities();
        symbols.setHierarchicalDocumentSymbolSupport(true);
        symbols.setSymbolKind(new SymbolKindCapabilities(List.of(SymbolKind.values())));
        capabilities.getTextDocument().setDocumentSymbol(symbols);
    }

    private List<Either<SymbolInformation, DocumentSymbol>> symbols() throws Exception {
        return await(service().documentSymbol(new DocumentSymbolParams(document)));
    }

    private List<String> folds() throws Exception {
        return await(service().foldingRange(new FoldingRangeRequestParams(document))).stream()
                .map(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
                .toList();
    }

    private static String describe(DocumentSymbol symbol) {
        List<String> children = symbol.getChildren().stream().map(OutlineTest::describe).toList();
        return symbol.getKind() + " " + symbol.getName()
                + (children.isEmpty() ? "" : " " + children);
    }
}
