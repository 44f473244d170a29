"The `Newton` method finds a root by following tangents."
Newton(; steps = 10) = Newton(steps)
