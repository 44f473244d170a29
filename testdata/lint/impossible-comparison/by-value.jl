a = x == NaN
#^ `NaN` is always `false`
b = missing != (x + 1) ? 1 : 2
#^ `missing` is always `missing`
c = xs .!= NaN32
#^ `NaN32` is always `true`
d = x < NaN
#^ `<`
e = 0 < x == NaN
#^ `==`
f = x === missing || isequal(x, NaN)
g = NaN == NaN
h(missing) = x == missing
@test ismissing(x == missing)
@where(table, x == missing)
