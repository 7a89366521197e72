"""Errors and warnings that need the whole program to be found."""
