y = ((((first_measurement_of_the_day * weight_of_the_first_measurement_of_the_day_in_the_morning_light) + 1) * 2) + 3) * 4
@test_throws ArgumentError("the tray must have exactly one place for each of the loaves") f(1, 2)
