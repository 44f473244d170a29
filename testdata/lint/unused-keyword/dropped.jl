module Draws
struct Deck end
draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
draw(xs; replace = false) = draw(xs, 1)
#^ `replace` is not passed on to `draw`
draw(::Deck, a, b; options...) = draw([a, b], 1)
#^ `options`
deal(xs; hands = 4) = collect(xs)
#^ `hands` is accepted, but has no effect
Base.isapprox(a::Deck, b::Deck; options...) = size(a) ≈ size(b)
#^ `≈`
end
