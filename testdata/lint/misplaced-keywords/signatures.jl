draw(x, kwargs...) = plot(x; kwargs...)
#^ stands before any `;`
label(x, pairs...) = plot(x; pairs...)
gather(kwargs...) = Dict(kwargs)
