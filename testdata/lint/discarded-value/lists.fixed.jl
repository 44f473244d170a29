module Trays
export bake, knead,
    proof, rest
import Base: show
show
end
