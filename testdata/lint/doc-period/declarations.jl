"""
Tray{T} <: AbstractTray

A tray of loaves.
"""
struct Tray{T} <: AbstractTray end

"""
mutable struct Oven

An oven
#^:4-7 period
"""
mutable struct Oven end

"""
abstract type Loaf <: Food end

A loaf.
"""
abstract type Loaf <: Food end

"""
Rack (of trays) that fits the oven
#^:31-34 period
"""
struct Rack end
