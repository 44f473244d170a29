struct Tray
    loaves::Int
end
struct Oven
    trays::Vector{Tray}
    by_name::Dict{Symbol, Tray}
    top::Tray
end
function survey(oven::Oven, others)
    for (place, tray) in enumerate(oven.trays)
        println(place, tray.rolls)
#^:29-33 `Tray` has no field `rolls`
    end
    for (name, tray) in oven.by_name
        println(name, tray.rolls)
#^:28-32 `Tray` has no field `rolls`
    end
    for tray in values(oven.by_name)
        println(tray.rolls)
#^:22-26 `Tray` has no field `rolls`
    end
    for (other, tray) in zip(others, oven.trays)
        println(other.rolls, tray.rolls)
#^:35-39 `Tray` has no field `rolls`
    end
    count, top = 1, oven.top
    return count + top.rolls + first(oven.trays).rolls
#^:24-28 `Tray` has no field `rolls`
#^:50-54 `Tray` has no field `rolls`
end
function unknown(oven::Oven, others, first)
    for (one, two) in zip(others..., oven.trays)
        println(one.rolls, two.rolls)
    end
    a, b = others..., oven.top
    return a.rolls + b.rolls + first(oven.trays).rolls + last(oven.trays, 2).size
end
