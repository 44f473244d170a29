module Emptied
using Ovens

@static if VERSION >= v"1.9" && isdefined(Base, :get_extension)
    using Dates: now
#^:18-20 `now`

    import Base: first
#^:18-22 `first`
else
    using Printf: @printf
#^:19-25 `@printf`
end

if Sys.iswindows()
    using Mmap: mmap
#^:17-20 `mmap`
else
    const PAGE = 4096
end

if warm_up()
    using Random: shuffle
#^:19-25 `shuffle`
end
using Ovens: preheat
#^:14-20 `preheat`
using Plugins: register
#^:16-23 `register`

# For the day when loaves get serial numbers.
using UUIDs: uuid4
#^:14-18 `uuid4`

using Dates: Day,
    Hour, Minute,
#^:5-8 `Hour`
    Second
#^:5-10 `Second`
warm_up() = Day(1) + Minute(1)
end
