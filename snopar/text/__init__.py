"""Text and its files: encodings, sources, saving, sheets, s-expressions, words and diagnostics."""
