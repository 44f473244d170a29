package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.macro.Macros;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageViewTest {
    private static final Path ROOT = Path.of("/julienne-test").toAbsolutePath();

    /** The view from {@code src/P.jl}; the rest are pairs of a path and a text. */
    private static PackageView view(String project, String body, String... others) {
        Map<Path, SourceText> texts = new HashMap<>();
        texts.put(ROOT.resolve("Project.toml"), SourceText.of("name = \"P\"\n" + project));
        texts.put(ROOT.resolve("src/P.jl"), SourceText.of("module P\n" + body + "\nend\n"));
        for (int i = 0; i < others.length; i += 2) {
            texts.put(ROOT.resolve(others[i]), SourceText.of(others[i + 1]));
        }
        return PackageView.of(ROOT.resolve("src/P.jl"),
                new Reading(Dialect.STANDARD, Macros.STANDARD),
                FileStore.ofDisk(Map.of()).with(texts).view(), List.of());
    }

    private static Meaning meaning(PackageView view, String path) {
        return view.lookup(view.packageModule(), List.of(path.split("\\.")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import Base: show; show(x) = 1               | show          | Base.show
            show(x) = 1                                  | show          | P.show
            Int(x::A) = 1                                | Int           | Core.Int
            using LinearAlgebra                          | adjoint       | Base.adjoint
            using LinearAlgebra: BLAS as B               | B.gemm        | LinearAlgebra.BLAS.gemm
            const It = Base.Iterators                    | It.map        | Base.Iterators.map
            import Absent: f                             | f             | Absent.f
            module A; export f; f() = 1; end; using .A   | f             | P.A.f
            module A; import ..P: g; end; g() = 1        | A.g           | P.g
            struct T end; using ..P: T                   | T             | P.T
            """)
    void tracesANameToItsOwner(String body, String path, String owner) {
        Meaning meaning = meaning(view("", body), path);
        assertTrue(meaning.isDefined());
        assertEquals(owner, String.valueOf(meaning.global()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            using Absent                      | DEPENDENCY
            @unknown y                        | MACRO
            @unknown x                        | SPELLED
            eval(code)                        | EVAL
            include(path)                     | UNREAD_FILE
            include("broken.jl")              | UNREAD_FILE
            f() = @isdefined x                | SPELLED
            """)
    void saysWhyANameIsUnknown(String body, Reason.Cause cause) {
        assertEquals(cause, meaning(view("", body, "src/broken.jl", "f("), "x").reason().cause());
    }

    @Test
    void keepsDoubtToItsModule() {
        PackageView view = view("", "module A; using Absent; include(path); end");
        assertTrue(meaning(view, "x").isUndefined());
        assertTrue(meaning(view, "A.x").isUnknown());
    }

    @Test
    void endsOnCyclesOfImportsAndAliases() {
        PackageView view = view("", """
                module A; @reexport using ..B; import ..B: x; end
                module B; @reexport using ..A; import ..A: x; end
                using .A
                const C = D
                const D = C
                """);
        assertTrue(meaning(view, "y").isUndefined());
        assertTrue(meaning(view, "A.x").isDefined());
        assertTrue(meaning(view, "C.x").isUnknown());
    }

    @Test
    void gathersMethodsFromExtensions() {
        PackageView view = view("[extensions]\nE = \"W\"\n", "f(x) = 1\ng(x) = 1\n@forward A.b g",
                "ext/E.jl", "module E\nimport P\nP.f(x, y) = 2\nend");
        Global f = meaning(view, "f").global();
        assertEquals(2, view.declarationsOf(f).size());
        assertTrue(view.knowledge().knowsMethodsOf(f).isYes());
        assertTrue(view.knowledge().knowsMethodsOf(meaning(view, "g").global()).isUnknown());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.10            | 10
            ^1.6.7, ~1.9    | 6
            >= 1.8          | 8
            1.7 - 1.11      | 7
            1               | 0
            0.7, 1.3        | 0
            soon            | -1
            """)
    void readsTheOldestJulia(String bounds, int minor) {
        assertEquals(minor, view("[compat]\njulia = \"" + bounds + "\"\n", "").oldestJulia());
    }

    @Test
    void computesTheSlugThatJuliaDoes() {
        assertEquals("aqsx3", Depot.slug("7876af07-990d-54b4-ab0e-23690620f79a",
                "46e44e869b4d90b96bd8ed1fdcf32244fddfb6cc"));
    }

    @Test
    void knowsSinceWhenBaseHasAName() {
        JuliaModule base = StandardLibrary.base();
        assertEquals(List.of(6, 7, 8, 9, 10, 11, 12, -1), List.of("length", "keepat!", "allequal",
                "stack", "tanpi", "logrange", "OncePerProcess", "nothing_of_the_kind").stream()
                .map(name -> StandardLibrary.exportedSince(base, name)).toList());
        for (String library : StandardLibrary.libraries()) {
            assertFalse(StandardLibrary.module(library).names().isEmpty(), library);
        }
    }
}
