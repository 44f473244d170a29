function refresh!(cache)
    cache.matrix = cache.matrix
    return cache
end

function take_over!(to, from)
    to.width = from.width
    to.height = to.height
#^:17-25 both sides of `=`
    return to
end
