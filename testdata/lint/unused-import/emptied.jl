module Emptied
using Ovens

@static if VERSION >= v"1.9" && isdefined(Base, :get_extension)
    using Dates: now
#^ `now`

    import Base: first
#^ `first`
else
    using Printf: @printf
#^ `@printf`
end

if Sys.iswindows()
    using Mmap: mmap
#^ `mmap`
else
    const PAGE = 4096
end

if warm_up()
    using Random: shuffle
#^ `shuffle`
end
using Ovens: preheat
#^ `preheat`
using Plugins: register
#^ `register`

# For the day when loaves get serial numbers.
using UUIDs: uuid4
#^ `uuid4`

using Dates: Day,
    Hour, Minute,
#^ `Hour`
    Second
#^ `Second`
warm_up() = Day(1) + Minute(1)
end
