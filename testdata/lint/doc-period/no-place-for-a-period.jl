""""
    depth(stack)

Count the plates.
"""
depth(stack) = length(stack)

"Can the stack take another plate"
#^:29-33 period
hasroom(stack) = length(stack) < 9
