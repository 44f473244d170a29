"""
See also: `shift!`, [`turn`](@ref), rotate and `Base.@time`, which uses `time_ns`.
#^:11-18 `shift!`
#^:37-42 `rotate`
#^:48-59 `Base.@time`

See also the manual on `Float64`.

# See also
- `halve`
#^:3-9 `halve`
"""
scale(x) = 2x
