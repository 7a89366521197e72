"""The end of a parse: the last block, then the tree and glosses, or the reason for failure."""

from snopar.parsing.glosses import gloss_line
from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import final_structure
from snopar.text.structures import show
from snopar.views.text.failures import failure_lines
from snopar.views.text.problems import error_lines
from snopar.views.text.styled import Line, Prose
from snopar.views.text.tokens import guessed_lines, judgment_lines, pieces_lines, unknown_word_notes
from snopar.views.text.trace import block
from snopar.views.text.trees import tree_lines

_MOST_LINES = 60


def last_block(outcome: Outcome, room: int, index: int = 0) -> list[Line]:
    start, found = outcome.job.start, outcome.parse(index) if outcome.ok else None
    if found:
        return block(start, "", found.text, room, most=_MOST_LINES)
    held = "" if outcome.fault else final_structure(outcome.record())
    return block(start, "DID NOT PARSE", held, room, most=_MOST_LINES // 5)


def skipped_lines(outcome: Outcome) -> list[Line]:
    """Say that the trace stops short of the verdict, if it does."""
    if outcome.states_skipped == 0:
        return []
    number = f"{outcome.states_skipped:,}" if outcome.states_skipped else "many"
    text = (
        f"Plain depth-first search would go through {number} more states, so the record skips "
        "them. The verdict below is the same, found by sharing repeated work."
    )
    return [Prose(text, "warning")]


def result_lines(outcome: Outcome, room: int, index: int = 0) -> list[Line]:
    """What follows the last block. The tree is drawn only on a terminal."""
    found = outcome.parse(index) if outcome.ok else None
    if found is None:
        return [*explanation(outcome, room), *guessed_lines(outcome), *judgment_lines(outcome)]
    lines: list[Line] = []
    if found.is_reply:
        lines.append(Prose(reply(found), "good"))
    elif room and (tree := found.tree()) and tree.children:
        drawn = tree_lines(tree, room - 1)
        lines += ["", *drawn[:_MOST_LINES]]
        if len(drawn) > _MOST_LINES:
            lines.append(
                Prose(f"... {len(drawn) - _MOST_LINES:,} more lines. :tree shows them.", "quiet")
            )
    lines += [*probability_lines(found), *pieces_lines(outcome, index)]
    if gloss := gloss_line(outcome, index):
        lines.append(Prose(f"ENGLISH: {gloss}"))
    return [*lines, *guessed_lines(outcome), *judgment_lines(outcome)]


def probability_lines(found: Parse) -> list[Line]:
    return [] if found.probability is None else [Prose(f"PROBABILITY: {found.probability:.6g}")]


def explanation(outcome: Outcome, room: int) -> list[Line]:
    if outcome.fault:
        return error_lines(outcome.fault, room, outcome.grammar)
    if not outcome.failure:
        return []
    hints = outcome.grammar.hints(outcome.job)
    notes = map(Prose, [*unknown_word_notes(outcome.job, outcome.missing_words()), *hints])
    return [*pieces_lines(outcome), *failure_lines(outcome.failure, outcome, room), *notes]


def reply(found: Parse) -> str:
    """A list of words as a sentence."""
    text = " ".join(map(show, found.structure or ()))
    for mark in ",.?!":
        text = text.replace(f" {mark}", mark)
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")
