"""Readings of the record of a parse: the arcs taken, stepping and coverage."""
