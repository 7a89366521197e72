"""Lessons, a student's progress, and grading."""
