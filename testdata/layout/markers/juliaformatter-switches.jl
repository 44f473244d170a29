#!format: off
a=1
#!  format : on
b=2
@muladd begin
#! format: noindent

function f(x)
2x
end

end
if c
    #!format:noindent
    d=1
else
e=1
end
function g()
    #! format: off
    h=1
end
i=1
