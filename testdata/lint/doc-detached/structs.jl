"A tray."
struct Tray
    "Its size."
    size::Int

    "Make a tray that is not empty."
    #^:5-36 above an inner constructor
    Tray(size) = new(max(1, size))

    @doc "Make a small tray."
    Tray() = new(1)
end

Base.@kwdef struct Loaf
    "In grams."
    #^:5-15 as their struct has none
    weight::Int = 500
    "In minutes."
    age::Int = 0
end

"An oven."
Base.@kwdef struct Oven
    "In degrees."
    heat::Int = 200
end

@options struct Settings
    "A macro may read this."
    verbose::Bool
end
