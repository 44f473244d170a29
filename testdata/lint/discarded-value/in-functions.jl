struct Identity end
struct Blur end

function same(a, b)
    length(a) == length(b) || false
    #^ `false`
    isempty(a) && "nothing to compare"
    #^
    return all(a .== b)
end

function finish!(state, xs)
    state.done == true
    #^ `state.done == true`
    total = 0
    for x in xs
        total + x
        #^ `total + x`
    end
    sort(xs)
    #^ `sort(xs)`
    replace(state.name, "a" => "b")
    #^
    haskey(state.seen, total)
    #^
    if total > 10
        :many
        #^ `:many`
    else total < 0
        #^ `total < 0`
        state.count = 0
    end
    return state
end

function Blur(radius::Real)
    iszero(radius) && Identity()
    #^ `Identity()`
    return Blur(radius, radius)
end

function blur(radius)
    radius < 0 && return nothing
    iszero(radius) && Identity()
    #^ `Identity()`
    return Blur(radius)
end
