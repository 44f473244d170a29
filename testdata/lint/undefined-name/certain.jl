module Certain
import Base: shwo
#^:14-17 `shwo` is not defined in `Base`; did you mean `show`?
using Printf: @printf

area(r) = pi * sqaure(r)
#^:16-21 did you mean `square`?
square(x) = x * x
length2(x) = norm(x)
#^:14-17 it needs `using LinearAlgebra`
label(x) = @sprintf("%d", x)
#^:12-19 `@sprintf` is not defined; `Printf` exports it, but the list of imports lacks it
day() = dateformat"yyyy"
#^:9-18 `@dateformat_str`
size2(x) = Base.nosuchthing(x) + Base.Threads.nthreads() + Iterators.flatten(x)
#^:17-27 `nosuchthing` is not defined in `Base`
g0() = Base.@nosuchmacro
#^:13-24 `@nosuchmacro` is not defined in `Base`

function last_of(xs)
    for x in xs
        seen = x
    end
    return seen
#^:12-15 is local to its loop
end

function load(path)
    try
        read(path)
    catch
        @error "cannot read" path exception = failure
#^:47-53 `failure`
    end
end

module Inner
f(x) = square(x)
#^:8-13 `square` is not defined
end
const Alias = Inner
g() = Alias.f(1) + Alias.missing_one
#^:26-36 `missing_one` is not defined in `Certain.Inner`
end
