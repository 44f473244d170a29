minutes = is_sourdough(loaf) ? (minutes_for_the_crust(loaf) + minutes_for_the_crumb(loaf) + rest) : 0
minutes = is_sourdough(loaf) ? (minutes_for_the_crust(loaf, oven, steam) + minutes_for_the_crumb(loaf, oven, steam) + rest) : 0
minutes = is_sourdough(loaf) ? minutes_for_the_crust(loaf, preheated_stone_oven, steam_generator) : 0
