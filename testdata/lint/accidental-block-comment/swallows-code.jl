#====== Setup
#^:1-2 down to line 3
x = 1
# ======#

y = f(1)
#=> 2
#^:1-2
z = f(2)
w =# last
    3
