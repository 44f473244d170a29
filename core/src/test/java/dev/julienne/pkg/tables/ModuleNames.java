package dev.julienne.pkg.tables;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.syntax.NameCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The names of one module in one version of Julia. */
final class ModuleNames {
    final Set<String> exported = new TreeSet<>();
    final Set<String> markedPublic = new TreeSet<>();
    final Set<String> own = new TreeSet<>();
    final Set<String> imported = new TreeSet<>();
    /** Names that a macro or a build step may define. */
    final Set<String> guessed = new TreeSet<>();
    boolean isOpen;
    private final List<String> used = new ArrayList<>();
    private final Map<String, String> origins = new TreeMap<>();

    /** Adds what the source says. {@code fullName} may differ from what that calls the module. */
    void add(JuliaModule module, String fullName) {
        exported.addAll(module.exportedNames());
        module.publicNames().stream().filter(it -> !exported.contains(it))
                .forEach(markedPublic::add);
        for (Located<Imported> located : module.imports()) {
            Imported item = located.entry();
            String owner = fullName;
            for (int dot = 1; dot < item.dots() && owner.contains("."); dot++) {
                owner = owner.substring(0, owner.lastIndexOf('.'));
            }
            String first = item.path().get(0);
            boolean isAbsolute = item.dots() == 0 || first.equals("Base") || first.equals("Core")
                    || first.equals(owner);
            String origin = (isAbsolute ? "" : owner + ".") + String.join(".", item.path());
            imported.add(item.name());
            origins.put(item.name(), origin);
            if (item.form() == Imported.Form.USING_ALL) {
                used.add(origin);
            }
        }
        addGuesses(module);
        for (String name : module.names()) {
            for (Located<Declaration> located : module.declarations(name)) {
                Declaration declaration = located.entry();
                boolean onlyConstructs =
                        declaration.method() != null && Character.isUpperCase(name.charAt(0));
                (onlyConstructs ? guessed : own).add(name);
                if (!declaration.alias().isEmpty()) {
                    origins.put(name, String.join(".", declaration.alias()));
                }
            }
        }
    }

    /** {@code @flavor julia [...]} defines {@code Markdown.julia}. */
    private void addGuesses(JuliaModule module) {
        Program program = Objects.requireNonNull(module.program());
        for (Path file : program.files()) {
            for (Declaration declaration : program.outline(file).all(Declaration.class)) {
                if (declaration.origin() == Declaration.Origin.GUESSED
                        && NameCharacters.isName(declaration.name().replaceFirst("^@", ""))
                        && !module.declarations(declaration.name()).isEmpty()) {
                    guessed.add(declaration.name());
                }
            }
        }
    }

    /** Every name that works after the module's name and a dot. */
    Set<String> visible(Map<String, ModuleNames> modules) {
        Set<String> names = new TreeSet<>(own);
        names.addAll(imported);
        names.addAll(guessed);
        names.addAll(markedPublic);
        for (String origin : used) {
            ModuleNames source = modules.getOrDefault(origin, modules.get("Base." + origin));
            if (source != null) {
                names.addAll(source.exported);
            }
        }
        return names;
    }

    /** The names that stand for a module which is not a child of this one. */
    Map<String, String> aliases(Map<String, ModuleNames> modules) {
        Map<String, String> aliases = new TreeMap<>(origins);
        aliases.entrySet().removeIf(it -> !modules.containsKey(it.getValue())
                || modules.get(it.getValue().replaceAll("\\.[^.]*$", "")) == this
                        && it.getValue().endsWith("." + it.getKey()));
        return aliases;
    }
}
