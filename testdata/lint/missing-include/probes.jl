if !isdefined(Base, :get_extension)
    include("../ext/RenamedExt.jl")
    #^ `../ext/RenamedExt.jl`
end
!isfile("local.jl") || include("local.jl")
