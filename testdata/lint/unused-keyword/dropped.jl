module Draws
struct Deck end
draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
draw(xs; replace = false) = draw(xs, 1)
#^:10-16 `replace` is not passed on to `draw`
draw(::Deck, a, b; options...) = draw([a, b], 1)
#^:20-26 `options`
deal(xs; hands = 4) = collect(xs)
#^:10-14 `hands` is accepted, but has no effect
Base.isapprox(a::Deck, b::Deck; options...) = size(a) ≈ size(b)
#^:33-39 `≈`
end
