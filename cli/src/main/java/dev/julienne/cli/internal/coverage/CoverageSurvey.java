package dev.julienne.cli.internal.coverage;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Markdown;
import dev.julienne.engine.Settings;
import dev.julienne.manual.Manual;
import dev.julienne.manual.Presence;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Outline;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Home;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reading;
import dev.julienne.pkg.Reason;
import dev.julienne.rules.conventions.DocstringParts;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out a package's {@link Coverage}. */
public final class CoverageSurvey {
    private static final int PACKAGE_DEPTH = 3;

    private final Settings settings;
    private final FileView files;
    private final PackageView view;
    private final Manual manual;
    private final Map<Path, List<Docstring>> docstrings = new HashMap<>();

    private CoverageSurvey(Path entry, Reading reading, Settings settings, FileView files) {
        this.settings = settings;
        this.files = files;
        view = PackageView.of(entry, reading, files, List.of());
        manual = Manual.of(view, reading, files);
    }

    /** That of the package around a folder; null if there is none. */
    public static @Nullable Coverage of(Path folder, Settings settings, FileView files) {
        Reading reading = new Reading(settings.dialect(), settings.macros());
        Home home = homeOf(folder, reading, files);
        Path entry = home.entry();
        return entry == null ? null : new CoverageSurvey(entry, reading, settings, files)
                .run(String.valueOf(home.name()));
    }

    /** The roots of the packages in a folder, as {@code Name} or {@code lib/Name}. */
    public static List<Path> packagesBelow(Path folder, Settings settings, FileView files) {
        List<Path> roots = new ArrayList<>();
        addPackages(folder, PACKAGE_DEPTH, new Reading(settings.dialect(), settings.macros()),
                files, roots);
        return roots;
    }

    private static void addPackages(
            Path folder, int depth, Reading reading, FileView files, List<Path> roots) {
        for (String name : files.list(folder)) {
            Path inner = folder.resolve(name);
            if (name.startsWith(".") || !files.isFolder(inner)) {
                continue;
            }
            if (homeOf(inner, reading, files).entry() != null) {
                roots.add(inner);
            } else if (depth > 1) {
                addPackages(inner, depth - 1, reading, files, roots);
            }
        }
    }

    private static Home homeOf(Path folder, Reading reading, FileView files) {
        return PackageView.of(folder.resolve("any.md"), reading, files, List.of()).home();
    }

    private Coverage run(String name) {
        Map<String, List<Coverage.Name>> modules = new LinkedHashMap<>();
        List<String> partial = new ArrayList<>();
        Program source = view.sourcePrograms().get(0);
        for (JuliaModule module : source.modules()) {
            Map<String, Coverage.Name> names = new TreeMap<>();
            for (Located<Exported> export : module.exports()) {
                Coverage.Name measured = measure(export, source);
                if (measured != null) {
                    names.putIfAbsent(measured.name(), measured);
                }
            }
            if (hasComputedExports(module)) {
                partial.add(module.fullName());
            }
            if (!names.isEmpty()) {
                modules.put(module.fullName(), List.copyOf(names.values()));
            }
        }
        List<Path> unread = new ArrayList<>();
        for (Program program : view.sourcePrograms()) {
            program.files().stream()
                    .filter(file -> program.outline(file).sort() == Outline.Sort.BROKEN)
                    .forEach(unread::add);
        }
        return new Coverage(name, manual.folder() != null, modules, partial, unread);
    }

    private boolean hasComputedExports(JuliaModule module) {
        Reason doubt = view.knowledge().knowsExportsOf(module).reason();
        return doubt != null && doubt.cause() == Reason.Cause.EVAL;
    }

