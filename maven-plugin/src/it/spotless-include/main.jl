include("part.jl")
