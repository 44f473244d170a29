module InDoubt
using Elsewhere

mesh(points) = Mesh(triangulate(points), invsqrt2 * erfc(1), map(centroid, points))
function count_all(points)
    return triangulate(pionts) + counter(points)
#^:24-29 unless `Elsewhere` provides it; did you mean `points`?
end
scale(x, factor) = x * factor
shift(x) = x + factor
#^:16-21 it is a local variable elsewhere in this file
first_row() = table[1]
#^:15-19 it is used like a local variable
function main()
    parsed_args = parse_args()
    return parsed_args
end
@model function coin(flips)
    bias ~ Beta()
    return bias
end
end
