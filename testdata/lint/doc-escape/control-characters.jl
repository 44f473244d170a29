"""
Compute ``\frac{\nu}{\theta}`` and end with `\n`.
#^:11-15 form feed
#^:17-19 line end
#^:22-27 tab
#^:46-47 `\n`

Not ``\\beta``, a line\nend, or a\ttab.
"""
f(x) = x

@doc raw"Use ``\beta``."
g(x) = x
