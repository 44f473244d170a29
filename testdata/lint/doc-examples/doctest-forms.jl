"""
```jldoctest
# A comment may come first.

#^:1 no empty line
julia> x = 1;
julia> scale(x)
#^:1-15 between two prompts
2
```

```jldoctest
#^:1-12 `# output`
scale(1)
```

```jldoctest
scale(1)
# output 
#^:1-9 no blanks
2
```
"""
scale(x) = 2x
