* A small model-written lexicon. ANIMATE marks what is alive, and THAT a verb that takes a clause.
THE= (DET).
A= (DET).
MARY= (NPR)(ANIMATE).
JOHN= (NPR)(ANIMATE).
CHILD= (N)(ANIMATE).
DOOR= (N).
WINDOW= (N).
KEY= (N).
HAMMER= (N).
OPEN= (V).
OPENED= (FORM OPEN).
BREAK= (V).
BROKE= (FORM BREAK).
THINK= (V)(THAT).
THINKS= (FORM THINK).
KNOW= (V)(THAT).
KNOWS= (FORM KNOW).
