if (n = 0)
#^ `n`
    1
elseif ready && (mode = :fast)
#^ `mode`
    2
end
while (a = b)
#^ `a`
    n = 1 && break
    #^ `n`
end
kept = [x for x in xs if (x.kind = 'a')]
#^ `x.kind`
@assert n = 3
#^ `n`
