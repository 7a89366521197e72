"""What the tests and actions of a grammar mean, and how they become Python."""
