if (n = 0)
#^:7-7 `n`
    1
elseif ready && (mode = :fast)
#^:23-23 `mode`
    2
end
while (a = b)
#^:10-10 `a`
    n = 1 && break
    #^:7-7 `n`
end
kept = [x for x in xs if (x.kind = 'a')]
#^:34-34 `x.kind`
@assert n = 3
#^:11-11 `n`
