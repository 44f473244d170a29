package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows an {@code @ref} to the docstring of a binding. */
final class BindingLinks {
    private static final String UNSEEN_BLOCK =
            "The build fails unless a block that is not at hand includes such a name";

    private final @Nullable ManualSite site;
    private final PackageView view;
    private final NearestNames names;

    BindingLinks(@Nullable ManualSite site, PackageView view) {
        this.site = site;
        this.view = view;
        names = new NearestNames(view, site);
    }

    /** @param code the target as it is written */
    @Nullable Defect check(String code, DocTarget target, JuliaModule module, Presence shown) {
        if (site == null || shown == Presence.ABSENT) {
            return anywhere(target, module);
        }
        Defect defect = inManual(code, target, module, site);
        // Whatever text the link is in, it cannot lead to a docstring that does not exist.
        return shown == Presence.PRESENT || defect == null || defect.cause() == Cause.UNDOCUMENTED
                ? defect : anywhere(target, module);
    }

    /** Outside the manual a link need only name something, in this module or another. */
    private @Nullable Defect anywhere(DocTarget target, JuliaModule module) {
        List<String> path = target.path();
        Meaning meaning = view.lookup(module, path);
        boolean hasEntry = site != null && !site.included.entriesNamed(target.name()).isEmpty();
        boolean isInOtherPackage = path.size() > 1 && !view.lookup(module, path.get(0)).isDefined();
        if (meaning.isLikelyDefined() || hasEntry || isInOtherPackage) {
            return null;
        }
        for (Program program : view.ownPrograms()) {
            if (!program.declarationsNamed(target.name()).isEmpty()) {
                return null;
            }
        }
        boolean isSure = meaning.isUndefined() && (site == null || !site.scripts.resolvesLinks);
        return isSure || names.meantBy(module, path, meaning) != null
                ? names.undefined(module, path) : null;
    }

    private @Nullable Defect inManual(
            String code, DocTarget target, JuliaModule module, ManualSite manual) {
        Meaning meaning = view.lookup(module, target.path());
        Defect ofTypes = null;
        if (leadsSomewhere(target, meaning, manual)) {
            ofTypes = SignatureTypes.firstUndefined(target, module, view, names);
            if (ofTypes == null || manual.scripts.resolvesLinks) {
                return null;
            }
        }
        Meaning inMain = view.lookup(manual.main, target.path());
        if (!module.equals(manual.main) && startsWithItsModule(code, target, inMain)) {
            if (leadsSomewhere(target, inMain, manual)) {
                return SignatureTypes.firstUndefined(target, manual.main, view, names) == null
                        ? null : SignatureTypes.firstUndefined(target, module, view, names);
            } else if (!meaning.isDefined() && !inMain.isLikelyUndefined()) {
                meaning = inMain;
            }
        }
        return ofTypes != null ? ofTypes : notIncluded(target, module, meaning, manual);
    }

    /** Only then is Main tried too. It is the text that counts, so {@code OvenTray} will do. */
    private boolean startsWithItsModule(String code, DocTarget target, Meaning inMain) {
        Global global = inMain.global();
        if (global == null || !inMain.isDefined() || global.owner().program() == null) {
            // The owner is not known, or is known only by a module that passes the name on.
            return target.path().size() > 1 || view.moduleOf(inMain) != null;
        }
        JuliaModule named = view.moduleOf(inMain);
        return code.startsWith((named != null ? named : global.owner()).fullName());
    }

    private static boolean leadsSomewhere(DocTarget target, Meaning meaning, ManualSite manual) {
        Global global = meaning.global();
        String name = global == null ? target.name() : global.name();
        boolean isLikelyUndefined = meaning.isLikelyUndefined() && global == null;
        if (meaning.isUndefined() || (isLikelyUndefined && !isEntryInDoubtToo(name, manual))) {
            return false;
        }
        return manual.included.ofBinding(meaning.isDefined() ? global : null, name)
                != Presence.ABSENT;
    }

    /** An entry for a name that is only guessed to be undefined is reported itself. */
    private static boolean isEntryInDoubtToo(String name, ManualSite manual) {
        for (DocsEntry entry : manual.included.entriesNamed(name)) {
            Global global = entry.global();
            if (global == null || global.owner().program() == null) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Defect notIncluded(
            DocTarget target, JuliaModule module, Meaning meaning, ManualSite manual) {
        Global global = meaning.global();
        if (global != null && meaning.isDefined() && WrittenDocstrings.areUnwritten(global, view)) {
            Defect undocumented = new Defect(Cause.UNDOCUMENTED, target.spelling(), null);
            Answer known = view.knowledge().knowsDocstringsOf(global);
            Reason reason = known.reason();
            if (known.isYes()) {
                return undocumented;
            } else if (reason != null && reason.cause() == Reason.Cause.EVAL) {
                // An `eval` mostly documents what it defines, and no list has this name.
                return undocumented.unless("The build fails unless an `eval` writes one");
            }
        }
        Answer doubt = WrittenDocstrings.doubtIn(manual.included.autoModules, target.name(), view);
        boolean mayBeIncluded =
                manual.hasUnseenBlocksFor(global) || (doubt != null && !doubt.isRemoteDoubt());
        if (manual.scripts.resolvesLinks || (mayBeIncluded && !meaning.isLikelyUndefined())) {
            return names.meantBy(module, target.path(), meaning) == null ? null
                    : names.undefined(module, target.path()).unless(UNSEEN_BLOCK);
        }
        Defect defect = describe(target, module, meaning, manual);
        if (!meaning.isUnknown() || (!mayBeIncluded && doubt == null)) {
            // A macro that defines a name out of sight does not document one that is in sight.
            return defect;
        }
        return defect.withDoubt(
                doubt == null || meaning.isLikelyUndefined() ? meaning.reason() : doubt.reason());
    }

    private Defect describe(
            DocTarget target, JuliaModule module, Meaning meaning, ManualSite manual) {
        Global global = meaning.global();
        Global namesake = WrittenDocstrings.namesake(target.name(), view);
        if (namesake != null && !meaning.isLikelyDefined()
                && manual.included.ofBinding(namesake, target.name()) != Presence.ABSENT) {
            return new Defect(Cause.OUT_OF_SCOPE, target.spelling(),
                    GlobalNames.fullName(namesake));
        } else if (global == null && namesake == null && (meaning.isLikelyUndefined()
                || names.meantBy(module, target.path(), meaning) != null)) {
            return names.undefined(module, target.path());
        }
        return new Defect(Cause.NOT_INCLUDED, target.spelling(),
                global != null && global.owner().isStandard() ? global.owner().fullName() : null);
    }
}
