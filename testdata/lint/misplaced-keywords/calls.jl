module Plots
inner(x; tol = 1, kwargs...) = x
gather(pairs::Pair...; sorted = false) = pairs
keep(x; kwargs = ()) = kwargs
a(x; kwargs...) = inner(x, kwargs...)
#^:28-36 stands before the `;`
b(x; kwargs...) = inner(x; kwargs)
#^:28-33 lacks its `...`
c(x; options...) = Other.draw(x, options...)
#^:34-43 `options...`
setup(model, values...; strict = true) = Dict(values...)
k(model; kwargs...) = setup(model, kwargs...)
l(args...; kwargs...) = setup(args..., kwargs...)
#^:40-48 `kwargs...`
d(; kwargs...) = Dict(kwargs...)
e(; kwargs...) = gather(kwargs...)
f(x; kwargs...) = keep(x; kwargs)
g(x; kwargs...) = push!(x, kwargs...)
h(x; kwargs...) = (; x, kwargs)
i(x; kwargs...) = Other.set(x, :a => 1, kwargs...)
function j(x; kwargs...)
    kwargs = values(kwargs)
    return inner(kwargs...)
end
end
