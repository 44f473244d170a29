total = first_term + second_term + third_term + fourth_term + fifth_term + sixth_term + the_last_term
#^:93-101 101 columns
name = "漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字"
#^:51-53 97 columns
# https://example.org/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
text = """
a line of data that is as long as it has to be, because breaking it would change what the program does
"""
"A docstring is for another rule, however long it is, so this line has no finding from this one at all."
f(x) = x
