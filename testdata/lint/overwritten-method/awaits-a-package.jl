module Charts
using Requires
draw(data) = nothing
@require Plots = "91a5bcdd-55d7-5caf-9e0b-520d859cae80" @eval begin
    draw(data) = Plots.plot(data)
end
clear(data) = nothing
clear(chart) = empty!(chart)
#^:1-5 replaces an earlier one
end
