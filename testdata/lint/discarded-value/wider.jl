function step_swarm(totals, state, x)
    totals[1] + 2x
    #^:5-18 `totals[1] + 2x`
    state.count - 1
    #^:5-19 `state.count - 1`
    if x > 8
        quote
        #^:9-13 `quote…`
            1
        end
    end
    return totals
end

function _precompile_(x)
    x + 1
    return nothing
end
