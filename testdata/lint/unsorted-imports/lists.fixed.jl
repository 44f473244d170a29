using Dates: Dates, @dateformat_str, Day, today
import Base: +, ==, length as count, show
using Random, LinearAlgebra
public bake, bake!, weigh
export barley, rye,
    wheat,

    # Tools
    oven, tray

export
    butter,  # cold
    flour,
    salt # by the gram

export y, z, # axes
    a, b

using Shop: b as x, a as x
code = :(export b, a)
@unknown export b, a
@reexport using Till: count, ring
@static if Sys.isunix()
    using Mmap: mmap, sync!
end
