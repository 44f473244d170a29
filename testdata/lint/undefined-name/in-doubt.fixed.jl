module InDoubt
using Elsewhere

mesh(points) = Mesh(triangulate(points), invsqrt2 * erfc(1), map(centroid, points))
function count_all(points)
    return triangulate(points) + counter(points)
end
scale(x, factor) = x * factor
shift(x) = x + factor
first_row() = table[1]
function main()
    parsed_args = parse_args()
    return parsed_args
end
@model function coin(flips)
    bias ~ Beta()
    return bias
end
end
