const SIZES = Dict(
    :small => 1,
    :large => 3,
    :small => 2,
    #^:5-10 `:small` is already on line 2
)
names = Dict{String, Int}(["a" => 1, "b" => 2, "a" => 3])
#^:48-50 `"a"`
kinds = IdDict(Vector{Int} => 1, (1, 2) => 2, (1,2) => 3)
#^:47-51 `(1,2)`
twice = Dict(1 => :a, 1 => :a, 2 => :b)
#^:23-23 `1`
fresh = Dict(gensym() => 1, gensym() => 2, "$(next())" => 1, "$(next())" => 2)
@test Dict(1 => 1, 1 => 2)[1] == 2
