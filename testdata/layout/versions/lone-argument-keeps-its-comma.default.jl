a = function ((key, value),) end
b = function ((; key, value),) end
c = function ((key, value)) end
d = function (xs...,) end
e = function (
        @f(x)...
    ) end
f = function ((key, value)) where {T} end
g = function (x)::T end
plain = function (x::T) end
long = function ((the_first_of_the_arguments, the_second_of_the_arguments, the_third_one)...) end
