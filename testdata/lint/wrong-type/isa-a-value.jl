is_unset(x) = x isa nothing
#^:21-27 `nothing` is a value, and no type
is_absent(x) = x isa Missing
is_of(x, missing) = x isa missing
