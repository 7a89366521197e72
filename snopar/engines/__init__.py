"""The ways to search: `descent`, `atn` and `chart`, with `lisp` for forms. No syntax is here."""
