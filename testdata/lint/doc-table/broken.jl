"""
Bake.

| Loaf | Heat |
#^ no rule
| Rye  | 220  |
"""
function bake1 end

"""
The sizes:
| Loaf | Heat |
#^ no blank line
|------|------|
| Rye  | 220  |
"""
function bake2 end

"""
Bake.

| Loaf | Heat |
#^ three dashes
|-|:-:|
| Rye  | 220  |
"""
function bake3 end

"""
Bake.

  | Loaf | Heat |
#^ it is indented
  |------|------|
  | Rye  | 220  |
"""
function bake4 end

"""
Bake.

| Sign  | Meaning |
|-------|---------|
| `a|b` | Either  |
#^ cuts its code
| `c|d` | Either  |

| Sign  | Meaning |
|-------|---------|
| `a&b` | Both    | at once |
#^ more cells
"""
function bake5 end
