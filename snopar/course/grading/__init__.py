"""Marking a class's homework."""
