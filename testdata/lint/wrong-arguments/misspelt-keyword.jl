boil(pot; minutes = 5) = (pot, minutes)
cook(pot) = boil(pot; minuts = 3)
#^:13-16 `minuts`
steam(pot, minuts) = boil(pot; minuts)
#^:22-25 `minuts`
