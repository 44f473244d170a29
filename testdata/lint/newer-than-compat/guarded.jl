module Example
@static if VERSION < v"1.8"
    allequal(xs) = length(unique(xs)) <= 1
end
same(xs) = allequal(xs)
pile(xs) = VERSION >= v"1.9" ? stack(xs) : reduce(hcat, xs)
isdefined(Base, :Memory) && (buffer(n) = Memory{UInt8}(undef, n))
local_name(stack) = stack(1)

function constant(x)
    VERSION < v"1.7" && return _ -> x
    return Returns(x)
end

function shared(x)
    @static isdefined(Base, :Lockable) || return x
    return Base.Lockable(x)
end

internal() = Core.current_scope()

const HAS_SPLAT = VERSION >= v"1.9"
if HAS_SPLAT
    spread(f) = splat(f)
end

module Backported
using Elsewhere
shared(x) = Lockable(x)
end

module Inner
using Compat
@compat public pile
pile(xs) = stack(xs)
end
end
