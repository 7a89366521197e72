"""Deterministic descent, for networks that never go back into a call that has returned."""
