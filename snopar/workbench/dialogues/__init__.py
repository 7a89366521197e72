"""Exchanges that ask questions of their own: FIXUP, NEW, new words and the stepper."""
