package dev.julienne.types.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Knowledge;

/**
 * What the macros around a type's definition leave of it.
 *
 * @param keepsDefinition whether its parameters, supertype, fields and constructors are as written
 */
record StructMacros(boolean keepsDefinition, boolean keepsFields, boolean addsKeywordConstructor) {
    static final StructMacros NONE = new StructMacros(true, true, false);

    static StructMacros of(Global global, TypeDeclaration type, Knowledge knowledge) {
        boolean keepsDefinition = true;
        boolean keepsFields = true;
        boolean addsKeywordConstructor = false;
        for (String name : type.macros()) {
            Macro macro = knowledge.macroIn(global.owner(), name);
            boolean isKeywordMacro = macro != null && macro.has(Trait.ADDS_KEYWORD_CONSTRUCTOR);
            boolean isTransparent = isKeywordMacro || (macro != null && leavesAlone(macro));
            addsKeywordConstructor |= isKeywordMacro;
            keepsDefinition &= isTransparent;
            keepsFields &= isTransparent || (macro != null && (macro.has(Trait.KEEPS_FIELDS)
                    || isEmittedAsWritten(global, name, knowledge)));
        }
        return new StructMacros(keepsDefinition, keepsFields, addsKeywordConstructor);
    }

    /** The body of a macro whose source is at hand may show that it only passes the struct on. */
    private static boolean isEmittedAsWritten(Global type, String macro, Knowledge knowledge) {
        Global source = knowledge.macroOf(type.owner(), macro).global();
        return source != null && source.owner().program() != null
                && knowledge.knowsFieldsOf(type).isYes();
    }

    private static boolean leavesAlone(Macro macro) {
        return macro.has(Trait.DOCUMENTS) || macro.has(Trait.TAKES_MODULE)
                || macro.has(Trait.DROPS_BRANCHES) || macro.has(Trait.TESTS);
    }
}
