module Certain
import Base: shwo
#^ `shwo` is not defined in `Base`; did you mean `show`?
using Printf: @printf

area(r) = pi * sqaure(r)
#^ did you mean `square`?
square(x) = x * x
length2(x) = norm(x)
#^ it needs `using LinearAlgebra`
label(x) = @sprintf("%d", x)
#^ `@sprintf` is not defined; `Printf` exports it, but the list of imports lacks it
day() = dateformat"yyyy"
#^ `@dateformat_str`
size2(x) = Base.nosuchthing(x) + Base.Threads.nthreads() + Iterators.flatten(x)
#^ `nosuchthing` is not defined in `Base`
g0() = Base.@nosuchmacro
#^ `@nosuchmacro` is not defined in `Base`

function last_of(xs)
    for x in xs
        seen = x
    end
    return seen
#^ is local to its loop
end

function load(path)
    try
        read(path)
    catch
        @error "cannot read" path exception = failure
#^ `failure`
    end
end

module Inner
f(x) = square(x)
#^ `square` is not defined
end
const Alias = Inner
g() = Alias.f(1) + Alias.missing_one
#^ `missing_one` is not defined in `Certain.Inner`
end
