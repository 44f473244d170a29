x == nothing && return
#^:3-4 `==`
@test nothing != f(x)
#^:15-16 `!=`
y === nothing
x .== nothing
a == b == nothing
:(x == nothing)
@where(table, x == nothing)
