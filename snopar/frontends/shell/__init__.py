"""The workbench in a terminal or a pipe: the prompt, the editor and the full-screen stepper."""
