area(shape) = 1
mass(shape) = 1
#^ `mass`
helper(shape) = 1
