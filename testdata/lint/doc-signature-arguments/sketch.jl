"""
    sizes(A[i, j])

Return the sizes of the indices.
"""
sizes(code, store) = store[code]

"""
    ranks(code)
#^:5-9 takes 1 positional argument

Return the ranks of the indices.
"""
ranks(code, store) = store[code]
