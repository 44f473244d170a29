package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import org.jspecify.annotations.Nullable;

/**
 * The one judge of doubt: how much of a module or a global the source shows. {@link
 * PackageView#knowledge} gives it; it may gain methods.
 */
public interface Knowledge {
    /** Whether a global name, with a macro's {@code @}, is defined or visible in a module. */
    Answer isDefined(JuliaModule module, String name);

    /** What the name would mean in a module that did not declare it itself. */
    Meaning meaningWithoutOwn(JuliaModule module, String name);

    /** Whether a module defines the name itself, which hides what Base or a {@code using} has. */
    Answer definesOwn(JuliaModule module, String name);

    /** Which macro a call means that is spelled as {@code @m} or {@code A.@m}. */
    Meaning macroOf(JuliaModule module, String spelling);

    /** What that macro does; null if that is not known. */
    @Nullable
    Macro macroIn(JuliaModule module, String spelling);

    /** Whether the package's source has the name anywhere: read, quoted, declared or exported. */
    boolean occursInSource(String name);

    /** Whether {@code using module} brings the name. */
    Answer isExported(JuliaModule module, String name);

    /** Whether the module imports it by name, so that a method there may extend another's. */
    Answer isImported(JuliaModule module, String name);

    /** Whether the module's own code reads the name or tests for it. */
    Answer isUsed(JuliaModule module, String name);

    /**
     * Whether {@link PackageView#declarationsOf} has every method of a function or a macro, or
     * every written constructor of a type. No for a variable, and for what is not read from source.
     * A method such as {@code (::Type{T})(x) where {T <: Super}} is declared under {@code Type}.
     */
    Answer knowsMethodsOf(Global global);

    /**
     * Whether the declarations of a name such as {@code getproperty} show every method that the
     * source gives another module's function for a type.
     */
    Answer knowsExtensionsOf(String function, Global type);

    /** Whether a type has one definition, whose text shows all its fields. No if it is no type. */
    Answer knowsFieldsOf(Global type);

    /**
     * Whether {@link PackageView#declarationsOf} has every docstring that the package gives it. The
     * owner need not define the name. No if the owner is not read from source.
     */
    Answer knowsDocstringsOf(Global global);

    /** Whether its {@code export} statements show all that it exports of its own. */
    Answer knowsExportsOf(JuliaModule module);

    /**
     * Whether the module reads so many names that only a {@linkplain Reason#isRemote remote} doubt
     * explains, that the doubt must be real.
     */
    boolean hasUnseenSource(JuliaModule module);

    /** Whether every file of the module has been read. No if it is not read from source. */
    Answer knowsFilesOf(JuliaModule module);
}
