"""Where lines come from: a prompt with completion and colour, a pipe or a script."""
