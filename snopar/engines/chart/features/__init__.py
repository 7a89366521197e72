"""The chart for rules whose categories have features.

`values` are joined by `unification`. The `transitions` from one part of a rule to the next are
worked out once and kept, the `parser` fills a chart with them, and `trace_events` tells the
result, with the `clashes` that explain a failure.
"""
