module Certain
import Base: show
using Printf: @printf

area(r) = pi * square(r)
square(x) = x * x
length2(x) = norm(x)
label(x) = @sprintf("%d", x)
day() = dateformat"yyyy"
size2(x) = Base.nosuchthing(x) + Base.Threads.nthreads() + Iterators.flatten(x)
g0() = Base.@nosuchmacro

function last_of(xs)
    for x in xs
        seen = x
    end
    return seen
end

function load(path)
    try
        read(path)
    catch
        @error "cannot read" path exception = failure
    end
end

module Inner
f(x) = square(x)
end
const Alias = Inner
g() = Alias.f(1) + Alias.missing_one
end
