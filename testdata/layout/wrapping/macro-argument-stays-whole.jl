function bake(tray, loaves)
    @assert length(tray) == length(loaves) "the tray must have exactly one place for each loaf"
    return tray
end
@test_logs (:warn, "the oven is still much too cold for sourdough") match_mode = :any bake_all(tray)
@printf io "| %s | %d | %s | %s | %s | %s |\n" loaf_name count as_minutes(a) as_minutes(b) as_minutes(c)
@error "The oven did not reach its temperature in time" exception = (err, catch_backtrace(oven))
@test_throws DimensionMismatch bake_with_steam(loaves_on(tray), temperature_of(oven), minutes_for(tray))
