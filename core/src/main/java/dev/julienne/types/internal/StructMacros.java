package dev.julienne.types.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.PackageView;

/**
 * What the macros around a type's definition leave of it.
 *
 * @param keepsDefinition whether its parameters, supertype, fields and constructors are as written
 */
record StructMacros(boolean keepsDefinition, boolean keepsFields, boolean addsKeywordConstructor) {
    static final StructMacros NONE = new StructMacros(true, true, false);

    static StructMacros of(Global global, TypeDeclaration type, PackageView view, Macros table) {
        boolean keepsDefinition = true;
        boolean keepsFields = true;
        boolean addsKeywordConstructor = false;
        for (String name : type.macros()) {
            Global source = view.knowledge().macroOf(global.owner(), name).global();
            boolean isOwn = source != null && view.ownPrograms().contains(source.owner().program());
            Macro macro = isOwn ? null : table.named(name.substring(name.indexOf('@')));
            boolean isKeywordMacro = macro != null && macro.has(Trait.ADDS_KEYWORD_CONSTRUCTOR);
            boolean isTransparent = isKeywordMacro || (macro != null && leavesAlone(macro));
            addsKeywordConstructor |= isKeywordMacro;
            keepsDefinition &= isTransparent;
            // The outline is sure of a struct only if its macro emits it as it is written.
            keepsFields &= isTransparent || (isOwn ? view.knowledge().knowsFieldsOf(global).isYes()
                    : macro != null && macro.has(Trait.KEEPS_FIELDS));
        }
        return new StructMacros(keepsDefinition, keepsFields, addsKeywordConstructor);
    }

    private static boolean leavesAlone(Macro macro) {
        return macro.has(Trait.DOCUMENTS) || macro.has(Trait.TAKES_MODULE)
                || macro.has(Trait.DROPS_BRANCHES) || macro.has(Trait.TESTS);
    }
}
