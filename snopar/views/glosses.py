"""Interlinear glosses, as aligned text or for LaTeX's gb4e package."""

from collections.abc import Sequence

from snopar.text.display import pad, width
from snopar.views.escaping import latex
from snopar.views.styled import Line

Pairs = Sequence[tuple[str, str]]


def interlinear(pairs: Pairs, room: int) -> list[Line]:
    rows = [["", ""]]
    for word, gloss in pairs:
        size = max(width(word), width(gloss or "?"))
        if room and rows[-1][0] and width(rows[-1][0]) + size > room:
            rows.append(["", ""])
        rows[-1][0] += pad(word, size + 2)
        rows[-1][1] += pad(gloss or "?", size + 2)
    lines: list[Line] = []
    for words, glosses in rows:
        lines += [[("word", words.rstrip())], glosses.rstrip(), ""]
    return lines[:-1]


def gb4e(pairs: Pairs) -> list[Line]:
    """Braces keep a gloss of several words in one column, and a leading [ or * from being read."""
    words = " ".join(_cell(word) for word, _ in pairs)
    glosses = " ".join(_cell(gloss or "?") for _, gloss in pairs)
    return [r"\begin{exe}", r"\ex", rf"\gll {words}\\", rf"     {glosses}\\", r"\end{exe}"]


def _cell(text: str) -> str:
    return latex(text) if text.replace("-", "").isalnum() else f"{{{latex(text)}}}"
