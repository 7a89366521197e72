"""Backtracking search through networks with registers, interpreted or compiled."""
