if a && b
    1
elseif a
    2
elseif rand() < p
    3
elseif rand() < p
    4
elseif advance!(state)
    5
elseif a
    6
end

pick(a) = a ? (a ? 1 : 2) : 3
template = :(a ? 1 : a ? 2 : 3)
