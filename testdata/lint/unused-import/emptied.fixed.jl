module Emptied
using Ovens

if Sys.iswindows()
    using Mmap: mmap
else
    const PAGE = 4096
end

if warm_up()
    using Random: shuffle
end
using Plugins: register

# For the day when loaves get serial numbers.
using UUIDs: uuid4

using Dates: Day,
    Minute
warm_up() = Day(1) + Minute(1)
end
