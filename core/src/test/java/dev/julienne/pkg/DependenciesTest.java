package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependenciesTest {
    private static final Path ROOT = Path.of("/julienne-test").toAbsolutePath();
    private static final String COLORS = "Colors = \"5ae59095-9a9b-59fe-a467-6f913c188581\"\n";

    private final Map<Path, SourceText> texts = new HashMap<>();

    private void file(String path, String text) {
        texts.put(ROOT.resolve(path), SourceText.of(text));
    }

    /** A package in a folder, which exports the folder's name. */
    private void source(String name, String folder) {
        file(folder + "/Project.toml", "name = \"" + name + "\"");
        file(folder + "/src/" + name + ".jl", "module " + name + "\nexport " + folder + "\nend");
    }

    private void manifest(String path, String folderOfDep) {
        file(path, "[[deps.Dep]]\npath = \"" + folderOfDep + "\"\n");
    }

    /** What {@code import name} loads in the package {@code app/P}. */
    private JuliaModule library(String project, String name) {
        file("app/P/Project.toml", "name = \"P\"\n" + project);
        file("app/P/src/P.jl", "module P end");
        return PackageView.of(ROOT.resolve("app/P/src/P.jl"),
                new Reading(Dialect.STANDARD, Macros.STANDARD),
                FileStore.ofDisk(Map.of()).with(texts).view(), List.of()).library(name);
    }

    @ParameterizedTest
    @CsvSource({
        "Manifest-v1.11.toml,      Manifest.toml",
        "Manifest-v1.11.toml,      Manifest-v1.9.toml",
        "Manifest-v1.11.toml,      JuliaManifest.toml",
        "JuliaManifest-v1.11.toml, Manifest-v1.11.toml",
        "JuliaManifest.toml,       Manifest.toml",
        "Manifest.toml,            Manifest-v1.11.backup.toml"})
    void prefersAManifestAsJuliaDoes(String winner, String loser) {
        source("Dep", "right");
        source("Dep", "wrong");
        manifest("app/P/" + winner, "../../right");
        manifest("app/P/" + loser, "../../wrong");
        assertEquals(Set.of("right"), library("", "Dep").exportedNames());
    }

    @Test
    void takesTheManifestOfTheOutermostWorkspace() {
        source("Dep", "right");
        source("Dep", "wrong");
        file("Project.toml", "[workspace]\nprojects = [\"app\"]");
        file("app/Project.toml", "[workspace]\nprojects = [\"P\"]");
        manifest("Manifest.toml", "right");
        manifest("app/Manifest.toml", "../wrong");
        manifest("app/P/Manifest.toml", "../../wrong");
        assertEquals(Set.of("right"), library("", "Dep").exportedNames());
    }

    @Test
    void keepsItsOwnManifestOutsideAWorkspace() {
        source("Dep", "right");
        source("Dep", "wrong");
        file("Project.toml", "[workspace]\nprojects = [\"other\"]");
        manifest("Manifest.toml", "wrong");
        manifest("app/P/Manifest.toml", "../../right");
        assertEquals(Set.of("right"), library("", "Dep").exportedNames());
    }

    @Test
    void takesTheManifestThatTheProjectNames() {
        source("Dep", "right");
        source("Dep", "wrong");
        manifest("locks/P.toml", "../right");
        manifest("app/P/Manifest.toml", "../../wrong");
        assertEquals(Set.of("right"),
                library("manifest = \"../../locks/P.toml\"", "Dep").exportedNames());
    }

    @Test
    void followsThePathOfADependencysProject() {
        file("dep/Project.toml", "name = \"Dep\"\npath = \"main.jl\"");
        file("dep/main.jl", "module Dep\nexport moved\nend");
        manifest("app/P/Manifest.toml", "../../dep");
        assertEquals(Set.of("moved"), library("", "Dep").exportedNames());
    }

    @Test
    void findsAnotherMemberOfTheWorkspace() {
        source("Dep", "member");
        file("Project.toml", "[workspace]\nprojects = [\"app/P\", \"member\"]");
        assertEquals(Set.of("member"), library("[deps]\nDep = \"1\"", "Dep").exportedNames());
    }

    @Test
    void takesFromTheIndexWhatIsNotInstalled() {
        AbsentModule colors = (AbsentModule) library("[deps]\n" + COLORS, "Colors");
        assertTrue(colors.exportedNames().contains("colordiff"));
        assertEquals(List.of("ColorTypes"), colors.reexports());
        assertTrue(colors.reasonFor("paint").isRemote());
        assertFalse(colors.memberReason.isRemote());
    }

    @Test
    void prefersASourceToTheIndex() {
        source("Colors", "fork");
        assertEquals(Set.of("fork"), library("[deps]\n" + COLORS
                + "[sources]\nColors = {path = \"../../fork\"}", "Colors").exportedNames());
    }

    @Test
    void tellsPackagesOfOneNameApartByUuid() {
        assertEquals(Set.of(), library("[deps]\nColors = \"00000000-0000-4000-8000-000000000001\"",
                "Colors").exportedNames());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [compat]\\nColors = "0.12, 0.13"           | true
            [compat]\\nColors = "0.3 - 0.12"           | true
            [compat]\\nColors = "0.12, 70"             | false
            [compat]\\nColors = "0.3"                  | false
            [sources]\\nColors = {url = "https://x.y"} | false
            """)
    void speaksOnlyForTheReleasesThatItHas(String rest, boolean isComplete) {
        AbsentModule colors =
                (AbsentModule) library("[deps]\n" + COLORS + rest.replace("\\n", "\n"), "Colors");
        assertEquals(isComplete, colors.reasonFor("paint").isRemote());
    }

    @Test
    void readsEachKindOfRow() {
        AbsentModule module = AbsentModule.indexed("A", IndexedModule.read("""
                module A
                exported f @unpack
                public g
                perhaps h get_*
                macro @m evaluate +it
                from @unpack UnPack
                module A.B
                open
                """), true);
        assertEquals(Set.of("f", "@unpack", "g"), module.publicNames());
        assertFalse(module.reason.isRemote());
        assertEquals(List.of(false, false, true), List.of("h", "get_x", "other").stream()
                .map(name -> module.reasonFor(name).isRemote()).toList());
        assertTrue(Objects.requireNonNull(module.macro("@m")).mayDefine("it"));
        assertTrue(Objects.requireNonNull(module.macro("@unpack")).has(Trait.UNPACKS_PROPERTIES));
        assertFalse(Objects.requireNonNull(module.submodule("B")).reasonFor("x").isRemote());
    }

    @Test
    void shipsAReadableTableForEachPackage() {
        List<String> lines = TableFiles.read("index/packages.txt").lines().toList();
        long size = 0;
        for (String line : lines) {
            String name = line.substring(0, line.indexOf(' '));
            String table = TableFiles.read("index/" + name + ".txt");
            size += table.length();
            AbsentModule module = (AbsentModule) library("", name);
            assertEquals(table.split("\nmodule ")[0].contains("\nexported "),
                    !module.exportedNames().isEmpty(), name);
            module.publicNames().forEach(module::macro);
        }
        assertTrue(lines.size() >= 200, "packages: " + lines.size());
        assertTrue(size < 900_000, "characters: " + size);
    }
}
