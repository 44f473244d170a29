draw(x, kwargs...) = plot(x; kwargs...)
#^:9-17 stands before any `;`
label(x, pairs...) = plot(x; pairs...)
gather(kwargs...) = Dict(kwargs)
