if !isdefined(Base, :get_extension)
    include("../ext/RenamedExt.jl")
    #^:5-35 `../ext/RenamedExt.jl`
end
!isfile("local.jl") || include("local.jl")
