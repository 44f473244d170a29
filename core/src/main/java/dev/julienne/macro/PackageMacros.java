package dev.julienne.macro;

/**
 * Common macros of widely used packages, where more is known than their bodies show. The index of
 * packages has what the bodies of the others do show.
 */
final class PackageMacros {
    static final MacroTable TABLE = new MacroTable("""
        [Accessors Setfield]
        set set! reset insert delete modify optic o lens accessor: unknown
        [Adapt]
        adapt_structure: evaluate
        [ArgCheck]
        argcheck check: evaluate MAY_SKIP ASSERTS
        [AutoHashEquals]
        auto_hash_equals: unknown KEEPS_FIELDS
        [BenchmarkTools]
        benchmark benchmarkable btime btimed belapsed ballocated ballocations bprofile: unknown
        [CEnum]
        cenum: define ENUMERATES
        [Chain DataFramesMeta]
        chain: unknown
        [ChainRulesCore]
        thunk ignore_derivatives: closure
        non_differentiable scalar_rule opt_out not_implemented: unknown
        [Compat]
        compat: unknown FORMATS_DOCSTRINGS BACKPORTS_SYNTAX
        [ConcreteStructs]
        concrete: unknown KEEPS_FIELDS
        [CUDA]
        sync time elapsed: option... evaluate
        cuda profile atomic cuprint cuprintln cuprintf cushow cuassert: unknown
        [DocStringExtensions]
        template: unknown
        [Einsum]
        einsum: unknown
        [EnumX]
        enumx: unknown
        [Flux]
        layer: unknown
        [Functors Flux]
        functor: unknown
        [GPUArraysCore GPUArrays CUDA]
        allowscalar: closure
        [JET]
        test_opt test_call report_opt report_call: unknown
        [JuMP]
        variable variables constraint constraints objective expression expressions: unknown
        NLconstraint NLconstraints NLobjective NLexpression NLexpressions NLparameter: unknown
        build_constraint operator: unknown
        [KernelAbstractions]
        kernel: unknown +cpu_% +gpu_%
        index Const localmem private uniform synchronize groupsize ndrange: unknown
        [LaTeXStrings]
        L_str: unknown
        [LoopVectorization]
        turbo tturbo avx avxt: unknown
        [MacroTools]
        capture: evaluate... pattern
        [MacroTools Lazy]
        forward: unknown
        [Makie MakieCore]
        recipe: unknown +* ~*
        [Memoize]
        memoize: unknown
        [ModelingToolkit]
        parameters named mtkbuild mtkcompile independent_variables constants: unknown
        [MuladdMacro]
        muladd: evaluate PASSES_VALUE
        [Parameters]
        with_kw with_kw_noshow: unknown KEEPS_FIELDS +@unpack_% +@pack_%! +@pack_%
        [PlutoUI]
        bind: unknown
        [Polyester]
        batch: unknown
        [PrecompileTools]
        setup_workload compile_workload: scope PRECOMPILES
        recompile_invalidations: evaluate
        [Preferences]
        load_preference has_preference set_preferences! delete_preferences!: option
        [ProgressMeter]
        showprogress: unknown
        [RecipesBase Plots]
        recipe series: unknown +plotattributes +series_list ~plotattributes ~RecipesBase
        [Reexport]
        reexport: evaluate REEXPORTS
        [Requires]
        require: quote... top-level FORMATS_DOCSTRINGS LOADS_PACKAGE
        [SafeTestsets]
        safetestset: quote... module DROPS_VALUE TESTS
        [SciMLPublic PublicAPI]
        public: quote MARKS_PUBLIC
        [SnoopPrecompile]
        precompile_setup precompile_all_calls: scope PRECOMPILES
        [StaticArrays]
        SVector SMatrix SArray MVector MMatrix MArray: unknown
        [StatsModels GLM MixedModels]
        formula: unknown
        [Suppressor]
        suppress suppress_out suppress_err capture_out capture_err: unknown
        [Symbolics ModelingToolkit]
        variables register_symbolic: unknown
        [SymbolicUtils Symbolics SymPy]
        syms: unknown
        [TensorOperations]
        tensor tensoropt: unknown
        [TestItems TestItemRunner ReTestItems]
        testitem testmodule testsnippet: quote... module DROPS_VALUE TESTS
        [TimerOutputs]
        timeit: evaluate
        timeit_debug: evaluate +timeit_debug_enabled
        [Tullio]
        tullio: unknown
        [Unitful]
        u_str: evaluate
        [UnPack SimpleUnPack Parameters]
        unpack: define UNPACKS_PROPERTIES
        pack!: unknown
        """);

    private PackageMacros() {}
}
