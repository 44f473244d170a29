package dev.julienne.pkg;

import dev.julienne.text.internal.toml.TomlException;
import java.nio.file.Path;

/** Why a project file or a manifest cannot be used. */
public record Fault(Path file, int line, int column, String cause) {
    static Fault of(Path file, TomlException invalid) {
        return new Fault(
                file, invalid.line(), invalid.column(), String.valueOf(invalid.getMessage()));
    }
}
