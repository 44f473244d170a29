"""
Time some code:

@clock EXPR as NAME
#^:1-6 `@clock`
"""
macro clock(code...) end
