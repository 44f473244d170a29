a = x == NaN
#^:7-8 `NaN` is always `false`
b = missing != (x + 1) ? 1 : 2
#^:13-14 `missing` is always `missing`
c = xs .!= NaN32
#^:8-10 `NaN32` is always `true`
d = x < NaN
#^:7-7 `<`
e = 0 < x == NaN
#^:11-12 `==`
f = x === missing || isequal(x, NaN)
g = NaN == NaN
h(missing) = x == missing
@test ismissing(x == missing)
@where(table, x == missing)
