"Write to \$basename."
write_to(basename) = basename
