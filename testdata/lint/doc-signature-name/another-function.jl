"""
    knead(dough)
#^:5-9 names `knead`

Knead a copy of `dough`.
"""
knead!(dough) = dough
knead(dough) = knead!(copy(dough))
