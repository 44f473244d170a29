plot(x; width = 1, width = 2)
#^:20-24 keyword `width`
plot(x; a; b)
#^:10-12 one `;`
point = (x = 1, x = 2)
#^:17-17 field `x`
@info "done" n n = 2
#^:16-16 key `n`
first..., last... = xs
#^:11-17 only one target
1 = x
#^:1-1 can be assigned
scale(factor = 2, x) = x
#^:19-19 cannot follow an optional
glue(parts..., last) = last
#^:6-13 last positional
draw(; options..., colour) = colour
#^:8-17 last keyword
