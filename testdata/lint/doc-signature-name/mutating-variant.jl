"""
    blur(image)
#^:5-8 on `blur!`

Soften `image`.
"""
blur!(output, image) = copyto!(output, image)
