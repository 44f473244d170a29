package dev.julienne.macro;

/** A fact about a macro as a whole. Later releases may add traits. */
public enum Trait {
    /** Its value is that of its last argument, and it has no other use for that value. */
    PASSES_VALUE,
    /** It throws away the value of its last argument. */
    DROPS_VALUE,
    /** Its arguments may never run. */
    MAY_SKIP,
    /**
     * The former name of a trait.
     *
     * @deprecated use {@link #EVALUATES_PER_ITERATION}
     */
    @Deprecated
    TITLES_ROUNDS,
    /** It keeps one branch of a condition, and drops the others before names are resolved. */
    DROPS_BRANCHES,
    /** It logs a message, and the arguments after that under their names. */
    LOGS,
    /** Base's, and leaves a definition's body untouched, so a {@code return} may be added there. */
    KEEPS_BODY,
    /** {@code fmt} lays out the docstrings under it. Under a test's macro they may be its data. */
    FORMATS_DOCSTRINGS,
    /** It is one test, or with {@link #DROPS_VALUE} a set of tests. */
    TESTS,
    /** Before a {@code for} loop, its other arguments are evaluated in each iteration. */
    EVALUATES_PER_ITERATION,
    /** It throws unless its first argument holds: {@code @assert}. */
    ASSERTS,
    /** It attaches its first argument to its last as a docstring: {@code @doc}. */
    DOCUMENTS,
    /** The function under it gets the types of its arguments, and returns code. */
    GENERATOR,
    /** It asks the compiler for something, of the definition or the function that it stands by. */
    ANNOTATES,
    /** It says whether to inline a function, or since Julia 1.8 a call. */
    CONTROLS_INLINING,
    /** It fails or does nothing without code, so alone on its line it is a mistaken decorator. */
    NEEDS_CODE,
    /** The code under it runs only to be compiled: {@code @compile_workload}. */
    PRECOMPILES,
    /** It defines a type and then its members, all as constants: {@code @enum}. */
    ENUMERATES,
    /** It takes each name on the left of {@code =} from a property of the value on the right. */
    UNPACKS_PROPERTIES,
    /** A struct under it has exactly the written fields, whatever constructors it gains. */
    KEEPS_FIELDS,
    /** On a struct's field, it leaves that a field of the written name and type. */
    MARKS_FIELD,
    /** A struct under it gains one constructor, with a keyword for each field: {@code @kwdef}. */
    ADDS_KEYWORD_CONSTRUCTOR,
    /** Of two arguments, the first is the module in which the second runs: {@code @eval}. */
    TAKES_MODULE,
    /** Its last argument runs in {@code Main}, wherever the call stands: {@code @everywhere}. */
    RUNS_IN_MAIN,
    /** Its first argument names a package, which its last argument sees: {@code @require}. */
    LOADS_PACKAGE,
    /** It exports what the {@code using} under it brings. */
    REEXPORTS,
    /** It exports its first argument, unless its third is {@code false}: {@code @deprecate}. */
    EXPORTS_FIRST,
    /** It may export any name that its call spells. */
    MAY_EXPORT,
    /** It declares its arguments {@code public}. */
    MARKS_PUBLIC,
    /** It allows newer syntax on older Julia, such as {@code public a, b}: {@code @compat}. */
    BACKPORTS_SYNTAX,
    /** Its call stands for the one name that it defines, as {@code (@main)} does. */
    STANDS_FOR_NAME,
    /** Its value is the module around it. */
    OWN_MODULE,
    /** Its value is the path of its file. */
    OWN_FILE,
    /** Its value is the folder of its file. */
    OWN_FOLDER,
    /** Each {@code $x} in its literal is read, as in a plain string: {@code lazy"..."}. */
    INTERPOLATES,
    /** Its expansion includes a file. */
    INCLUDES,
    /** Its expansion has a {@code using} or an {@code eval}, so it may bring any name. */
    BRINGS_NAMES,
    /** Within its new module, the code runs in a local scope: {@code @safetestset}. */
    SCOPES_MODULE_BODY
}
