package dev.julienne.macro;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The macros of Base, of the standard library and of widely used packages. A row is the names, a
 * colon, the treatment of each argument, and then any traits in capitals. A name that several
 * packages use for different things has no row.
 */
final class StandardMacros {
    private static final String BASE = """
        inline noinline propagate_inbounds: evaluate PASSES_VALUE KEEPS_BODY FORMATS_DOCSTRINGS
        generated: evaluate KEEPS_BODY FORMATS_DOCSTRINGS
        assume_effects: quote... evaluate PASSES_VALUE KEEPS_BODY FORMATS_DOCSTRINGS
        constprop: quote... evaluate PASSES_VALUE FORMATS_DOCSTRINGS
        doc: evaluate... documented KEEPS_BODY FORMATS_DOCSTRINGS
        eval: evaluate... top-level KEEPS_BODY FORMATS_DOCSTRINGS
        static: evaluate PASSES_VALUE FORMATS_DOCSTRINGS DROPS_BRANCHES
        inbounds fastmath views: evaluate PASSES_VALUE FORMATS_DOCSTRINGS
        boundscheck preserve polly pure nospecializeinfer __doc__: evaluate PASSES_VALUE
        view kwdef show something coalesce evalpoly horner invoke invokelatest: evaluate
        time timev timed showtime elapsed allocated allocations lock_conflicts: evaluate
        nospecialize specialize main: quote
        __DIR__ __FILE__ __LINE__ __MODULE__ __FUNCTION__ latestworld: quote
        _inline_meta _noinline_meta _propagate_inbounds_meta _pure_meta: quote
        assert: evaluate MAY_SKIP
        simd: quote... evaluate DROPS_VALUE
        sync: scope PASSES_VALUE
        lock lock_nofail: evaluate... scope PASSES_VALUE
        with: evaluate... scope
        async task: closure
        spawn: option... closure
        threads: quote... closure DROPS_VALUE
        debug info warn error: option MAY_SKIP LOGS
        logmsg: option MAY_SKIP
        macroexpand macroexpand1: option... quote
        __dot__: broadcast
        isdefined: probe
        label: label
        goto: jump
        enum gensym: define
        deprecate: deprecated deprecated option
        deprecate_binding: define evaluate
        irrational: define unknown
        NamedTuple Kwargs: fields
        ccall: option... foreign-call
        cfunction: top-level evaluate
        threadcall: evaluate
        atomic atomicswap atomicreplace atomiconce: unknown
        nloops nref ncall ncallkw nexprs nextract nall nany ntuple nif: unknown
        """;

    private static final String LIBRARY = """
        test: scope option TESTS
        test_broken test_skip: failing option TESTS
        test_throws: evaluate... failing TESTS
        test_warn test_nowarn test_logs test_deprecated: option... closure TESTS
        inferred: evaluate... scope TESTS
        testset: option... scope DROPS_VALUE TITLES_ROUNDS TESTS
        printf sprintf profile: evaluate
        which edit less functionloc code_lowered code_typed code_warntype: option
        code_llvm code_native: option
        everywhere: evaluate... top-level FORMATS_DOCSTRINGS
        spawnat fetch fetchfrom: evaluate... closure
        distributed: evaluate... closure
        """;

    private static final String PACKAGES = """
        compat: unknown FORMATS_DOCSTRINGS
        require: quote... top-level FORMATS_DOCSTRINGS
        reexport: evaluate
        testitem testmodule testsnippet safetestset: quote... module DROPS_VALUE TESTS
        setup_workload compile_workload: scope
        recompile_invalidations: evaluate
        benchmark benchmarkable btime belapsed ballocated: unknown
        timeit timeit_debug: evaluate
        argcheck: evaluate MAY_SKIP
        unpack cenum: define
        capture: evaluate... pattern
        thunk ignore_derivatives: closure
        non_differentiable scalar_rule opt_out functor forward: unknown
        SVector SMatrix SArray MVector MMatrix MArray: unknown
        variable variables constraint constraints objective expression expressions: unknown
        NLconstraint NLobjective NLexpression NLparameter parameters syms named: unknown
        formula tensor tullio einsum set set! reset bind: unknown
        load_preference has_preference set_preferences! delete_preferences!: option
        """;

    static final Map<String, Macro> BY_NAME = read(BASE + LIBRARY + PACKAGES);

    private StandardMacros() {}

    private static Map<String, Macro> read(String table) {
        Map<String, Macro> macros = new HashMap<>();
        for (String row : table.split("\n")) {
            int colon = row.indexOf(':');
            List<String> words = new ArrayList<>();
            Set<Trait> traits = EnumSet.noneOf(Trait.class);
            for (String word : row.substring(colon + 2).split(" ")) {
                if (Character.isUpperCase(word.charAt(0))) {
                    traits.add(Trait.valueOf(word));
                } else {
                    words.add(word);
                }
            }
            Macro macro = Macro.of(words, traits);
            for (String name : row.substring(0, colon).split(" ")) {
                macros.put("@" + name, macro);
            }
        }
        return macros;
    }
}
