package dev.julienne.pkg;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Outline;
import dev.julienne.outline.internal.OutlineCodec;
import dev.julienne.pkg.internal.Handover;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.store.FingerprintedRecipe;
import dev.julienne.store.Recipe;
import dev.julienne.store.StoredRecipe;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.nio.file.Path;

/** The settings that decide how the files of a package are read. */
public final class Reading {
    private final Dialect dialect;
    private final Macros macros;
    private final Outlines outlines = new Outlines(this);
    private final ProgramRecipe programs = new ProgramRecipe(this);

    public Reading(Dialect dialect, Macros macros) {
        this.dialect = dialect;
        this.macros = macros;
    }

    Macros macros() {
        return macros;
    }

    Reading under(Macros table) {
        return new Reading(dialect, table);
    }

    /** Makes the outline of a file. */
    public Recipe<Outline> outlines() {
        return outlines;
    }

    /** Makes the program that starts with a file. */
    public Recipe<Program> programs() {
        return programs;
    }

    /** Lets a store make these again by name, to see whether a cached report still holds. */
    public void introduceTo(FileStore store) {
        store.introduce(outlines);
        store.introduce(programs);
        store.introduce(IncludeSearch.RECIPE);
    }

    @Override
    public String toString() {
        return dialect + " " + macros;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Reading that
                && dialect == that.dialect && macros.equals(that.macros);
    }

    @Override
    public int hashCode() {
        return dialect.name().hashCode() * 31 + macros.hashCode();
    }

    /** A recipe that equals another of its class with the same settings. */
    abstract static class ReadingRecipe<T> implements Recipe<T> {
        final Reading reading;

        ReadingRecipe(Reading reading) {
            this.reading = reading;
        }

        @Override
        public final boolean equals(Object other) {
            return other instanceof ReadingRecipe<?> that
                    && getClass() == that.getClass() && reading.equals(that.reading);
        }

        @Override
        public final int hashCode() {
            return getClass().hashCode();
        }
    }

    private static final class Outlines extends ReadingRecipe<Outline>
            implements StoredRecipe<Outline>, FingerprintedRecipe<Outline> {
        Outlines(Reading reading) {
            super(reading);
        }

        @Override
        public Outline make(Path file, FileView files) {
            SourceText text = files.text(file);
            if (text == null) {
                return Outline.UNREADABLE;
            }
            Handover.Parsed parsed =
                    Handover.of(files).read(file, text, reading.dialect, reading.macros);
            return Outline.of(parsed.tree(), parsed.scopes());
        }

        @Override
        public String name() {
            return "outline " + reading;
        }

        @Override
        public long fingerprint(Outline outline) {
            return OutlineFingerprints.of(outline);
        }

        @Override
        public byte[] encode(Outline outline) {
            return OutlineCodec.encode(outline);
        }

        @Override
        public Outline decode(byte[] bytes) {
            return OutlineCodec.decode(bytes);
        }
    }
}
