module Imports
using Printf: @printf, @sprintf
#^ `@printf`
using Dates: Dates, Day, now, today, Year, Hour
#^ `now`
#^ `Year`
import Base: show, length
#^ `length`
using Random: shuffle
#^ `shuffle`
using Random: randperm # kept for its comment
#^ `randperm`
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
