"""Choosing among the parses of an ambiguous sentence, by discriminants (Carter 1997)."""
