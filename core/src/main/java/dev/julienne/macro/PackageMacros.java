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
        auto_hash_equals: unknown KEEPS_FIELDS NEEDS_CODE
        [BenchmarkTools]
        benchmark benchmarkable btime btimed belapsed ballocated ballocations bprofile: unknown \
        NEEDS_CODE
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
        concrete: unknown KEEPS_FIELDS NEEDS_CODE
        [CUDA]
        sync time elapsed: option... evaluate NEEDS_CODE
        cuda profile atomic cuprint cuprintln cuprintf cushow cuassert: unknown NEEDS_CODE
        [DocStringExtensions]
        template: unknown
        [DynamicPPL Turing]
        model: unknown NEEDS_CODE +* ~*
        [Einsum]
        einsum: unknown
        [EnumX]
        enumx: unknown
        [FLoops]
        floop: unknown NEEDS_CODE
        [Flux]
        layer: unknown
        [Functors Flux]
        functor: unknown
        [GPUArraysCore GPUArrays CUDA]
        allowscalar: evaluate PASSES_VALUE
        [JET]
        test_opt test_call report_opt report_call: unknown
        [JuMP]
        variable variables constraint constraints objective expression expressions: unknown
        NLconstraint NLconstraints NLobjective NLexpression NLexpressions NLparameter: unknown
        build_constraint operator: unknown
        [KernelAbstractions]
        kernel: unknown NEEDS_CODE +cpu_% +gpu_%
        index Const localmem private uniform synchronize groupsize ndrange: unknown
        [LaTeXStrings]
        L_str: unknown
        [LoopVectorization]
        turbo tturbo avx avxt: unknown NEEDS_CODE
        [MacroTools]
        capture: evaluate... pattern
        [MacroTools Lazy]
        forward: unknown
        [Makie MakieCore]
        recipe: unknown NEEDS_CODE +* ~*
        [Memoize]
        memoize: unknown NEEDS_CODE
        [ModelingToolkit]
        parameters named mtkbuild mtkcompile independent_variables constants: unknown
        [MuladdMacro]
        muladd: evaluate PASSES_VALUE
        [Parameters]
        with_kw with_kw_noshow: unknown KEEPS_FIELDS NEEDS_CODE +@unpack_% +@pack_%! +@pack_%
        [PlutoUI]
        bind: unknown
        [Polyester]
        batch: unknown NEEDS_CODE
        [PrecompileTools]
        setup_workload compile_workload: scope PRECOMPILES NEEDS_CODE
        recompile_invalidations: evaluate
        [Preferences]
        load_preference has_preference set_preferences! delete_preferences!: option
        [ProgressMeter]
        showprogress: unknown NEEDS_CODE
        [RecipesBase Plots]
        recipe: unknown NEEDS_CODE +plotattributes +series_list ~plotattributes ~RecipesBase
        series: unknown +plotattributes ~plotattributes ~series_list
        [Reexport]
        reexport: evaluate REEXPORTS
        [Requires]
        require: quote... top-level FORMATS_DOCSTRINGS LOADS_PACKAGE
        [ResumableFunctions]
        resumable: unknown NEEDS_CODE
        [SafeTestsets]
        safetestset: quote... module DROPS_VALUE TESTS SCOPES_MODULE_BODY
        [SciMLPublic PublicAPI]
        public: quote MARKS_PUBLIC
        [SimpleTraits]
        traitfn: unknown NEEDS_CODE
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
        timeit: unknown... evaluate
        timeit_debug: unknown... evaluate +timeit_debug_enabled
        [Tullio]
        tullio: unknown
        [Unitful]
        u_str: evaluate
        [UnPack SimpleUnPack Parameters]
        unpack: define UNPACKS_PROPERTIES
        pack!: unknown
        [ZygoteRules Zygote Flux]
        adjoint: unknown NEEDS_CODE +__context__
        """);

    private PackageMacros() {}
}
