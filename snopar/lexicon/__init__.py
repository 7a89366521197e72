"""The lexicon model, and one module for each file format."""
