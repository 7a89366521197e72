"""Lessons and a student's progress in them."""
