"""The end of a parse: the last block, the tree and the glosses."""

from collections.abc import Iterable
from itertools import islice
from typing import TYPE_CHECKING

from snopar.parsing.glosses import gloss_line
from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import final_structure
from snopar.text.structures import show, walk
from snopar.views.layout import File, files_view, lines_of, lines_view, picture_view
from snopar.views.text.brackets import labelled
from snopar.views.text.styled import Line, Prose, as_text
from snopar.views.text.tokens import guessed_lines, judgment_lines, pieces_lines
from snopar.views.text.trace import block
from snopar.views.text.trees import tree_lines
from snopar.workbench.results import LastBlock, ParseTree, Remarks

if TYPE_CHECKING:
    from snopar.views.pictures.shapes import Picture

_MOST_LINES = 60
_LARGEST_PICTURE = 2_000  # In nodes. A larger tree reads better as an outline.


@lines_view.register
def _last_block(value: LastBlock, room: int) -> list[Line]:
    outcome, start = value.outcome, value.outcome.job.start
    found = outcome.parse(value.number) if outcome.ok else None
    if value.brief:
        refusal: list[Line] = [Prose("DID NOT PARSE", "bad")]
        return labelled("", found.text, room, most=_MOST_LINES) if found else refusal
    if found:
        return block(start, "", found.text, room, most=_MOST_LINES)
    held = "" if outcome.fault else final_structure(outcome.record())
    return block(start, "DID NOT PARSE", held, room, most=_MOST_LINES // 5)


@lines_view.register
def _tree(value: ParseTree, room: int) -> list[Line]:
    """After a trace, the tree is drawn only where there is a screen to fit."""
    found = value.parse
    if value.format:
        from snopar.views.tree_formats import formatted

        return formatted(found, value.format, room)
    if found.is_reply:
        return [Prose(reply(found), "good")]
    tree = found.tree() if room else None
    drawn = tree_lines(tree, room - 1) if tree and tree.children else []
    if more := drawn[_MOST_LINES:]:
        drawn[_MOST_LINES:] = [Prose(f"... {len(more):,} more lines. :tree shows them.", "quiet")]
    return drawn and ["", *drawn]


@picture_view.register(ParseTree)
def _picture(value: ParseTree) -> "Picture | None":
    from snopar.views.pictures.trees import tree_picture

    tree = value.parse.tree()
    wanted = value.format == "tree" or (not value.format and not value.parse.is_reply)
    if not (wanted and tree and tree.children) or any(islice(walk(tree), _LARGEST_PICTURE, None)):
        return None
    return tree_picture(tree)


@files_view.register
def _file(value: ParseTree, name: str) -> Iterable[File]:
    if value.format not in ("png", "pdf"):
        return [(name, as_text(_tree(value, 0)), "")]
    from snopar.views.pictures.files import picture_file
    from snopar.views.pictures.trees import tree_picture
    from snopar.views.tree_formats import tree_of

    return [picture_file(tree_picture(tree_of(value.parse)), name, f".{value.format}")]


@lines_view.register
def _remarks(value: Remarks, room: int) -> list[Line]:
    outcome, index = value
    lines: list[Line] = []
    if found := outcome.parse(index) if outcome.ok else None:
        lines += [*probability_lines(found), *pieces_lines(outcome, index)]
        if gloss := gloss_line(outcome, index):
            lines.append(Prose(f"ENGLISH: {gloss}"))
    return [*lines, *guessed_lines(outcome), *judgment_lines(outcome)]


def probability_lines(found: Parse) -> list[Line]:
    return [] if found.probability is None else [Prose(f"PROBABILITY: {found.probability:.6g}")]


def explanation(outcome: Outcome, room: int) -> list[Line]:
    from snopar.workbench.failures import explain

    return lines_of(explain(outcome), room)


def reply(found: Parse) -> str:
    """A list of words as a sentence."""
    text = " ".join(map(show, found.structure or ()))
    for mark in ",.?!":
        text = text.replace(f" {mark}", mark)
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")
