package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known from where one file stands. */
final class PackageKnowledge implements Knowledge {
    private static final int FEW_MISSING = 10;
    private static final int NAMES_PER_MISSING = 40;

    private final Map<JuliaModule, Boolean> unseenSources = new HashMap<>();
    private final PackageView view;
    private final GlobalResolver resolver;
    private final Methods methods;

    PackageKnowledge(PackageView view, GlobalResolver resolver, Methods methods) {
        this.resolver = resolver;
        this.view = view;
        this.methods = methods;
    }

    @Override
    public Answer isDefined(JuliaModule module, String name) {
        return view.lookup(module, name).answer();
    }

    @Override
    public Meaning meaningWithoutOwn(JuliaModule module, String name) {
        return module instanceof SourceModule source ? resolver.withoutOwn(source, name)
                : view.lookup(module, name);
    }

    @Override
    public Answer definesOwn(JuliaModule module, String name) {
        if (!(module instanceof SourceModule source)) {
            return notRead(module);
        } else if (source.defines(name)) {
            return Answer.YES;
        }
        return Answer.noUnless(source.declared.containsKey(name) ? Reason.SPELLED
                : Doubts.ofDefinition(source, name, resolver.macros));
    }

    @Override
    public Meaning macroOf(JuliaModule module, String spelling) {
        return view.lookup(module, MacroResolver.pathOf(spelling));
    }

    @Override
    public @Nullable Macro macroIn(JuliaModule module, String spelling) {
        return resolver.macros.resolve(module, spelling);
    }

    @Override
    public boolean occursInSource(String name) {
        for (Program program : view.sourcePrograms()) {
            if (program.uses.hasAny(name) || !program.declarationsNamed(name).isEmpty()
                    || !program.importsThrough(name).isEmpty()) {
                return true;
            }
            for (SourceModule module : program.modules) {
                if (module.publicNames.contains(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Answer isExported(JuliaModule module, String name) {
        return module.exportedNames().contains(name) ? Answer.YES
                : view.exportedBy(module, name).answer();
    }

    @Override
    public Answer isImported(JuliaModule module, String name) {
        if (!(module instanceof SourceModule source)) {
            return notRead(module);
        }
        return source.importedByName.containsKey(name) ? Answer.YES
                : Answer.noUnless(Doubts.ofImport(source, name));
    }

    @Override
    public Answer isUsed(JuliaModule module, String name) {
        if (!(module instanceof SourceModule source)) {
            return notRead(module);
        }
        return source.uses.has(name, Use.READ) || source.uses.has(name, Use.PROBED) ? Answer.YES
                : Answer.noUnless(Doubts.ofUse(source, name, resolver.macros));
    }

    private static Answer notRead(JuliaModule module) {
        return Answer.noUnless(new Reason(Reason.Cause.DEPENDENCY, module.fullName()));
    }

    @Override
    public Answer knowsMethodsOf(Global global) {
        return methods.areAllKnown(global);
    }

    @Override
    public Answer knowsExtensionsOf(String function, Global type) {
        if (!(type.owner() instanceof SourceModule owner)) {
            return Answer.NO;
        }
        Set<Program> programs = view.ownPrograms();
        programs.add(owner.program());
        Reason doubt =
                Reason.stronger(owner.unread, view.includers().ofMethods(owner, type.name()));
        for (Program program : programs) {
            doubt = Reason.stronger(
                    doubt, UnseenMethods.ofExtension(program, function, type.name(), this));
        }
        return Answer.yesUnless(doubt);
    }

    @Override
    public Answer knowsFieldsOf(Global type) {
        int definitions = 0;
        Reason doubt = null;
        for (Located<Declaration> located : type.owner().declarations(type.name())) {
            Declaration declaration = located.entry();
            boolean isGuessed = declaration.origin() == Declaration.Origin.GUESSED;
            if (declaration.sort() == Declaration.Sort.TYPE) {
                definitions++;
                TypeDeclaration written = declaration.type();
                if (isGuessed || written == null || !written.isFullyRead()) {
                    doubt = isGuessed ? Doubts.ofGuess(located) : Reason.SPELLED;
                }
            } else if (declaration.sort() != Declaration.Sort.FUNCTION && !isGuessed) {
                return Answer.NO;
            }
        }
        // Two definitions stand in the branches of a condition.
        return definitions == 0 ? Answer.NO
                : Answer.yesUnless(definitions > 1 ? Reason.SPELLED : doubt);
    }

    @Override
    public Answer knowsDocstringsOf(Global global) {
        if (!(global.owner() instanceof SourceModule owner)) {
            return Answer.NO;
        }
        String name = global.name();
        // `@eval @doc "..." $f` leaves no gap, but has the name in a list of symbols.
        Reason doubt = owner.program().uses(name, Use.SYMBOL) ? Reason.SPELLED : owner.unread;
        doubt = Reason.stronger(doubt, UnseenMethods.of(owner.program(), name));
        doubt = Reason.stronger(doubt, Doubts.ofComputedDocstring(owner, name));
        for (Program program : view.sourcePrograms()) {
            doubt = Reason.stronger(doubt, ofNamesakes(program.declarationsNamed(name)));
        }
        if (!owner.defines(name) && !owner.importedByName.containsKey(name)) {
            doubt = Reason.stronger(doubt, Doubts.ofDefinition(owner, name, resolver.macros));
        }
        return Answer.yesUnless(doubt);
    }

    private @Nullable Reason ofNamesakes(List<Located<Declaration>> namesakes) {
        for (Located<Declaration> namesake : namesakes) {
            if (namesake.entry().origin() == Declaration.Origin.GUESSED
                    || (namesake.entry().isDocumented() && view.subjectOf(namesake) == null)) {
                return Reason.SPELLED;
            }
        }
        return null;
    }

    @Override
    public Answer knowsExportsOf(JuliaModule module) {
        if (module instanceof SourceModule source) {
            return Answer.yesUnless(Doubts.ofExports(source));
        }
        if (!(module instanceof AbsentModule absent)) {
            return Answer.YES;
        }
        // Its list does not have what it passes on.
        return Answer.yesUnless(absent.reexports().isEmpty() ? absent.reason : absent.memberReason);
    }

    @Override
    public boolean hasUnseenSource(JuliaModule module) {
        return unseenSources.computeIfAbsent(module, this::readsManyMissingNames);
    }

    private boolean readsManyMissingNames(JuliaModule module) {
        int missing = 0;
        for (String name : view.usedNames(module)) {
            if (view.uses(module, name, Use.READ) && isDefined(module, name).isRemoteDoubt()) {
                missing++;
            }
        }
        return missing > FEW_MISSING + module.names().size() / NAMES_PER_MISSING;
    }

    @Override
    public Answer knowsFilesOf(JuliaModule module) {
        return module instanceof SourceModule source ? Answer.yesUnless(source.unread) : Answer.NO;
    }
}
