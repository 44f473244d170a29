struct StoneOven{Temperature, Humidity, Capacity, Fuel} <: AbstractBakingAppliance{Temperature}
    heat::Temperature
end
struct StoneOven{Temperature <: Real, Humidity <: Real, Capacity <: Integer, Fuel <: AbstractFuel} <: Oven
    heat::Temperature
end
abstract type StoneOven{T, H} <: AbstractBakingApplianceWithSteam{T, H, Vector{T}, Matrix{H}, Nothing} end
