"""Test suites, and comparing a parse with the one that was expected."""
