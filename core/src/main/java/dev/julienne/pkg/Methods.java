package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Declaration.Sort;
import dev.julienne.pkg.Reason.Cause;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is declared of a global across the programs that one file can see. */
final class Methods {
    private final PackageView view;
    private final Map<Global, List<Located<Declaration>>> declarations = new HashMap<>();
    private final Map<Global, Answer> answers = new HashMap<>();

    Methods(PackageView view) {
        this.view = view;
    }

    /** By Julia's custom, a type has a capital and a function has none. */
    static boolean isNamedLikeType(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }

    private Set<Program> programs(Global global) {
        Set<Program> programs = new LinkedHashSet<>();
        Program owner = global.owner().program();
        if (owner != null) {
            programs.add(owner);
        }
        programs.addAll(view.ownPrograms());
        return programs;
    }

    List<Located<Declaration>> declarationsOf(Global global) {
        List<Located<Declaration>> found = declarations.get(global);
        if (found == null) {
            // The entry ends a cycle of aliases.
            declarations.put(global, List.of());
            List<Located<Declaration>> all = new ArrayList<>();
            for (Program program : programs(global)) {
                collect(global, global.name(), program, all);
                for (String name : program.importedAs(global.name())) {
                    collect(global, name, program, all);
                }
            }
            for (Global alias : aliasesOf(global)) {
                for (Located<Declaration> declaration : declarationsOf(alias)) {
                    if (declaration.entry().sort() == Sort.FUNCTION) {
                        all.add(declaration);
                    }
                }
            }
            found = List.copyOf(all);
            declarations.put(global, found);
        }
        return found;
    }

    private void collect(
            Global global, String name, Program program, List<Located<Declaration>> found) {
        for (Located<Declaration> candidate : program.declarationsNamed(name)) {
            if (global.equals(view.subjectOf(candidate))) {
                found.add(candidate);
            }
        }
    }

    /** Each {@code g} of {@code const g = f}. */
    private List<Global> aliasesOf(Global global) {
        List<Global> aliases = new ArrayList<>(0);
        for (Program program : programs(global)) {
            for (Located<Declaration> alias : program.aliasesOf(global.name())) {
                if (global.equals(view.lookup(alias.module(), alias.entry().alias()).global())) {
                    aliases.add(new Global(alias.module(), alias.entry().name()));
                }
            }
        }
        return aliases;
    }

    Answer areAllKnown(Global global) {
        Answer answer = answers.get(global);
        if (answer == null) {
            answer = global.owner() instanceof SourceModule owner ? judge(global, owner)
                    : Answer.NO;
            answers.put(global, answer);
        }
        return answer;
    }

    private Answer judge(Global global, SourceModule owner) {
        boolean isDefined = false;
        boolean isType = false;
        boolean isAlwaysOwn = false;
        Reason doubt = Reason.stronger(Doubts.ofImport(owner, global.name()), owner.mayBeChanged);
        for (Located<Declaration> located : declarationsOf(global)) {
            Sort sort = located.entry().sort();
            if (located.entry().origin() == Declaration.Origin.GUESSED) {
                doubt = Reason.stronger(doubt, Doubts.ofGuess(located));
            } else if (sort == Sort.VARIABLE || sort == Sort.CONSTANT || sort == Sort.MODULE) {
                return Answer.NO;
            }
            isType |= sort == Sort.TYPE;
            boolean defines = located.entry().definesName() && located.module().equals(owner);
            isDefined |= defines;
            isAlwaysOwn |= defines && located.entry().guard().alwaysRuns()
                    && located.reach().alwaysRuns();
        }
        if (!isDefined) {
            return Answer.NO;
        } else if (!isType && (isNamedLikeType(global.name()) || !isAlwaysOwn)) {
            // It may be a constructor for a type that a macro or a dependency defines, or stand in
            // for a function that they supply where its own definitions do not run.
            Meaning elsewhere = view.knowledge().meaningWithoutOwn(owner, global.name());
            doubt = Reason.stronger(doubt, elsewhere.reason());
        }
        doubt = Reason.stronger(doubt, mayBeExtended(global));
        doubt = Reason.stronger(doubt, view.includers().ofMethods(owner, global.name()));
        for (Global alias : aliasesOf(global)) {
            doubt = Reason.stronger(doubt, mayBeExtended(alias));
        }
        return Answer.yesUnless(Reason.stronger(doubt, mayBeExtendedByPackage(global, isType)));
    }

    private @Nullable Reason mayBeExtended(Global global) {
        Reason doubt = null;
        for (Program program : programs(global)) {
            for (Located<Declaration> namesake : program.declarationsNamed(global.name())) {
                if (namesake.entry().origin() == Declaration.Origin.GUESSED) {
                    doubt = Reason.stronger(doubt, Doubts.ofGuess(namesake));
                } else if (view.subjectOf(namesake) == null) {
                    return Reason.SPELLED;
                } else if (Doubts.mayImport((SourceModule) namesake.module(), global.name())) {
                    // A loop of imports may make that module's method one of this function.
                    doubt = Reason.stronger(doubt, Reason.EVAL);
                }
            }
            doubt = Reason.stronger(doubt, UnseenMethods.of(program, global.name()));
            for (SourceModule module : program.modules) {
                // A file of another module has to name the owner to add a method.
                if (module.unread != null && module.unread.cause() == Cause.UNREAD_FILE) {
                    doubt = Reason.stronger(doubt, module.unread.asRemote());
                }
            }
        }
        return doubt;
    }

    /**
     * A script or a test may load a package that builds on this one. The package's own
     * dependencies cannot, and neither can the standard library.
     */
    private @Nullable Reason mayBeExtendedByPackage(Global global, boolean isType) {
        ProjectFile project = view.home().project();
        if (view.program().equals(global.owner().program()) || view.role() == Role.SOURCE) {
            return null;
        }
        Reason doubt = view.role() == Role.UNKNOWN
                ? new Reason(Cause.NOT_INCLUDED, "", true) : null;
        for (String name : view.program().libraries) {
            boolean isBeneath = name.equals(view.home().name())
                    || StandardLibrary.module(name) != null
                    || (project != null && project.text("deps", name) != null);
            if (!isBeneath) {
                // Packages commonly give another's type a constructor for their own values.
                boolean isRemote = !isType && isUnlikelyToExtend(name, global.name());
                doubt = Reason.stronger(doubt, new Reason(Cause.DEPENDENCY, name, isRemote));
            }
        }
        return doubt;
    }

    /**
     * A widely used package is a general tool, and so is one that the tests fetch. Any other may be
     * a companion of this one.
     */
    private boolean isUnlikelyToExtend(String library, String function) {
        Program source = view.library(library).program();
        if (source != null) {
            return source.declarationsNamed(function).isEmpty();
        }
        return PackageIndex.named(library) != null
                || (view.role() == Role.TEST && !isInRepository(library));
    }

    private boolean isInRepository(String library) {
        Path root = view.home().root();
        return root != null && Stream.of(root, root.resolve("lib")).anyMatch(folder -> library
                .equals(view.homeOf(folder.resolve(library).resolve("Project.toml")).name()));
    }
}
