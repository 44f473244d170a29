module Draws
cut(xs::Vector; at = 1) = circshift(xs, at)
cut(xs::Set; at = 1) = collect(xs)
fresh(n; type::Type{T} = Int) where {T} = zeros(T, n)
complete(text; hint, limit = 3) = [text]
filtered(xs; driver = nothing, rest...) = collect(xs; rest...)
in_memory(xs; force = false, chunks = 1, verbose = true) = collect(xs)
function old(xs; verbose = false)
    Base.depwarn("use `cut`", :old)
    return collect(xs)
end
Base.sort(xs::Nothing; rev = false) = collect(())
end
