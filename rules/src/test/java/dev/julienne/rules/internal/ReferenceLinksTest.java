package dev.julienne.rules.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.rules.conventions.DocSeeAlso;
import dev.julienne.rules.rendering.DocLink;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceLinksTest {
    private static final String SOURCE = """
            module Shop
            "%s"
            bake(tray) = tray
            "Cool a tray."
            cool(tray) = tray
            "Wrap a loaf."
            wrap(loaf) = loaf
            end
            """;

    @Test
    void fixesLinkOnlyToWhatTheManualHas(@TempDir Path root) throws IOException {
        Files.createDirectories(root.resolve("src"));
        Files.createDirectories(root.resolve("docs/src"));
        Files.writeString(root.resolve("Project.toml"), "name = \"Shop\"\n");
        Files.writeString(root.resolve("docs/make.jl"), "using Documenter, Shop\nmakedocs()\n");
        Files.writeString(root.resolve("docs/src/index.md"), "```@docs\nShop.cool\n```\n");
        assertEquals(SOURCE.formatted("See [`cool`](@ref), [`wrap`] or [`slice`]."),
                fix(new DocLink(), root, "See [`cool`], [`wrap`] or [`slice`]."));
        assertEquals(SOURCE.formatted("See also [`cool`](@ref), `wrap`, `sum`."),
                fix(new DocSeeAlso(), root, "See also `cool`, `wrap`, `sum`."));
    }

    private static String fix(Rule rule, Path root, String docstring) throws IOException {
        Path file = Files.writeString(root.resolve("src/Shop.jl"), SOURCE.formatted(docstring));
        Engine engine = new Engine(
                RuleSet.of(rule), Settings.builder().select(List.of(rule.id())).build());
        Input input = Input.of(SourceText.of(Files.readString(file))).withPath(file);
        return engine.fix(input, Grade.WORDING).text().toString();
    }
}
