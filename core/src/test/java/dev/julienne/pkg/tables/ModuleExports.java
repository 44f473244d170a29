package dev.julienne.pkg.tables;

import dev.julienne.macro.Macro;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Wildcard;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one module of a package exports in any release, and what may export more. */
final class ModuleExports {
    /** A call whose result is not read off the source, and the names that it may make. */
    record Expansion(String callee, Wildcard names) {}

    private static final Macro OPAQUE = Macro.parse("unknown +* ~*");

    final Set<String> exported = new TreeSet<>();
    final Set<String> markedPublic = new TreeSet<>();
    /** The full names of the modules that it passes on, and of those that it only uses. */
    final Set<String> reexports = new TreeSet<>();
    final Set<String> usings = new TreeSet<>();
    /** All that it defines or imports by name, or that a macro may. */
    final Set<String> names = new TreeSet<>();
    /** Its own functions and macros. */
    final Set<String> defined = new HashSet<>();
    final Set<String> documented = new HashSet<>();
    final Set<Wildcard> computedExports = new HashSet<>();
    final Set<Wildcard> computedDefinitions = new HashSet<>();
    final Set<Expansion> expansions = new HashSet<>();
    final Map<String, Macro> macros = new TreeMap<>();
    /** The package that each macro is imported from by name. */
    final Map<String, String> macroOwners = new TreeMap<>();
    /** Where some of its code has not been read. */
    final Set<String> unread = new TreeSet<>();

    @SuppressWarnings("deprecation") // Gaps are kept from rules, but the index must record them.
    void add(JuliaModule module) {
        Program program = Objects.requireNonNull(module.program());
        exported.addAll(module.exportedNames());
        markedPublic.addAll(module.publicNames());
        names.addAll(module.names());
        module.imports().forEach(located -> addImport(located.entry(), module));
        for (Path file : program.files()) {
            addFile(file, module, program);
        }
        for (Gap gap : module.gaps()) {
            switch (gap.sort()) {
                case EXPORT -> computedExports.add(gap.names());
                case DEFINITION -> computedDefinitions.add(gap.names());
                case MACRO, HANDED_OVER -> expansions.add(new Expansion(
                        gap.subject().substring(gap.subject().lastIndexOf('.') + 1), gap.names()));
                default -> { }
            }
        }
    }

    void addAll(ModuleExports other) {
        exported.addAll(other.exported);
        markedPublic.addAll(other.markedPublic);
        reexports.addAll(other.reexports);
        usings.addAll(other.usings);
        names.addAll(other.names);
        defined.addAll(other.defined);
        documented.addAll(other.documented);
        computedExports.addAll(other.computedExports);
        computedDefinitions.addAll(other.computedDefinitions);
        expansions.addAll(other.expansions);
        other.macros.forEach((name, macro) -> macros.merge(name, macro, Macro::or));
        macroOwners.putAll(other.macroOwners);
        unread.addAll(other.unread);
    }

    /** Whether its {@code export} statements are all there is. */
    boolean isPlain() {
        return unread.isEmpty() && reexports.isEmpty() && computedExports.isEmpty();
    }

    String describeGaps(String fullName, Predicate<String> mayExport) {
        return fullName + " is incomplete. Unread: " + unread + "; computed exports: "
                + computedExports + "; computed definitions: " + computedDefinitions + "; calls: "
                + expansions.stream().map(Expansion::callee).distinct().filter(mayExport).toList();
    }

    private void addFile(Path file, JuliaModule module, Program program) {
        for (Inclusion inclusion : program.inclusionsIn(file)) {
            Path target = inclusion.target();
            boolean isUnread = inclusion.outcome() == Inclusion.Outcome.MISSING
                    || inclusion.outcome() == Inclusion.Outcome.NOT_FOLLOWED;
            if (isUnread && inclusion.call().module().equals(module)
                    && inclusion.call().entry().isIntoOwnModule() && !loadsNoExports(target)) {
                unread.add(file.getFileName() + " includes " + inclusion.call().entry().path());
            }
        }
        if (program.outline(file).sort() == Outline.Sort.BROKEN) {
            unread.add(file.getFileName() + " has a syntax error");
        }
        Set<String> declared = new HashSet<>();
        program.outline(file).all(Declaration.class).forEach(it -> declared.add(it.name()));
        for (String name : declared) {
            for (Located<Declaration> located : module.declarations(name)) {
                if (located.file().equals(file)) {
                    addDeclaration(located.entry(), program.outline(file).macros().get(name));
                }
            }
        }
    }

    /** Julia before 1.9 includes an extension, which is a module of its own. */
    private static boolean loadsNoExports(@Nullable Path target) {
        return target != null && target.toString().replace('\\', '/').contains("/ext/");
    }

    private void addDeclaration(Declaration declaration, @Nullable Macro body) {
        names.add(declaration.name());
        if (declaration.isDocumented()) {
            documented.add(declaration.name());
        }
        if (declaration.origin() != Declaration.Origin.GUESSED) {
            defined.add(declaration.name());
        }
        if (declaration.name().startsWith("@")) {
            boolean isRead = declaration.origin() == Declaration.Origin.WRITTEN;
            macros.merge(declaration.name(), isRead && body != null ? body : OPAQUE, Macro::or);
        }
    }

    private void addImport(Imported item, JuliaModule module) {
        String source = item.dots() == 0 ? String.join(".", item.path()) : relative(item, module);
        if (item.isReexported()) {
            exported.add(item.name());
        }
        if (item.form() == Imported.Form.USING_ALL) {
            (item.isReexported() ? reexports : usings).add(source);
        } else if (item.name().startsWith("@") && item.dots() == 0) {
            macroOwners.put(item.name(), item.path().get(0));
        }
    }

    /** {@code using ..A} names a submodule of the parent, or a package that the parent imports. */
    private static String relative(Imported item, JuliaModule module) {
        JuliaModule start = module;
        for (int dot = 1; dot < item.dots() && start.parent() != null; dot++) {
            start = Objects.requireNonNull(start.parent());
        }
        List<String> path = item.path();
        String first = path.get(0);
        boolean isInner = start.submodules().stream().anyMatch(it -> it.name().equals(first));
        String rest = String.join(".", first.equals(start.name()) && !isInner
                ? path.subList(1, path.size()) : path);
        if (start.isMain() || (!isInner && !first.equals(start.name()))) {
            return String.join(".", path);
        }
        return rest.isEmpty() ? start.fullName() : start.fullName() + "." + rest;
    }
}
