function double!(out, xs)
    out = 2 .* xs
    #^:5-7 `out` is only rebound
    return nothing
end
function step!(state)
    (; time, dt) = state
    println(time)
    time += dt
    #^:5-8 `state.time` does not change
    return state
end
function reset!(state)
    saved = state.saved
    println(saved)
    saved = 0
    #^:5-9 `state.saved`
    return state
end
function set_message!(cell, text)
    message(cell) = text
    #^:5-11 `message` becomes a local function
end

function order!(xs)
    xs = sort!(xs)
    return nothing
end
function grow!(xs, n)
    xs = vcat(xs, n)
    return length(xs)
end
function cycle!(out, xs)
    for x in xs
        println(out)
        out = x
    end
end
function free!(buffer)
    println(buffer)
    buffer = nothing
    GC.gc()
end
function objective!(value, x)
    loss = sum(x)
    value = loss
    return loss
end
function adder(n)
    add(x) = x + n
end
