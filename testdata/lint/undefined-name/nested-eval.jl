module Points
for T in (:Near, :Far)
    @eval begin
        struct $T end
        @eval label(::$T) = 1
    end
end
end
