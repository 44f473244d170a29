"""
Bake.

| Loaf | Heat |
#^:1-15 no rule
| Rye  | 220  |
"""
function bake1 end

"""
The sizes:
| Loaf | Heat |
#^:1-15 no blank line
|------|------|
| Rye  | 220  |
"""
function bake2 end

"""
Bake.

| Loaf | Heat |
#^:1-15 three dashes
|-|:-:|
| Rye  | 220  |
"""
function bake3 end

"""
Bake.

  | Loaf | Heat |
#^:3-17 it is indented
  |------|------|
  | Rye  | 220  |
"""
function bake4 end

"""
Bake.

| Sign  | Meaning |
|-------|---------|
| `a|b` | Either  |
#^:5-5 cuts its code
| `c|d` | Either  |

| Sign  | Meaning |
|-------|---------|
| `a&b` | Both    | at once |
#^:20-29 more cells
"""
function bake5 end
