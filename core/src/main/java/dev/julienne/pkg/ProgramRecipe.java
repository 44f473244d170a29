package dev.julienne.pkg;

import dev.julienne.outline.Outline;
import dev.julienne.store.FileView;
import dev.julienne.store.FingerprintedRecipe;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes the program that starts with a file. An outline takes each macro for what its name
 * suggests. Where linking shows that it is another, the file is outlined and linked once more.
 */
final class ProgramRecipe extends Reading.ReadingRecipe<Program>
        implements FingerprintedRecipe<Program> {
    ProgramRecipe(Reading reading) {
        super(reading);
    }

    @Override
    public String name() {
        return "program " + reading;
    }

    @Override
    public long fingerprint(Program program) {
        return OutlineFingerprints.of(program);
    }

    @Override
    public Program make(Path entry, FileView files) {
        Program draft = Linker.link(entry, file -> reading.outlines(), files);
        MacroResolver macros = new GlobalResolver(
                new NameCache(new SharedNames(name -> library(name, entry, files)), files), null,
                reading.macros()).macros;
        Map<Path, Recipe<Outline>> revised = new HashMap<>();
        for (Map.Entry<Path, Outline> file : draft.outlines.entrySet()) {
            List<Program.Placement> placements =
                    Objects.requireNonNull(draft.placements.get(file.getKey()));
            if (macros.changesOutline(file.getValue(), placements)) {
                revised.put(file.getKey(),
                        reading.under(macros.tableFor(file.getValue(), placements)).outlines());
            }
        }
        return revised.isEmpty() ? draft
                : Linker.link(entry, file -> revised.getOrDefault(file, reading.outlines()), files);
    }

    /** A package's source reads no other source here, or two that need each other would wait. */
    private JuliaModule library(String name, Path entry, FileView files) {
        Home home = Home.ofFile(entry, files);
        Path own = home.entry();
        if (own != null && !own.equals(entry) && name.equals(home.name())) {
            SourceModule module = files.shared(this, own).topModule();
            if (!module.isMain()) {
                return module;
            }
        }
        return Dependencies.withoutSource(name, home, files);
    }
}
