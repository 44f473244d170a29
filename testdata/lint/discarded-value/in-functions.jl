struct Identity end
struct Blur end

function same(a, b)
    length(a) == length(b) || false
    #^:31-35 `false`
    isempty(a) && "nothing to compare"
    #^:19-38
    return all(a .== b)
end

function finish!(state, xs)
    state.done == true
    #^:5-22 `state.done == true`
    total = 0
    for x in xs
        total + x
        #^:9-17 `total + x`
    end
    sort(xs)
    #^:5-12 `sort(xs)`
    replace(state.name, "a" => "b")
    #^:5-35
    haskey(state.seen, total)
    #^:5-29
    if total > 10
        :many
        #^:9-13 `:many`
    else total < 0
        #^:10-18 `total < 0`
        state.count = 0
    end
    return state
end

function Blur(radius::Real)
    iszero(radius) && Identity()
    #^:23-32 `Identity()`
    return Blur(radius, radius)
end

function blur(radius)
    radius < 0 && return nothing
    iszero(radius) && Identity()
    #^:23-32 `Identity()`
    return Blur(radius)
end
