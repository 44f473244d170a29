translate("model.mod")
include("model.jl")
include("other.jl")
#^:1-19 there is no file `other.jl`
