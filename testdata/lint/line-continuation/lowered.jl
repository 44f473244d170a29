@inline \#
#^:9-10 stock Julia
f(x) = x

@info "saved" \# holds #= and =# and =#=
#^:15-16
    path

row = [1 2 \# more
#^:12-13
       \#
#^:8-9
       -3 4]
