module Imports
using Printf: @printf, @sprintf
#^:15-21 `@printf`
using Dates: Dates, Day, now, today, Year, Hour
#^:26-28 `now`
#^:38-41 `Year`
import Base: show, length
#^:20-25 `length`
using Random: shuffle
#^:15-21 `shuffle`
using Random: randperm # kept for its comment
#^:15-22 `randperm`
using Random: randstring, randexp
import Logging
export today

"See [`randexp`](@ref)."
struct A end
show(io::IO, ::A) = print(io, @sprintf("%d", 1), Day(1))
macro word()
    return :(randstring())
end

module Inner
using ..Imports: Hour
f() = Hour(1)
end
end
