module Trays
export bake, knead
    proof, rest
    #^:5-15 lacks a comma
import Base: show
show
end
