"""The ATN engine: backtracking search with registers, compiled to Python and memoised."""
