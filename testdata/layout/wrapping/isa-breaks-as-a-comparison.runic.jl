@test bake_with_steam(shaped_loaf(rye, 500), proofing_basket(2); humidity = high_level) isa Bread
@test bake_with_steam(shaped_loaf(rye, 500), proofing_basket(2)) isa Bread{Rye, Sourdough, Float64}
