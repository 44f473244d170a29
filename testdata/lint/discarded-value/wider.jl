function step_swarm(totals, state, x)
    totals[1] + 2x
    #^ `totals[1] + 2x`
    state.count - 1
    #^ `state.count - 1`
    if x > 8
        quote
        #^ `quote…`
            1
        end
    end
    return totals
end

function _precompile_(x)
    x + 1
    return nothing
end
