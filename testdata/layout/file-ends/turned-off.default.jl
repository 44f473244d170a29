# julienne: off
x=1

