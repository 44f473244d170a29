boil(pot; minutes = 5) = (pot, minutes)
cook(pot) = boil(pot; minutes = 3)
steam(pot, minuts) = boil(pot; minuts)
