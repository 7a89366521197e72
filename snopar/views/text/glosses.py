"""Interlinear glosses, as aligned text or for LaTeX's gb4e package."""

import re
from collections.abc import Sequence

from snopar.parsing.glosses import NO_GLOSS
from snopar.parsing.outcome import Outcome
from snopar.text.display import listed, pad, width
from snopar.views.escaping import latex
from snopar.views.latex import preamble_note
from snopar.views.text.styled import Line, Prose

Pairs = Sequence[tuple[str, str]]


def interlinear(
    pairs: Pairs, room: int, translation: str = "", starred: bool = False
) -> list[Line]:
    rows = [["*", " "] if starred else ["", ""]]
    for word, gloss in pairs:
        size = max(width(word), width(gloss or NO_GLOSS))
        if room and rows[-1][0].strip("*") and width(rows[-1][0]) + size > room:
            rows.append(["", ""])
        rows[-1][0] += pad(word, size + 2)
        rows[-1][1] += pad(gloss or NO_GLOSS, size + 2)
    lines: list[Line] = []
    for words, glosses in rows:
        lines += [[("word", words.rstrip())], glosses.rstrip(), ""]
    return lines[:-1] + [Prose(f"‘{translation}’")] * bool(translation)


def gb4e(pairs: Pairs, translation: str = "", starred: bool = False) -> list[Line]:
    """Braces keep several words in one column, and a leading [ or * from being read."""
    words = " ".join(_cell(word) for word, _ in pairs)
    glosses = " ".join(_cell(gloss or NO_GLOSS) for _, gloss in pairs)
    body = [rf"\gll {words}\\", rf"     {glosses}\\"]
    body += [rf"\glt `{latex(translation)}'"] * bool(translation)
    example = [r"\ex[*]{", *body, "}"] if starred else [r"\ex", *body]
    lines = [r"\begin{exe}", *example, r"\end{exe}"]
    return [*preamble_note("gb4e", "".join(lines)), *lines]


def doubts(outcome: Outcome, others: Sequence[str], how_to_choose: str) -> list[Line]:
    """What the reader of an example could not tell from it."""
    lines: list[Line] = []
    if not outcome.ok:
        text = "This sentence did not parse, so its senses and pieces are guesses. Check them."
        lines.append(Prose(text, "warning"))
    if others:
        text = f"Also possible: {listed(others)}. To choose, {how_to_choose} {others[0]}"
        lines.append(Prose(text, "warning"))
    return lines


def _cell(text: str) -> str:
    return latex(text) if re.sub("[-=.]", "", text).isalnum() else f"{{{latex(text)}}}"
