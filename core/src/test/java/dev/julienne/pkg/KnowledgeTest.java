package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.macro.Macros;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnowledgeTest {
    private static final Path ROOT = Path.of("/julienne-test").toAbsolutePath();
    private static final Reading READING = new Reading(Dialect.STANDARD, Macros.STANDARD);

    /** A package {@code P} with this body; the rest are pairs of a path and a text. */
    private static FileStore store(String body, String... others) {
        Map<Path, SourceText> texts = new HashMap<>();
        texts.put(ROOT.resolve("Project.toml"), SourceText.of("name = \"P\"\n"));
        texts.put(ROOT.resolve("src/P.jl"), SourceText.of("module P\n" + body + "\nend\n"));
        for (int i = 0; i < others.length; i += 2) {
            texts.put(ROOT.resolve(others[i]), SourceText.of(others[i + 1]));
        }
        return FileStore.ofDisk(Map.of()).with(texts);
    }

    private static PackageView view(FileView files, String file) {
        return PackageView.of(ROOT.resolve(file), READING, files, List.of());
    }

    private static PackageView view(String body) {
        return view(store(body).view(), "src/P.jl");
    }

    private static String word(Answer answer) {
        if (answer.isUnknown()) {
            return answer.isRemoteDoubt() ? "remote" : "unknown";
        }
        return answer.isYes() ? "yes" : "no";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loaf() = 1                                            | yes
            bun() = 1                                             | no
            @make Loaf                                            | unknown
            @make Pastry                                          | remote
            @make struct Pastry end                               | no
            macro make(x) esc(x) end; @make pastry() = 1          | no
            load(f) = include(f)                                  | remote
            load(f) = include(f); load(ARGS[1])                   | unknown
            __init__() = eval(ARGS[1])                            | unknown
            module Q end; Core.eval(Q, code)                      | no
            module Q; Core.eval(P, code); end                     | unknown
            @eval begin $code end                                 | unknown
            foreach(eval, codes)                                  | unknown
            run = Base.Fix1(Core.eval, @__MODULE__)               | unknown
            const M = @__MODULE__; Core.eval(M, code)             | unknown
            module Q; Core.eval(parentmodule(@__MODULE__), c) end | unknown
            d = Dict(:a => 1); d[k] = 2; for (n, _) in d @eval $n() = 1 end | unknown
            macro m(f) :(include($f)) end; @m "parts.jl"          | unknown
            macro m(n) :(using .$n) end; @m Parts                 | unknown
            macro m(c) :(eval($c)) end; @m code                   | unknown
            const load = include                                  | unknown
            """)
    void saysWhetherANameIsDefined(String body, String answer) {
        PackageView view = view(body);
        assertEquals(answer, word(view.knowledge().isDefined(view.packageModule(), "loaf")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(x) = 1                                                     | 1 | yes
            f(x) = 1; const g = f; g(x, y) = 2                           | 2 | yes
            f(x) = 1; module Q; import ..P: f as g; g(x, y) = 2; end     | 2 | yes
            f(x) = 1; (::typeof(f))(x, y) = 2                            | 1 | unknown
            f(x) = 1; const g = f; @make g                               | 1 | unknown
            f(x) = 1; module Q; include(path); end                       | 1 | remote
            f(x) = 1; for g in [f] eval(more(g)) end                     | 1 | unknown
            f(x) = 1; foreach(eval, codes)                               | 1 | remote
            f(x) = 1; run(code) = eval(code)                             | 1 | yes
            f(x) = 1; run(code) = eval(code); run(ARGS)                  | 1 | remote
            f(x) = 1; make(s) = :($s() = 1); eval(make(:g))              | 1 | yes
            f(x) = 1; for n in fieldnames(T) @eval $n(x, y) = 2 end      | 1 | remote
            const f = 1                                                  | 1 | no
            """)
    void saysWhetherAllMethodsAreKnown(String body, int declarations, String answer) {
        PackageView view = view(body);
        Global f = new Global(view.packageModule(), "f");
        assertEquals(declarations, view.declarationsOf(f).size());
        assertEquals(answer, word(view.knowledge().knowsMethodsOf(f)));
    }

    @ParameterizedTest
    @CsvSource({"using P; using Test, yes", "using P; using Plugin, remote"})
    void anotherPackageMayAddMethodsInATest(String imports, String answer) {
        PackageView view =
                view(store("f(x) = 1", "test/runtests.jl", imports).view(), "test/runtests.jl");
        assertEquals(answer,
                word(view.knowledge().knowsMethodsOf(new Global(view.packageModule(), "f"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            struct T; a; end                                    | yes     | yes
            Base.@kwdef struct T; a = 1; end                    | yes     | yes
            @make struct T; a; end                              | unknown | unknown
            struct T; @fields; end                              | unknown | yes
            if c; struct T; a; end; else; struct T; b; end; end | unknown | yes
            T() = 1; for name in (:T,) f(name) end              | no      | unknown
            """)
    void saysWhetherAllFieldsAndDocstringsAreKnown(String body, String fields, String docstrings) {
        PackageView view = view(body);
        Global type = new Global(view.packageModule(), "T");
        assertEquals(fields, word(view.knowledge().knowsFieldsOf(type)));
        assertEquals(docstrings, word(view.knowledge().knowsDocstringsOf(type)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a" @static if c; f() = 1; else; f() = 2; end | true
            "a" g, const f = g                            | true
            @static if c; f() = 1; end                    | false
            """)
    void followsADocstringToItsDefinition(String body, boolean isDocumented) {
        PackageView view = view(body);
        assertEquals(isDocumented, view.isDocumented(new Global(view.packageModule(), "f")));
    }

    @Test
    void aFunctionWithACapitalIsNotExtendedWithoutAnImport() {
        PackageView view = view("module Q; export F; F(x) = 1; end; using .Q; F(x, y) = 2");
        assertEquals("P.F", String.valueOf(view.lookup(view.packageModule(), "F").global()));
    }

    @Test
    void answersAlikeWhereverACycleOfExportsIsEntered() {
        String body = """
                module A; @reexport using ..B; end
                module B; @reexport using ..A, ..C; end
                module C; export x; x = 1; end
                module UsesA; using ..A; end
                module UsesB; using ..B; end
                """;
        for (List<String> order : List.of(List.of("UsesA", "UsesB"), List.of("UsesB", "UsesA"))) {
            PackageView view = view(body);
            for (String user : order) {
                Meaning meaning = view.lookup(view.packageModule(), List.of(user, "x"));
                assertEquals("P.C.x", String.valueOf(meaning.global()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"using Absent; using Dates; f() = 1, yes",
        "using Absent; f() = 1; using Dates, unknown"})
    void aLateUsingInAScriptMayNotBeWhereANameIsFrom(String script, String answer) {
        PackageView view = view(store("", "test/runtests.jl", script).view(), "test/runtests.jl");
        assertEquals(answer, word(view.lookupAt(0, "Date").answer()));
    }

    @Test
    void anExtensionMayDefineANameInItsPackage() {
        PackageView view = view(store("", "ext/E.jl", "module E; using P; @eval P f() = 1; end",
                "Project.toml", "name = \"P\"\n[extensions]\nE = \"W\"\n").view(), "src/P.jl");
        assertEquals("unknown", word(view.knowledge().isDefined(view.packageModule(), "f")));
    }

    @Test
    void resolvesANameOnceForAllFilesAndMakesEachRestOnWhatThatRead() {
        FileStore store = store("using Part\ninclude(\"a.jl\")", "src/a.jl", "",
                "Project.toml", "name = \"P\"\n[deps]\nPart = \"1\"\n",
                "lib/Part/Project.toml", "name = \"Part\"\n",
                "lib/Part/src/Part.jl", "module Part; export x; x = 1; end");
        Meaning first = view(store.view(), "src/P.jl").lookupAt("module P\nu".length(), "x");
        FileView files = store.view();
        assertTrue(first.isDefined());
        assertSame(first, view(files, "src/a.jl").lookupAt(0, "x"));
        Path part = ROOT.resolve("lib/Part/src/Part.jl");
        assertFalse(store.with(part, SourceText.of("module Part end"))
                .upholds(files.basis()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(x) = (y = g(x) + 2; y)                   | true
            f(x) = @inbounds sqrt(sum(g(x))) + g(2)    | true
            f(x, y) = g(x)                             | false
            f(x) = (global counter = g(x))             | false
            f(x) = g(x) + imported                     | false
            f(x) = g(x); pop!(LOAD_PATH)               | false
            """)
    void anEditWithinABodyLeavesOtherFilesAlone(String edited, boolean holds) {
        String rest = "\ng(x) = 1\n";
        FileStore store = store("import Q: imported\ninclude(\"a.jl\")\ninclude(\"b.jl\")",
                "src/a.jl", "f(x) = g(x)" + rest, "src/b.jl", "h() = f(1)");
        READING.introduceTo(store);
        FileView files = store.view();
        assertTrue(view(files, "src/b.jl").lookupAt(0, "f").isDefined());
        FileStore after = store.with(ROOT.resolve("src/a.jl"), SourceText.of(edited + rest));
        assertEquals(holds, after.upholds(files.basis().upToFingerprints()));
    }
}
