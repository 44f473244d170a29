module Example
public area
#^ `public` needs Julia 1.11
limit::Int = 3
#^ a type on a global variable needs Julia 1.8

mutable struct Shape
    const sides::Int
    #^ `const` field
    size::Int
end

function area(shape, (; scale))
#^ destructuring
    (; sides) = shape
    #^ destructuring
    first, middle..., last = sides
    #^ before the last target
    cell = [scale;;]
    #^ `;;`
    print("long \
    #^ backslash
        line")
    try
        print(cell)
    catch
    else
    #^ `else`
    end
end

function old(shape; scale)
    count::Int = 1
    head, tail... = shape
    options = (; scale)
    with_keyword = (; k) -> k
    return [1 2; 3 4], (tail..., head), "a\\
        b", :(const (; a) = b)
end
end
