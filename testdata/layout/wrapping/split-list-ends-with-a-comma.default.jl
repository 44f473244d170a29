result = bake(
    sourdough_loaves,
    preheated_stone_oven,
    steam_generator,
    45;
    temperature = oven_temperature(recipe),
)
result = bake(
    loaves,
    sourdough_loaves, preheated_stone_oven, steam_generator, 45;
    temperature = oven_temperature(recipe)
)
