module Expressions
import Absent as DP
const v = collect(reverse(DP.@polyvar a b[1:2]))
const w = (DP.@polyvar c)[1]
f() = a + b[1] + c + missing_one
#^:22-32 `missing_one` is not defined
function head_of(code)
    DP.@matches(code, callee_(rest__)) || return nothing
    return callee, rest
end
end
