"""
Bake.

| Loaf | Heat |
| ---- | ---- |
| Rye  | 220  |
"""
function bake1 end

"""
The sizes:

| Loaf | Heat |
|------|------|
| Rye  | 220  |
"""
function bake2 end

"""
Bake.

| Loaf | Heat |
|---|:---:|
| Rye  | 220  |
"""
function bake3 end

"""
Bake.

  | Loaf | Heat |
  |------|------|
  | Rye  | 220  |
"""
function bake4 end

"""
Bake.

| Sign  | Meaning |
|-------|---------|
| `a|b` | Either  |
| `c|d` | Either  |

| Sign  | Meaning |
|-------|---------|
| `a&b` | Both    | at once |
"""
function bake5 end
