using Base.Cartesian

function corner(A)
    k_1 = 1
    k_2 = 1
    spare = 2
    #^:5-9 `spare`
    return @nref 2 A k
end

function nested(A)
    k_1 = 1
    for _ in 1:2
        println(@nref 1 A k)
    end
end

function formatted()
    width = 3
    return f"{width}"
end

function plain()
    width = 3
    #^:5-9 `width`
    return r"{width}"
end

macro traced(code) end

function debugged(x)
    detail = 2x
    @traced println(detail)
    return x
end
