struct Grid{T <: Real}
    cells::Vector{T, 1}
#^:12-23 `Vector` has 1 type parameter, but gets 2
    Grid(cells::Vector{T}) where {T} = new(cells)
#^:40-42 `new` gets none
    Grid{T}(cells) where {T} = new(cells)
end
struct Both{A, B}
    a::A
    b::B
    Both(a::A, b) where {A} = new{A}(a, b)
#^:31-36 `new` gets 1
    Both(types::Tuple) = new{types...}()
end
const Flat{T} = Both{T, Int}
const Open{T} = Both{T}
flat(grid::Grid{T, 2}) where {T} = grid
#^:12-21 `Grid` has 1 type parameter, but gets 2
words(grid::Grid{String}) = grid
#^:18-23 outside the bound
alias(x::Flat{Int, Int}) = x
#^:10-23 `Flat` has 1
fine(::Open{Int, Int}, ::Both{Int}, ::Grid{<:Number}, ::Tuple{Int, Int, Int}) = 1
