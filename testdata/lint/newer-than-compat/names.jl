module Example
using LinearAlgebra
using Base: @kwdef, keepat!
#^ `Base.keepat!` needs Julia 1.7

same(xs) = allequal(xs)
#^ `allequal` needs Julia 1.8, but `[compat]` allows 1.6
flat(xs) = Base.Iterators.flatmap(identity, xs)
#^ `Base.Iterators.flatmap` needs Julia 1.9
part(a) = hermitianpart(a)
#^ `hermitianpart` needs Julia 1.10
first_of(a, b) = @something a b
#^ `@something`
if VERSION >= v"1.7"
    constant(x) = Returns(x)
    pile(xs) = stack(xs)
    #^ `stack`
end

@kwdef struct Options
    pair::Pair = Base.Int(1) => 2
end
end
