is_even(x) = x & 1 == 0
in_range(x, mask) = 0 < x & mask < 8
agree(x, y, m) = x & m == y & m == 0
differ(a, b) = !a == b
is_off(a) = !a == true || !a isa Bool || !a === missing
both(a, b) = isodd(a) & isodd(b) == b
count_of(xs) = length(xs .> 0)
fallback(x) = x == 1 || "other"
@test !variable isa Expression
@query !x in xs
has_gap(xs) = !all(xs) == 1
