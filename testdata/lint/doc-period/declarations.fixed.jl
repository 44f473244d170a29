"""
Tray{T} <: AbstractTray

A tray of loaves.
"""
struct Tray{T} <: AbstractTray end

"""
mutable struct Oven

An oven.
"""
mutable struct Oven end

"""
abstract type Loaf <: Food end

A loaf.
"""
abstract type Loaf <: Food end

"""
Rack (of trays) that fits the oven.
"""
struct Rack end
