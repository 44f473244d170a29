"A helper function for baking a tray."
#^:2-2 noun phrase
bake(tray) = tray

"Number of loaves on `tray`."
#^:2-7 noun phrase
loaves(tray) = 1

"Cool `tray`."
cool(tray) = tray

"The function `slice` cuts a loaf, and is another rule's matter."
slice(loaf) = loaf

"A tray of `n` loaves."
Tray(n) = Tray()

"A tray of loaves."
struct Tray end
