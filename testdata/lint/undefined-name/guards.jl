module Guards
f(x) = @isdefined(cache) ? cache : x
g() = isdefined(Base, :novelty) ? Base.novelty() : nothing
@static if VERSION < v"1.0"
    h(x) = isvector(x)
elseif VERSION >= v"1.40"
    h(x) = fromthefuture(x)
else
    h(x) = neither(x)
#^:12-18 `neither`
end
@eval Main k() = elsewhere()
for step in (:(y = 1), :(y = 2))
    @eval function spliced()
        $step
        return y
    end
end
end
