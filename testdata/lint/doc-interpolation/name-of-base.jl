"Write to $basename."
#^:11-19 some global of that name
write_to(basename) = basename
