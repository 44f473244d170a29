if x == 1
    :a
elseif x == 2 || x == 3
    :b
elseif x==1
#^:8-11 line 1 takes `x == 1`
    :c
elseif x == 4 || x == 3
#^:18-23 `x == 3`
    :d
elseif x == 2 && y
#^:8-18 `x == 2`
    :e
end

direction(x) = x > 0 ? 1 : x < 0 ? -1 : x > 0 ? 2 : 0
#^:41-45 `x > 0`
