module Imports
using Printf: @sprintf
using Dates: Dates, Day, today, Hour
import Base: show
using Random: randperm # kept for its comment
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
