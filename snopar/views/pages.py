"""Help and lessons: headings, paragraphs, lists and indented examples, as in Markdown."""

import math
import re
from collections.abc import Iterator

from snopar.views.styled import Line, Prose, plain, wrap

_LEAST_ROWS = 4
_ITEM = re.compile(r"(?m)^(?=(?:-|\d+\.) )")
_FENCED = re.compile(r"(?ms)^```[^\n]*\n(.*?)^```[ \t]*$")
_TYPED = re.compile(r"(\s*(?:snopar|FIXUP|STEP)> )(.*)")


def page_lines(text: str, room: int) -> list[Line]:
    text = _FENCED.sub(lambda found: "\n" + re.sub(r"(?m)^(?=.)", "    ", found[1]), text)
    paragraphs = [part.strip("\n") for part in re.split(r"\n[ \t]*\n", text) if part.strip()]
    return [line for part in paragraphs for line in ("", *_paragraph(part, room))][1:]


def _paragraph(text: str, room: int) -> Iterator[Line]:
    if text.startswith(("    ", "\t", "|")):
        for line in text.expandtabs(4).split("\n"):
            # An example that is as wide as the screen gives up its indent.
            line = line.removeprefix("    ") if room and len(line) > room else line
            typed = _TYPED.fullmatch(line)
            yield [("quiet", typed[1]), ("strong", typed[2])] if typed else line
    elif text.startswith("#"):
        heading, _, rest = text.partition("\n")
        yield Prose(heading.lstrip("# "), "state")
        yield from _paragraph(rest, room) if rest else ()
    else:
        for item in filter(None, _ITEM.split(text)):
            flat = " ".join(item.replace("`", "").split())
            hang = flat.index(" ") + 1 if _ITEM.match(flat) else 0
            yield from wrap(flat, room, hang) if room else [flat]


def screenfuls(lines: list[Line], rows: int) -> list[list[Line]]:
    """Lines cut between paragraphs into pages of about equal length. No rows means one page."""
    inner = range(_LEAST_ROWS, len(lines) - _LEAST_ROWS)
    # An example stays with the words that bring it in.
    gaps = [i for i in inner if lines[i] == "" and not plain(lines[i + 1]).startswith("    ")]
    if rows <= 0 or len(lines) <= rows or not gaps:
        return [lines]
    aim = len(lines) / math.ceil(len(lines) / rows)
    cut = min(gaps, key=lambda index: (index > rows, abs(index - aim)))
    return [lines[:cut], *screenfuls(lines[cut + 1 :], rows)]
