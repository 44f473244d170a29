module Wrappers
struct Wrapper
    value::Vector{Int}
end
struct Other
    value::Vector{Int}
end
Base.:(==)(a::Wrapper, b::Wrapper) = a == b
#^:38-43 `==` calls itself
Base.:-(a::Wrapper) = -a
#^:23-24 `-` calls itself
Base.getindex(w::Wrapper, i) = w[i]
#^:32-35 `getindex` calls itself
Base.getproperty(w::Wrapper, name::Symbol) = w.value[name]
#^:46-52 `getproperty` calls itself

Base.:(==)(a::Other, b::Other) = a.value == b.value
Base.:+(a::Other, b::Int) = b + a
Base.:*(a::Other, b::Other) = a .* b
Base.getindex(o::Other, i) = o.value[i]
Base.getindex(o::Other, is::Int...) = o[is]
Base.getproperty(o::Other, name::String) = o.value
function Base.getproperty(o::Other, name::Symbol)
    name === :first && return o.value[1]
    return getfield(o, name)
end
getindex(o::Other, i::Symbol) = o[i]
end
