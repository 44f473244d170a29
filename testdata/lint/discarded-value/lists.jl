module Trays
export bake, knead
    proof, rest
    #^ lacks a comma
import Base: show
show
end
