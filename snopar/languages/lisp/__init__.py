"""Values and pure functions of the little Lisp in which tests and actions are written."""
