if n < 0; error("negative"); end # COV_EXCL_LINE
ok || error("this cannot happen unless the tables above have been edited by hand without care") # COV_EXCL_LINE
