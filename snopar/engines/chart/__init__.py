"""One chart parser for networks without registers: RTNs and context-free grammars.

A reader gives `networks`. The `automaton` indexes them, the `parser` fills a chart whose items
are a packed `forest`, and `trace_events` tells one parse, or the furthest attempt, as events.
"""
