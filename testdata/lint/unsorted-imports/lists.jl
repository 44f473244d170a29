using Dates: today, Day, Dates, @dateformat_str
#^ `Day` should come before `today`
import Base: show, +, ==, length as count
#^ `+` should come before `show`
using Random, LinearAlgebra
public weigh, bake!, bake
#^ `bake!` should come before `weigh`
export wheat, rye,
#^ `rye` should come before `wheat`
    barley,

    # Tools
    tray, oven

export
    salt, # by the gram
    flour,
#^ `flour` should come before `salt`
    butter  # cold

export z, y, # axes
#^ `y` should come before `z`
    b, a

using Shop: b as x, a as x
code = :(export b, a)
@unknown export b, a
@reexport using Till: ring, count
#^ `count` should come before `ring`
@static if Sys.isunix()
    using Mmap: sync!, mmap
#^ `mmap` should come before `sync!`
end
