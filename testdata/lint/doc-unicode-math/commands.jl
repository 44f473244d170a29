@doc raw"""
Test ``\alpha_1 \leq \hat\beta``, not `\alpha` or ``\int \infinite``.
#^:8-13 `α`
#^:17-20 `≤`

```math
a \\in \Omega
#^:8-13 `Ω`
```
"""
test(x) = true
