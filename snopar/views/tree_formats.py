"""A parse in the formats that other programs read."""

from collections.abc import Callable

from snopar.parsing.grammar import Parse
from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable
from snopar.text.structures import Tree, walk
from snopar.views.escaping import latex
from snopar.views.latex import preamble_note
from snopar.views.text.brackets import labelled
from snopar.views.text.styled import Line
from snopar.views.text.trees import tree_lines


def tree_of(found: Parse) -> Tree:
    tree = found.tree()
    if tree is None:
        raise SnoparError(
            "The brackets of this structure do not balance. See it with :tree brackets."
        )
    return tree


def formatted(found: Parse, name: str, room: int) -> list[Line]:
    if name in ("tree", "brackets"):
        tree = found.tree() if name == "tree" else None
        return tree_lines(tree, (room or 101) - 1) if tree else labelled("", found.text, room)
    return [*{"penn": penn, "forest": forest, "svg": _svg}[name](tree_of(found)).split("\n")]


def _bracketed(tree: Tree, opening: Callable[[Tree | str], str], close: str, leaves: bool) -> str:
    """Each node's opening in order, and its `close` after its children (a leaf's if `leaves`)."""
    pieces, unclosed = [], 0
    for depth, node in walk(tree):
        pieces.append(close * (unclosed - depth) + (" " if depth else "") + opening(node))
        unclosed = depth + (leaves or isinstance(node, Tree))
    return "".join(pieces) + close * unclosed


def penn(tree: Tree) -> str:
    """Brackets and blanks inside a word are written as in the Penn Treebank."""

    def token(text: str) -> str:
        joined = "_".join(printable(text).split()).replace("(", "-LRB-").replace(")", "-RRB-")
        # NLTK reads a backslash before a bracket as an escape.
        return joined + " " if joined.endswith("\\") else joined

    def opening(node: Tree | str) -> str:
        return "(" + (token(node.label) or "ROOT") if isinstance(node, Tree) else token(node) or "_"

    return _bracketed(tree, opening, ")", leaves=False)


def forest(tree: Tree) -> str:
    def opening(node: Tree | str) -> str:
        return "[{" + latex(node.label if isinstance(node, Tree) else node) + "}"

    body = _bracketed(tree, opening, "]", leaves=True)
    return "\n".join([*preamble_note("forest", body), r"\begin{forest}", body, r"\end{forest}"])


def _svg(tree: Tree) -> str:
    from snopar.views.pictures.svg import svg
    from snopar.views.pictures.trees import tree_picture

    return svg(tree_picture(tree))
