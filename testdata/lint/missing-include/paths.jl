include("paths.jl")
include("absent.jl")
#^ `absent.jl`
include(joinpath(@__DIR__, "sub", "absent.jl"))
#^ `sub/absent.jl`
include(joinpath(folder, "absent.jl"))
include("$name.jl")
include("../deps/deps.jl")
isfile("absent.jl") && include("absent.jl")
load() = include("absent.jl")
for part in ("paths", "gone")
    include("$part.jl")
#^ `gone.jl`
end
write("made.jl", "1")
include("made.jl")
@test_throws SystemError include("absent.jl")
