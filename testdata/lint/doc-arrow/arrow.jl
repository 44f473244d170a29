@doc "Double `x`." ->
#^:20-21 arrow
function scale(x)
    return 2x
end

@doc doc"Add one." -> shift(x) = x + 1
#^:20-21 arrow
