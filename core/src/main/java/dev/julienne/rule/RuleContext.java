package dev.julienne.rule;

import dev.julienne.docs.Docstring;
import dev.julienne.macro.Macros;
import dev.julienne.manual.Manual;
import dev.julienne.outline.Outline;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.scope.Scopes;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.types.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One rule's view of one file. The engine implements it; it may gain methods. */
public interface RuleContext {
    SourceText source();

    /** The file's tree. If it has syntax errors, findings are shown but their fixes are not. */
    SyntaxTree tree();

    /** The file's docstrings, in source order. */
    List<Docstring> docstrings();

    /** What each macro does with its arguments: the standard table, and the configuration's. */
    default Macros macros() {
        return Macros.STANDARD;
    }

    /** What each name in the file refers to. Made on first use, and shared by all rules. */
    default Scopes scopes() {
        return memo(Scopes.class, () -> Scopes.of(tree(), macros()));
    }

    /** The package around this file: its modules, and what each global name means. */
    default PackageView pkg() {
        return memo(PackageView.class, () -> {
            Path file = file();
            Reading reading = new Reading(tree().dialect(), macros());
            return file != null ? PackageView.of(file, reading, files(), List.of())
                    : PackageView.of(Outline.of(tree(), scopes()), reading, files(), List.of());
        });
    }

    /** The types of the file's values, as far as declarations show them. */
    default Types types() {
        return memo(Types.class, () -> Types.of(scopes(), pkg()));
    }

    /** The manual of the package around this file: what its pages include, and where links lead. */
    default Manual manual() {
        return memo(Manual.class,
                () -> Manual.of(pkg(), new Reading(tree().dialect(), macros()), files()));
    }

    /**
     * The file's absolute path, or null for text that has no place. A rule that asks promises to
     * reach other files only through {@link #files} and {@link #parse}.
     */
    default @Nullable Path file() {
        Path path = path();
        return path == null ? null : path.toAbsolutePath().normalize();
    }

    /**
     * Other files, as the user sees them: in an editor, with unsaved edits. This file has the text
     * of {@link #source} there. The findings are renewed when an answer changes.
     */
    default FileView files() {
        Path file = file();
        return (file == null ? FileStore.ofDisk() : FileStore.ofDisk().with(file, source())).view();
    }

    /**
     * Like {@link #file}, for a rule that goes to the disk by itself. Nothing then knows what the
     * findings rest on, so they are not cached.
     */
    @Nullable Path path();

    /**
     * A fact about this file that is worked out once. Rules that name the same type share it, so
     * give each fact a type of its own.
     */
    default <T> T memo(Class<T> type, Supplier<? extends T> maker) {
        return maker.get();
    }

    /**
     * Parses another file, such as one that this file includes, with the same settings. Returns
     * null if it is not a readable regular file of a tolerable size.
     */
    @Nullable SyntaxTree parse(Path file);

    /** Whether a comment in any file suppresses this rule at an offset there. */
    default boolean isSuppressed(Path file, int offset) {
        return false;
    }

    /** Whether the text runs as at the REPL, where a top-level loop may assign a global. */
    default boolean isInteractive() {
        return false;
    }

    /** The most display columns that a line should take. */
    int lineLength();

    int indentWidth();

    /** What to end an added line with: {@code "\n"} or {@code "\r\n"}. */
    String newline();

    /** The configured value of one of {@link Rule#options}; empty if it is not set. */
    List<String> option(String name);

    /**
     * False if these bytes are fenced off or lie outside the lines that the user asked for. A fix
     * that touches such bytes is dropped, so only a rule with a choice of fixes needs to ask.
     */
    boolean mayEdit(int start, int end);

    void report(Finding finding);
}
