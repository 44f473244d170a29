"""
Time some code:

@clock EXPR as NAME
#^ `@clock`
"""
macro clock(code...) end
