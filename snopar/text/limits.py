"""The limits that keep a mistaken or hostile file from hanging the program."""

import sys

FILE_BYTES = 50_000_000
BRACKET_DEPTH = 500
SENTENCE_WORDS = 2_000
CALL_DEPTH = 5_000
STEPS = 2_000_000
STEPS_BETWEEN_REPORTS = 50_000
VALUE_CHARACTERS = 10_000_000
PARSES_SHOWN = 100
PARSES_COVERED = 20  # Of each sentence, when finding which arcs a suite takes.
PARSES_LISTED = 100_000
# All the text that one parse may build; it keeps many large values from filling memory.
TEXT_BUILT = 200_000_000
# Steps without reading a word after which a cycle counts as endless, though values change.
IDLE_STEPS = 25_000
# Events kept for stepping and explaining. The stacks and the result are always complete.
EVENTS_KEPT = 400_000
# States of plain search that the shell waits for, when sharing work gives the verdict sooner.
STATES_RECORDED = 5_000
# Unknown names in one grammar for which a near name is sought, since each search is slow.
NAMES_GUESSED = 50

_PYTHON_FRAMES = CALL_DEPTH * 30


class deep_recursion:
    """Within this, Python may nest as deeply as our own limits allow."""

    def __enter__(self) -> None:
        self.before = sys.getrecursionlimit()
        sys.setrecursionlimit(max(self.before, _PYTHON_FRAMES))

    def __exit__(self, *exception: object) -> None:
        sys.setrecursionlimit(self.before)
