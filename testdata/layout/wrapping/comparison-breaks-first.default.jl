@test is_ready_to_bake(shaped_loaf(rye, 500), proofing_basket(2); humidity = high_level) ==
    false
