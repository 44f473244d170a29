@info "saved" \# where
#^:15-16 division
    path

@inline #\
#^:9-10 only a comment
f(x) = x

z = point.#
#^:10-11 `.#`
    x

x = A \ # solve
    b
y = [1.#one
     2]
#\
