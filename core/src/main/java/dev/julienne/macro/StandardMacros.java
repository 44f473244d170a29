package dev.julienne.macro;

/**
 * The macros of Core, Base and the standard library. Compat.jl brings some to older Julia. One that
 * opens a scope only in some versions, or under some options, is taken to open none.
 */
final class StandardMacros {
    static final MacroTable TABLE = new MacroTable("""
        [Base Core Compat]
        inline noinline: evaluate PASSES_VALUE KEEPS_BODY FORMATS_DOCSTRINGS ANNOTATES \
        CONTROLS_INLINING NEEDS_CODE
        propagate_inbounds: evaluate PASSES_VALUE KEEPS_BODY FORMATS_DOCSTRINGS NEEDS_CODE
        generated: evaluate KEEPS_BODY FORMATS_DOCSTRINGS GENERATOR NEEDS_CODE
        assume_effects: quote... evaluate PASSES_VALUE KEEPS_BODY FORMATS_DOCSTRINGS ANNOTATES \
        NEEDS_CODE
        constprop: quote... evaluate PASSES_VALUE FORMATS_DOCSTRINGS ANNOTATES NEEDS_CODE
        doc: evaluate... documented KEEPS_BODY FORMATS_DOCSTRINGS DOCUMENTS
        eval: evaluate... top-level KEEPS_BODY FORMATS_DOCSTRINGS TAKES_MODULE NEEDS_CODE
        static: evaluate PASSES_VALUE FORMATS_DOCSTRINGS DROPS_BRANCHES NEEDS_CODE
        inbounds fastmath views: evaluate PASSES_VALUE FORMATS_DOCSTRINGS NEEDS_CODE
        boundscheck: evaluate PASSES_VALUE MAY_SKIP
        preserve polly pure nospecializeinfer __doc__: evaluate PASSES_VALUE NEEDS_CODE
        aggressive_constprop ccallable: evaluate PASSES_VALUE NEEDS_CODE
        acquire: evaluate... scope PASSES_VALUE
        kwdef: evaluate KEEPS_FIELDS ADDS_KEYWORD_CONSTRUCTOR NEEDS_CODE
        view show evalpoly horner invoke invokelatest __tryfinally: evaluate
        something coalesce: evaluate MAY_SKIP
        time timev timed showtime elapsed allocated allocations sync_add threadcall: evaluate \
        NEEDS_CODE
        lock_conflicts: scope
        nospecialize specialize __LINE__ __FUNCTION__ latestworld: quote
        __MODULE__: quote OWN_MODULE
        __FILE__: quote OWN_FILE
        __DIR__: quote OWN_FOLDER
        main: unknown STANDS_FOR_NAME +main
        locals: quote ~*
        _inline_meta _noinline_meta _propagate_inbounds_meta _pure_meta: quote
        _total_meta _foldable_meta _terminates_locally_meta _nospecializeinfer_meta: quote
        optlevel compiler_options force_compile: quote
        max_methods: quote evaluate
        assert: evaluate MAY_SKIP ASSERTS
        simd: quote... evaluate DROPS_VALUE NEEDS_CODE
        sync: scope PASSES_VALUE NEEDS_CODE
        lock: evaluate... scope PASSES_VALUE
        lock_nofail with: evaluate PASSES_VALUE
        async task: closure NEEDS_CODE
        spawn: option... closure NEEDS_CODE
        threads: quote... closure DROPS_VALUE NEEDS_CODE
        macroexpand macroexpand1 lower dump: option... quote
        __dot__: broadcast
        isdefined: probe
        label: label
        goto: jump
        enum: define ENUMERATES NEEDS_CODE
        gensym MethodTable: define
        deprecate: deprecated deprecated option EXPORTS_FIRST
        deprecate_binding: define evaluate option EXPORTS_FIRST
        deprecate_moved: unknown quote EXPORTS_FIRST
        irrational: define unknown
        NamedTuple Kwargs: fields
        ccall: option... foreign-call
        cfunction: top-level evaluate
        atomic: unknown MARKS_FIELD
        atomicswap atomicreplace atomiconce: unknown
        opaque overlay consistent_overlay aliasscope world: unknown
        nloops nexprs nextract nref ncall ncallkw nall nany ntuple nif: unknown +*_# ~*_#
        r_str s_str raw_str b_str v_str big_str int128_str uint128_str: evaluate
        MIME_str html_str text_str: evaluate
        lazy_str: evaluate INTERPOLATES
        cmd: unknown ~*
        [Base Logging]
        debug info warn error: option MAY_SKIP LOGS
        logmsg: option MAY_SKIP
        [Artifacts LazyArtifacts Pkg]
        artifact_str: evaluate
        [Dates]
        dateformat_str: evaluate
        [Distributed]
        everywhere: evaluate... top-level FORMATS_DOCSTRINGS RUNS_IN_MAIN NEEDS_CODE
        spawn spawnat fetch fetchfrom distributed: evaluate... closure NEEDS_CODE
        [InteractiveUtils]
        which edit less functionloc code_lowered code_typed code_warntype: option
        code_llvm code_native: option
        time_imports trace_compile trace_dispatch: evaluate
        activate: quote
        [Markdown]
        md_str doc_str: unknown
        [Pkg]
        pkg_str: evaluate
        [Printf]
        printf sprintf format_str: evaluate
        [Profile]
        profile profile_walltime: option... evaluate NEEDS_CODE
        [Sockets]
        ip_str: evaluate
        [StyledStrings]
        styled_str: unknown
        [Test]
        test: scope option TESTS
        test=skip test=broken test_broken test_skip: failing option TESTS
        test_throws: evaluate... failing TESTS
        test_warn test_nowarn: option... scope TESTS
        test_logs: option... closure TESTS
        test_deprecated: option... evaluate MAY_SKIP TESTS
        inferred: evaluate... scope TESTS
        testset: option... scope DROPS_VALUE EVALUATES_PER_ITERATION TITLES_ROUNDS TESTS NEEDS_CODE
        """);

    private StandardMacros() {}
}
