a=f(1,"s"'*x,2)  #note
b=`ls`'+1
c=var"x y"'+ the_first_of_the_long_operands + the_second_of_the_long_operands + the_third_operand
d=x'+1
