#678
x = 1 #678: was 2
#2nd try
#^:1-1 no space
