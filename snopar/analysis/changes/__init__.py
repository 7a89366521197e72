"""Trying an edited grammar on sentences: what an edit changed, and which edit would help."""
