module Kitchen
boil(pot, minutes = 5; lid = false) = (pot, minutes, lid)
weigh(; unit) = unit
each(action, items) = action.(items)
function extend_me end
extend_me(a) = a
bake(; oven = :gas) = bake(Val(oven))
module Tools
sharpen(knife) = knife
end
function cook(pot, more, options)
    boil()
#^:5-8 takes 0 positional arguments
    boil(pot, 1, 2, more...)
#^:5-8 3 or more
    boil(pot; cover = true)
#^:5-8 `cover`
    weigh()
#^:5-9 needs the keyword `unit`
    Tools.sharpen(pot, 2)
#^:11-17 `sharpen`
    boil(more...; lid = true)
    weigh(; options...)
    each(more) do item
        item
    end
    extend_me(1, 2)
    let boil = println
        boil()
    end
    @test_throws MethodError boil()
end
end
