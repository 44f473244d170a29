""""
#^:4-4 fourth quote
    depth(stack)

Count the plates.
"""
depth(stack) = length(stack)

"""
"
#^:1-1 fourth quote
    peek(stack)

Return the top plate.
"""
peek(stack) = last(stack)
