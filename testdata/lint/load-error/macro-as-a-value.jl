module Stepping
wrapped(code) = Expr(:macrocall, var"@enter", nothing, code)
macro enter(code)
    return code
end
end
