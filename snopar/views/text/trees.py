"""Drawing a tree in text: top down if it fits the screen, else as an indented outline."""

from itertools import islice, zip_longest
from typing import NamedTuple

from snopar.text.display import shorten, width
from snopar.text.structures import Tree, walk
from snopar.views.text.styled import Line, Span

_GAP = 2
_MOST_NODES_TOP_DOWN = 200


class _Picture(NamedTuple):
    rows: list[list[Span]]  # Each exactly `size` columns wide.
    size: int
    centre: int


def tree_lines(tree: Tree, room: int) -> list[Line]:
    if len(list(islice(walk(tree), _MOST_NODES_TOP_DOWN))) < _MOST_NODES_TOP_DOWN:
        picture = _picture(tree)
        if picture.size <= room:
            return [*picture.rows[0 if tree.label else 1 :]]
    return _outline(tree, room)


def _picture(node: Tree | str) -> _Picture:
    label: Span = ("word", node) if isinstance(node, str) else ("label", node.label)
    own = max(1, width(label[1]))
    if isinstance(node, str) or not node.children:
        return _Picture([[(label[0], label[1] or " ")]], own, (own - 1) // 2)
    children = [_picture(child) for child in node.children]
    centres, below = [], 0
    for child in children:
        centres.append(below + child.centre)
        below += child.size + _GAP
    below -= _GAP
    centre = (centres[0] + centres[-1]) // 2
    shift = max(0, (own - 1) // 2 - centre)
    start = centre + shift - (own - 1) // 2
    size = max(below + shift, start + own)

    def placed(row: list[Span], at: int, columns: int) -> list[Span]:
        return [("", " " * at), *row, ("", " " * (size - at - columns))]

    branches = _branches([each - centres[0] for each in centres], centre - centres[0])
    rows = [
        placed([(label[0], label[1] or " ")], start, own),
        placed([("quiet", branches)], shift + centres[0], len(branches)),
    ]
    for parts in zip_longest(*(child.rows for child in children)):
        row: list[Span] = []
        for child, part in zip(children, parts, strict=True):
            row += [*(part or [("", " " * child.size)]), ("", " " * _GAP)]
        rows.append(placed(row[:-1], shift, below))
    return _Picture(rows, size, centre + shift)


def _branches(children: list[int], parent: int) -> str:
    if len(children) == 1:
        return "│"
    marks = ["┬" if column in children else "─" for column in range(children[-1] + 1)]
    marks[parent] = "┼" if parent in children else "┴"
    marks[0], marks[-1] = "┌", "┐"
    return "".join(marks)


def _outline(tree: Tree, room: int) -> list[Line]:
    """One node a line, with a chain of only children sharing a line while it fits."""
    lines: list[Line] = []
    pending: list[tuple[Tree | str, str, str, int]] = [(tree, "", "", 0)]
    while pending:
        node, margin, branch, hidden = pending.pop()
        if len(margin) > room // 2:
            margin, hidden = "", hidden + len(margin) // 3
        note = f"[+{hidden}] " if hidden else ""
        row: list[Span] = [("quiet", note + margin + branch)]
        while isinstance(node, Tree):
            row.append(("label", node.label))
            if len(node.children) != 1 or width("".join(text for _, text in row)) > room - 24:
                break
            node = node.children[0]
            row.append(("quiet", " ─ "))
        if isinstance(node, str):
            row.append(("word", shorten(node, room)))
        else:
            inner = margin + {"├─ ": "│  ", "└─ ": "   "}.get(branch, "")
            for index, child in enumerate(reversed(node.children)):
                pending.append((child, inner, "├─ " if index else "└─ ", hidden))
        lines.append([span for span in row if span[1]])
    return lines
