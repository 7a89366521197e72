"""Where two structures part ways."""

import re
from typing import NamedTuple

from snopar.text.words import fold

_TOKEN = re.compile(r"[()]|[^\s()]+")


class Part(NamedTuple):
    """The smallest constituent that holds all of a difference: what is shared, and what is not."""

    before: str
    different: str
    after: str


def same_structure(one: str, other: str) -> bool:
    """Whether two structures are equal apart from spacing, case, and NIL for ()."""
    return _tokens(one) == _tokens(other)


def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(re.sub(r"(?<![^\s(])nil(?![^\s)])", "()", fold(text)))


def difference(one: str, other: str) -> tuple[Part, Part]:
    marks = [list(_TOKEN.finditer(text)) for text in (one, other)]
    left, right = ([fold(mark[0]) for mark in each] for each in marks)
    most = min(len(left), len(right))
    head = next((i for i in range(most) if left[i] != right[i]), most)
    tail = next((i for i in range(most - head) if left[-1 - i] != right[-1 - i]), most - head)
    closes = _closes(left), _closes(right)
    first, kept = 0, 0  # Where the constituent starts, and how many tokens follow it.
    for opened in range(head - 1, -1, -1):
        if opened in closes[0] and opened in closes[1]:
            following = len(left) - 1 - closes[0][opened]
            if following == len(right) - 1 - closes[1][opened] and following <= tail:
                first, kept = opened, following
                break
    return _part(one, marks[0], first, head, tail, kept), _part(
        other, marks[1], first, head, tail, kept
    )


def _closes(tokens: list[str]) -> dict[int, int]:
    closes, opened = {}, []
    for index, token in enumerate(tokens):
        if token == "(":
            opened.append(index)
        elif token == ")" and opened:
            closes[opened.pop()] = index
    return closes


def _part(
    text: str, marks: list[re.Match[str]], first: int, head: int, tail: int, kept: int
) -> Part:
    starts = [*(mark.start() for mark in marks), len(text)]
    end = marks[len(marks) - 1 - kept].end() if marks else 0
    parted, joined = starts[head], min(starts[len(marks) - tail], end)
    return Part(text[starts[first] : parted], text[parted:joined], text[joined:end])
