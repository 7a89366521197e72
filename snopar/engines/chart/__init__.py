"""An Earley parser for networks without registers: RTNs and context-free grammars.

A reader gives `networks` or `rules`. The `automaton` indexes them, the `parser` fills a chart whose
items are a packed `forest`, `search` takes the parses from it, and `trace_events` gives the events
of one parse or of the furthest attempt.
"""
