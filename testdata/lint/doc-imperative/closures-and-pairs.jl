"Doubles `x`."
#^:2-8 "Double"
const twice = x -> 2x

"""
    tidy(v)
    tidy!(v)

Drops the zeros of `v`.
#^:1-5 "Drop"
"""
tidy, tidy!

"Counts the retries."
const RETRIES = Ref(0)
