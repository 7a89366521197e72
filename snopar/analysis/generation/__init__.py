"""Generating sentences from a grammar."""
