"""Helping to write lexicon entries: offers for a new word, and checks of an entry."""
