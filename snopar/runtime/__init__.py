"""What compiled grammars import: one module for each notation that compiles.

People keep their compiled modules, so a name or method that a compiler has used must stay.
"""
