"Double `x`."
@inline
#^:1-7 `@inline`
double(x) = 2x

function total(xs)
    @inbounds @simd
    #^:15-19 `@simd`
    for x in xs
    end
end

Base.@constprop :aggressive
#^:1-27
function pick(x) end

macro traced(definition) end
@traced # for now
#^:1-7 `@traced`
function run() end
