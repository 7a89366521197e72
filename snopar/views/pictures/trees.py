"""A tree from the top down, with its words from left to right."""

from snopar.text.structures import Tree, walk
from snopar.views.pictures.shapes import BLUE, GREY, INK, Picture, Shape, Text, line, text_width

_SIZE, _ROW, _GAP, _MARGIN = 20, 56, 20, 14


def tree_picture(tree: Tree) -> Picture:
    """Nothing recurses, since a tree may be thousands of levels deep."""
    nodes = list(walk(tree))
    texts = [node if isinstance(node, str) else node.label for _, node in nodes]
    children: list[list[int]] = [[] for _ in nodes]
    latest_at_depth: dict[int, int] = {}
    for index, (depth, _) in enumerate(nodes):
        latest_at_depth[depth] = index
        if depth:
            children[latest_at_depth[depth - 1]].append(index)

    # For each subtree: its width, its root's middle, and its left edge within its parent's.
    widths, middles, lefts = ([0.0] * len(nodes) for _ in range(3))
    for index in reversed(range(len(nodes))):
        own, below, inner = text_width(texts[index], _SIZE, True) + _GAP, 0.0, children[index]
        for child in inner:
            lefts[child], below = below, below + widths[child]
        middle = sum(lefts[end] + middles[end] for end in (*inner[:1], *inner[-1:])) / 2
        shift = max(0, own / 2 - middle)
        for child in inner:
            lefts[child] += shift
        middles[index] = middle + shift
        widths[index] = max(below + shift, middles[index] + own / 2)

    shapes: list[Shape] = []
    lefts[0] = _MARGIN
    for index, (depth, node) in enumerate(nodes):
        x, y = lefts[index] + middles[index], _MARGIN + _SIZE / 2 + depth * _ROW
        is_word = isinstance(node, str)
        if texts[index]:
            shapes.append(
                Text(x, y, texts[index], _SIZE, INK if is_word else BLUE, not is_word, True)
            )
        for child in children[index]:
            lefts[child] += lefts[index]
            end = lefts[child] + middles[child], y + _ROW - _SIZE * 0.65
            shapes.append(line((x, y + _SIZE * 0.65), end, GREY))
    height = max(depth for depth, _ in nodes) * _ROW + _SIZE + 2 * _MARGIN
    words = [node for _, node in nodes if isinstance(node, str)]
    return Picture(widths[0] + 2 * _MARGIN, height, shapes, f"A tree of {' '.join(words[:30])}")
