include("paths.jl")
include("absent.jl")
#^:1-20 `absent.jl`
include(joinpath(@__DIR__, "sub", "absent.jl"))
#^:1-47 `sub/absent.jl`
include(joinpath(folder, "absent.jl"))
include("$name.jl")
include("../deps/deps.jl")
isfile("absent.jl") && include("absent.jl")
load() = include("absent.jl")
for part in ("paths", "gone")
    include("$part.jl")
#^:5-23 `gone.jl`
end
write("made.jl", "1")
include("made.jl")
@test_throws SystemError include("absent.jl")
