"""Corpora: their formats, comparison with their analyses, and the report of what to do next."""
