plot(x; width = 1, width = 2)
#^ keyword `width`
plot(x; a; b)
#^ one `;`
point = (x = 1, x = 2)
#^ field `x`
@info "done" n n = 2
#^ key `n`
first..., last... = xs
#^ only one target
1 = x
#^ can be assigned
scale(factor = 2, x) = x
#^ cannot follow an optional
glue(parts..., last) = last
#^ last positional
draw(; options..., colour) = colour
#^ last keyword