    /** Null for a name that is undefined, deprecated, or passed on from another package. */
    private Coverage.@Nullable Name measure(Located<Exported> export, Program source) {
        String name = export.entry().name();
        Meaning meaning = view.lookup(export.module(), name);
        Global global =
                Objects.requireNonNullElse(meaning.global(), new Global(export.module(), name));
        Reason reason = meaning.reason();
        List<Located<Declaration>> own = view.declarationsOf(global);
        List<Located<Declaration>> documented = documented(own);
        boolean mayBeImported = reason != null && reason.cause() == Reason.Cause.DEPENDENCY;
        boolean isForeign = mayBeImported || !source.equals(global.owner().program());
        // Only `@deprecate` defines and exports a name in one place.
        boolean isDeprecated = own.stream().anyMatch(it -> it.file().equals(export.file())
                && it.entry().place().equals(export.entry().place()));
        if (meaning.isUndefined() || isDeprecated || (isForeign && documented.isEmpty())) {
            return null;
        }
        Global shown = documented.isEmpty() ? originalOf(global, own) : global;
        documented = documented(view.declarationsOf(shown));
        boolean isAliasOfForeign = !shown.equals(global) && !source.equals(shown.owner().program());
        boolean isUnseen = isAliasOfForeign
                || own.stream().allMatch(it -> it.entry().origin() == Declaration.Origin.GUESSED);
        Presence otherwise = documented.isEmpty() && isUnseen ? Presence.POSSIBLE : Presence.ABSENT;
        Map<Aspect, Presence> has = new EnumMap<>(Aspect.class);
        has.put(Aspect.DOCSTRING, documented.isEmpty() ? otherwise : Presence.PRESENT);
        has.put(Aspect.SIGNATURE,
                documented.stream().anyMatch(it -> DocstringParts.hasTemplate(it, view))
                        ? Presence.PRESENT
                        : anyHas(documented, DocstringParts::hasSignature, otherwise));
        has.put(Aspect.EXAMPLE, anyHas(documented, DocstringParts::hasExample, otherwise));
        has.put(Aspect.MANUAL, documented.isEmpty() && !isUnseen ? Presence.ABSENT
                : manual.includes(global).or(manual.includes(shown)));
        Located<?> place = own.isEmpty() ? export : own.get(0);
        return new Coverage.Name(name, global, place.file(), place.entry().place().line(), has);
    }

    /** Help for {@code const A = B} shows the docstring of {@code B}. */
    private Global originalOf(Global global, List<Located<Declaration>> declarations) {
        for (Located<Declaration> declaration : declarations) {
            List<String> alias = declaration.entry().alias();
            Global original =
                    alias.isEmpty() ? null : view.lookup(declaration.module(), alias).global();
            if (original != null) {
                return original;
            }
        }
        return global;
    }

    private static List<Located<Declaration>> documented(List<Located<Declaration>> all) {
        return all.stream().filter(it -> it.entry().isDocumented()).toList();
    }

    private Presence anyHas(
            List<Located<Declaration>> documented, Predicate<Docstring> part, Presence otherwise) {
        Presence presence = otherwise;
        for (Located<Declaration> declaration : documented) {
            Docstring docstring = docstringOn(declaration);
            try {
                presence = presence.or(docstring == null ? Presence.POSSIBLE
                        : part.test(docstring) ? Presence.PRESENT : Presence.ABSENT);
            } catch (Markdown.NestingException e) {
                presence = presence.or(Presence.POSSIBLE);
            }
        }
        return presence;
    }

    /** Null if it is computed, as in {@code @doc (@doc f) g}. */
    private @Nullable Docstring docstringOn(Located<Declaration> declaration) {
        int offset = declaration.entry().place().start();
        Docstring innermost = null;
        for (Docstring docstring : docstrings.computeIfAbsent(declaration.file(), this::read)) {
            boolean isOwnModule = docstring.target().kind() != Kind.MODULE
                    || declaration.entry().sort() == Declaration.Sort.MODULE;
            if (isOwnModule && docstring.target().start() <= offset
                    && offset < docstring.target().end()) {
                innermost = docstring;
            }
        }
        return innermost;
    }

    private List<Docstring> read(Path file) {
        SourceText text = files.text(file);
        return text == null ? List.of()
                : Docstring.findAll(SyntaxTree.parse(text, settings.dialect()), settings.macros());
    }
}
