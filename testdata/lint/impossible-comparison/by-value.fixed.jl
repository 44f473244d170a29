a = isnan(x)
b = !ismissing(x + 1) ? 1 : 2
c = .!isnan.(xs)
d = x < NaN
e = 0 < x == NaN
f = x === missing || isequal(x, NaN)
g = NaN == NaN
h(missing) = x == missing
@test ismissing(x == missing)
@where(table, x == missing)
