large = 423f70
