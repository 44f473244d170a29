if (n == 0)
    1
elseif ready && (mode == :fast)
    2
end
while (a == b)
    n == 1 && break
end
kept = [x for x in xs if (x.kind == 'a')]
@assert n == 3
