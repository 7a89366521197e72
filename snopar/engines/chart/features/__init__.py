"""A chart parser for unification grammars: rules whose categories have features.

Feature structures (`values`) are combined by `unification`. The `transitions` from one part of a
rule to the next are memoised, the `parser` fills a chart with them, and `trace_events` gives the
events, with the `clashes` that explain a failure.
"""
