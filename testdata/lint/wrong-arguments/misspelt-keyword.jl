boil(pot; minutes = 5) = (pot, minutes)
cook(pot) = boil(pot; minuts = 3)
#^ `minuts`
steam(pot, minuts) = boil(pot; minuts)
#^ `minuts`
