"""The Markdown that lessons and help are written in: CommonMark with tables."""

import re
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_FRONT_MATTER = re.compile(r"\A---[ \t]*\n(?:\w[\w-]*:.*\n(?:[ -].*\n)*?)+---[ \t]*\n")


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
