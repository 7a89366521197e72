"""The interactive shell: the prompt, its commands, FIXUP, dialogues and the stepper."""
