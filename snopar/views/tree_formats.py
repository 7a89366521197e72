"""A parse in the formats that other programs read."""

from collections.abc import Callable

from snopar.parsing.grammar import Parse
from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable, width
from snopar.text.structures import Tree, walk
from snopar.views.brackets import labelled
from snopar.views.escaping import latex
from snopar.views.styled import Line
from snopar.views.trees import tree_lines

TREE_FORMATS = ("tree", "brackets", "penn", "forest", "svg")
EXTENSIONS = {".svg": "svg", ".tex": "forest", ".mrg": "penn", ".ptb": "penn", ".penn": "penn"}

_DEEPEST_SVG = 1_200


def formatted(found: Parse, name: str, room: int) -> list[Line]:
    tree = None if name == "brackets" else found.tree()
    if tree is None and name in ("tree", "brackets"):
        return labelled("", found.text, room)
    if tree is None:
        raise SnoparError(
            "The brackets of this structure do not balance. See it with :tree brackets."
        )
    if name == "tree":
        return tree_lines(tree, (room or 101) - 1)
    return [*{"penn": penn, "forest": forest, "svg": svg}[name](tree).split("\n")]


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

    return "\\begin{forest}\n" + _bracketed(tree, opening, "]", leaves=True) + "\n\\end{forest}"


def svg(tree: Tree) -> str:
    import svgling

    from snopar.text.limits import deep_recursion

    if max(depth for depth, _ in walk(tree)) > _DEEPEST_SVG:
        raise SnoparError(
            f"This tree is over {_DEEPEST_SVG:,} levels deep. Save it as penn instead."
        )

    def nested(node: Tree | str) -> object:
        if isinstance(node, str):
            return label(node)
        return (label(node.label), *[nested(child) for child in node.children])

    def label(text: str) -> str:
        # svgling sizes a label by its length, so a wide letter needs padding.
        spare = "\xa0" * ((width(text) - len(text) + 1) // 2)
        return spare + printable(text).replace("\ufffe", "").replace("\uffff", "") + spare

    with deep_recursion():
        layout = svgling.draw_tree(nested(tree), average_glyph_width=1.35, distance_to_daughter=1.5)
        drawing = layout.get_svg()
        drawing.elements.insert(0, drawing.rect(size=("100%", "100%"), fill="white"))
        return str(drawing.tostring())
