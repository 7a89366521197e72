"""The Markdown that lessons and help are written in: CommonMark with tables."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_FRONT_MATTER = re.compile(r"\A---[ \t]*\n(?:\w[\w-]*:.*\n(?:[ -].*\n)*?)+---[ \t]*\n")
HTML_COMMENT = re.compile(r"(?s)<!--.*?-->")
# The label of an example: (1), (2b), (iv), a. or (1) a.
_NUMBER, _LETTER = r"\((?:\d+[a-z]?'*|[ivx]+|[a-z])\)", r"[a-z]'*[.)]"
EXAMPLE_LABEL = re.compile(rf" *(?:{_NUMBER} +(?:{_LETTER} +)?|{_LETTER} +)")


@cache
def markdown_parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    return MarkdownIt("commonmark").enable("table")


def sections_of(text: str) -> list[str]:
    """Text cut before each second-level heading. Each part can be read alone."""
    text = _FRONT_MATTER.sub("", text)
    found: dict[str, Any] = {}
    tokens, lines = markdown_parser().parse(text, found), text.split("\n")
    headings = (each for each in tokens if each.type == "heading_open" and each.level == 0)
    cuts = [0, *(each.map[0] for each in headings if each.tag == "h2" and each.map), len(lines)]
    definitions = (lines[slice(*each["map"])] for each in found.get("references", {}).values())
    links = "".join("\n\n" + "\n".join(each) for each in definitions)
    parts = ("\n".join(lines[start:end]).strip("\n") for start, end in pairwise(cuts))
    return [part + links for part in parts if part.strip()]


def heading_of(text: str, level: int) -> str:
    """The words of the heading that text starts with, if it has one of that level."""
    tokens = markdown_parser().parse(text)
    if not tokens or tokens[0].tag != f"h{level}":
        return ""
    return "".join(each.content for each in tokens[1].children or ())


def first_example(lines: Sequence[str]) -> int | None:
    """Where a paragraph's numbered examples start.

    A line of prose can happen to start with (1), but seldom after the end of a sentence.
    """
    for index, line in enumerate(lines):
        is_labelled = EXAMPLE_LABEL.match(line) or line.startswith("|")
        follows_an_end = index == 0 or lines[index - 1].rstrip().endswith((":", "."))
        if is_labelled and (follows_an_end or re.match(rf" *{_NUMBER} +{_LETTER} ", line)):
            return index
    return None
