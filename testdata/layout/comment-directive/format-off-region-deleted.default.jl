#! format: off
knots = [0,   5,   10]
#! format: on
