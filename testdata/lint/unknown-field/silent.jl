module Bakery
abstract type Shape end
Base.getproperty(shape::Shape, name::Symbol) = name === :area ? 1.0 : getfield(shape, name)
struct Disc <: Shape
    radius::Float64
end
struct Tray
    loaf
end
struct Factory
    size::Int
end
Factory(name::String) = Tray(name)
macro with_id(definition)
    push!(definition.args[3].args, :(id::Int))
    return esc(definition)
end
@with_id struct Crate
    loaves::Int
end
struct Box
    @fields_of Crate
end
struct Metric <: Absent.Metric end
applied(space) = Metric(space).space
wrong(tray::Tray) = tray.crumbs
#^:26-31 `crumbs`
area(disc::Disc) = disc.area
ids(crate::Crate, box::Box) = crate.id + box.id
label(tray::Tray) = hasproperty(tray, :label) ? tray.label : ""
@generated count_of(tray::Tray) = length(tray.parameters)
limit(model, tray::Tray) = @constrain(model, [tray in model], tray.grams <= 1)
made() = Factory("rye").loaf
function asks_first(tray::Tray)
    tray isa Factory || return 0
    return tray.size
end
function asks_into_a_flag(tray::Tray)
    has_label = hasfield(typeof(tray), :label)
    return has_label ? tray.label : ""
end
function in_a_branch(x::Tray, again)
    if again
        x = x.loaf
    end
    return x.grams
end
function in_a_loop(x::Tray)
    for round in 1:2
        round == 2 && println(x.grams)
        x = x.loaf
    end
end
function by_a_closure(x::Tray)
    step() = (x = x.loaf)
    step()
    return x.grams
end
function by_a_jump(x::Tray, again)
    @label start
    again || return x.grams
    x, again = x.loaf, false
    @goto start
end
@test_throws Exception Tray(1).grams
end
