"""Drawing trees from the top down, each subtree in a column of its own, alone or side by side."""

from collections.abc import Sequence
from itertools import accumulate

from snopar.text.structures import Tree, walk
from snopar.views.pictures.shapes import (
    BLUE,
    GREY,
    INK,
    Group,
    Picture,
    Shape,
    Text,
    line,
    text_width,
)

_SIZE, _ROW, _GAP, _MARGIN = 20, 56, 20, 14
_FEATURE_SIZE, _FEATURE_ROW = 15, 18
_CAPTION, _WIDEST_ROW = 24, 2_400


def tree_picture(tree: Tree) -> Picture:
    """Nothing recurses, since a tree may be thousands of levels deep."""
    nodes = list(walk(tree))
    texts = [[node] if isinstance(node, str) else _rows(node.label) for _, node in nodes]
    most_features = [0] * (max(depth for depth, _ in nodes) + 1)
    children: list[list[int]] = [[] for _ in nodes]
    latest_at_depth: dict[int, int] = {}
    for index, (depth, _) in enumerate(nodes):
        latest_at_depth[depth] = index
        most_features[depth] = max(most_features[depth], len(texts[index]) - 1)
        if depth:
            children[latest_at_depth[depth - 1]].append(index)

    # For each subtree: its width, its root's middle, and its left edge within its parent's.
    widths, middles, lefts = ([0.0] * len(nodes) for _ in range(3))
    for index in reversed(range(len(nodes))):
        own, below, inner = _width(*texts[index]) + _GAP, 0.0, children[index]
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
    rows = (_ROW + count * _FEATURE_ROW for count in most_features)
    ys = list(accumulate(rows, initial=_MARGIN + _SIZE / 2))
    for index, (depth, node) in enumerate(nodes):
        x, y = lefts[index] + middles[index], ys[depth]
        is_word, (name, *features) = isinstance(node, str), texts[index]
        if name:
            shapes.append(Text(x, y, name, _SIZE, INK if is_word else BLUE, not is_word, True))
        for feature in features:
            y += _FEATURE_ROW
            shapes.append(Text(x, y + 2, feature, _FEATURE_SIZE, BLUE, centred=True))
        for child in children[index]:
            lefts[child] += lefts[index]
            end = lefts[child] + middles[child], ys[depth + 1] - _SIZE * 0.65
            shapes.append(line((x, y + _SIZE * 0.65), end, GREY))
    height = ys[-1] - _ROW + _SIZE / 2 + _MARGIN
    words = [node for _, node in nodes if isinstance(node, str)]
    return Picture(widths[0] + 2 * _MARGIN, height, shapes, f"A tree of {' '.join(words[:30])}")


def trees_picture(trees: Sequence[Tree], captions: Sequence[str] = ()) -> Picture:
    """Trees side by side, in rows if there are many. By default they are Parse 1, Parse 2 ..."""
    if len(trees) == 1 and not captions:
        return tree_picture(trees[0])
    pictures = [tree_picture(tree) for tree in trees]
    captions = captions or [f"Parse {number}" for number in range(1, len(trees) + 1)]
    room = max(_WIDEST_ROW, 2 * max(each.width for each in pictures) + 2 * _GAP)
    shapes: list[Shape] = []
    x = y = width = height = 0.0
    for picture, caption in zip(pictures, captions, strict=True):
        across = max(picture.width, text_width(caption, _FEATURE_SIZE) + _GAP)
        if x and x + across > room:
            x, y = 0, height + _GAP
        top = y + _CAPTION * bool(caption)
        shapes.append(Text(x + across / 2, y + _MARGIN, caption, _FEATURE_SIZE, GREY, centred=True))
        shapes.append(Group(picture.shapes, x + (across - picture.width) / 2, top))
        width, height = max(width, x + across), max(height, top + picture.height)
        x += across + _GAP
    return Picture(width, height, shapes, "; ".join(each.title for each in pictures[:5]))


def _width(name: str, *features: str) -> float:
    return max([text_width(name, _SIZE, True), *(text_width(f, _FEATURE_SIZE) for f in features)])


def _rows(label: str) -> list[str]:
    """A category, and below it each of its features: side by side they would not fit a slide."""
    name, _, rest = label.partition("[")
    features, depth = [""], 0
    for index, character in enumerate(rest if name else ""):
        depth += (character in "[(") - (character in "])")
        if depth < 0:
            return [name + rest[index + 1 :], *filter(None, features)]
        if character == "," and not depth:
            features.append("")
        else:
            features[-1] += character
    return [label]
