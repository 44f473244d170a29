"Function `twice` doubles `x`."
#^:2-17 repeats
twice(x) = 2x

"Function barrier for the loop."
kernel(x) = x
