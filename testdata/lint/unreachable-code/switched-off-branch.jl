function solve(model, is_switching)
    if is_switching
        error("not implemented yet")
        regimes = split_up(model)
        return map(solve, regimes)
    end
    try
        return decompose(model)
    catch problem
        rethrow(problem)
        record(problem)
#^:9-23 this never runs
    end
end
