is_nan(x) = x != x
differ() = rand() == rand() || toss(0.5) && toss(0.5)
square(x) = x * x + x[1] * x[1]
zero_like(x) = x - x
ratio(T) = one(T) / one(T)
twice(a, b) = a[1] - b[1] - b[1]
pair(xs) = pop!(xs) == pop!(xs)
drained(xs) = isempty(xs) || clear!(xs) || isempty(xs)
rows(a, b) = [a b] == [a
                       b]
words(f) = f("a b") == f("ab")
apply(min, a) = min(a, a)
rule = :(a.b == a.b)
@rewrite x.a - x.a => 0
is_unordered(x) = !(x <= x)
