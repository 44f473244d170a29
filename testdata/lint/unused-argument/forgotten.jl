noise(rng, n) = randn(n)
#^:7-9 `rng`
noise(_rng, ::Int, n) = randn(n)
area(shape) = error("not implemented")
is_round(shape) = false
count_all(xs) = sum(x -> 1, xs)
@generated twice(x) = :(2x + 1) |> identity
