using Dates: today, Day, Dates, @dateformat_str
#^:21-23 `Day` should come before `today`
import Base: show, +, ==, length as count
#^:20-20 `+` should come before `show`
using Random, LinearAlgebra
public weigh, bake!, bake
#^:15-19 `bake!` should come before `weigh`
export wheat, rye,
#^:15-17 `rye` should come before `wheat`
    barley,

    # Tools
    tray, oven

export
    salt, # by the gram
    flour,
#^:5-9 `flour` should come before `salt`
    butter  # cold

export z, y, # axes
#^:11-11 `y` should come before `z`
    b, a

using Shop: b as x, a as x
code = :(export b, a)
@unknown export b, a
@reexport using Till: ring, count
#^:29-33 `count` should come before `ring`
@static if Sys.isunix()
    using Mmap: sync!, mmap
#^:24-27 `mmap` should come before `sync!`
end
