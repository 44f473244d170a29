"Return ``\rank A``.\nThe rest is prose."
#^:11-15 `\rank`
matrixrank(A) = 1
