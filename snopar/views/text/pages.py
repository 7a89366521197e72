"""Help and lessons: Markdown, with linguists' numbered examples, as lines for a terminal."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from snopar.course.lessons.markdown import (
    EXAMPLE_LABEL,
    HTML_COMMENT,
    first_example,
    markdown_parser,
)
from snopar.text.display import width
from snopar.views.text.styled import Line, Span, flowed, plain, spans, table

if TYPE_CHECKING:
    from markdown_it.token import Token
    from markdown_it.tree import SyntaxTreeNode

_LEAST_ROWS = 4
_LEAST_ROOM = 12
_TYPED = re.compile(r"(\s*(?:snopar|FIXUP|STEP)> )(.*)")
_STYLE_OF_TAG = {"strong": "strong", "b": "strong", "em": "emphasis", "i": "emphasis"}
_TEXT_OF_TAG = {"<br>": "\n", "<br/>": "\n", "<sub>": "_", "</sub>": "", "<sup>": "^", "</sup>": ""}


def page_lines(text: str, room: int) -> list[Line]:
    """With no `room`, a paragraph is one line."""
    from markdown_it.tree import SyntaxTreeNode

    return _blocks(SyntaxTreeNode(markdown_parser().parse(text)).children, room)


def _blocks(nodes: Iterable["SyntaxTreeNode"], room: int, tight: bool = False) -> list[Line]:
    return _joined((list(_block(node, room)) for node in nodes), tight)


def _joined(groups: Iterable[list[Line]], tight: bool) -> list[Line]:
    lines: list[Line] = []
    for group in filter(None, groups):
        lines += group if tight or not lines else ["", *group]
    return lines


def _block(node: "SyntaxTreeNode", room: int) -> Iterable[Line]:
    match node.type:
        case "heading":
            return _prose([("state", text) for _, text in _inline(node.children[0])], room)
        case "paragraph":
            return _paragraph(node.children[0], room)
        case "code_block" | "fence":
            return _example(node.content, room)
        case "bullet_list" | "ordered_list":
            return _list(node, room)
        case "blockquote":
            quoted = _blocks(node.children, _narrowed(room, 2))
            return [[("quiet", "│ "), *spans(line)] for line in quoted]
        case "table":
            return _table(node, room)
        case "hr":
            return [[("quiet", "─" * min(room or 40, 40))]]
    return [*filter(str.strip, HTML_COMMENT.sub("", node.content).split("\n"))]


def _narrowed(room: int, margin: int) -> int:
    return room and max(_LEAST_ROOM, room - margin)


def _prose(line: list[Span], room: int, hang: int = 0) -> Iterator[Line]:
    rows: list[list[Span]] = [[]]
    for style, text in line:
        first, *later = text.split("\n")
        rows[-1].append((style, first))
        rows += [[(style, each)] for each in later]
    for row in rows:
        yield from flowed(row, room, hang)


def _paragraph(inline: "SyntaxTreeNode", room: int) -> Iterator[Line]:
    """Markdown would run numbered examples together, so from the first they keep their lines."""
    written = inline.content.expandtabs(4).split("\n")
    first = first_example(written)
    if first is None:
        yield from _prose(_inline(inline), room)
        return
    if first:
        yield from _prose(_inline_text("\n".join(written[:first])), room)
    for line in written[first:]:
        label = EXAMPLE_LABEL.match(line)
        margin = label[0] if label else line[: len(line) - len(line.lstrip())]
        example = [("", margin), *_inline_text(line[len(margin) :].rstrip())]
        yield from _prose(example, room, len(margin))


def _inline(node: "SyntaxTreeNode") -> list[Span]:
    return list(_styled(node.to_tokens()[0].children or []))


def _inline_text(text: str) -> list[Span]:
    return list(_styled(markdown_parser().parseInline(text)[0].children or []))


def _styled(tokens: Sequence["Token"]) -> Iterator[Span]:
    open_styles, address = list[str](), ""
    for token in tokens:
        style = " ".join(sorted(set(open_styles), reverse=True))
        html = token.content.lower().replace(" ", "") if token.type == "html_inline" else ""
        if changed := _STYLE_OF_TAG.get(html.strip("</>") or token.tag):
            if token.nesting >= 0 and not html.startswith("</"):
                open_styles.append(changed)
            elif changed in open_styles:
                open_styles.remove(changed)
        elif token.type == "link_open":
            address = "" if token.markup == "autolink" else f" ({token.attrs['href']})"
        elif token.type == "link_close":
            yield "quiet", address
        elif token.type == "image":
            yield "quiet", f"[picture: {token.content} ({token.attrs['src']})]"
        elif token.type in ("softbreak", "hardbreak"):
            yield style, " " if token.type == "softbreak" else "\n"
        elif token.type == "code_inline":
            yield "keyword", token.content
        elif not html.startswith("<!--"):
            # Any other tag is shown, since <NP> is more likely a category than HTML.
            yield style, _TEXT_OF_TAG.get(html, token.content)


def _example(text: str, room: int) -> Iterator[Line]:
    for line in text.removesuffix("\n").expandtabs(4).split("\n"):
        # A line that is as wide as the screen gives up its indent.
        line = line if not line or (room and width(line) + 4 > room) else "    " + line
        typed = _TYPED.fullmatch(line)
        yield [("quiet", typed[1]), ("strong", typed[2])] if typed else line


def _list(node: "SyntaxTreeNode", room: int) -> list[Line]:
    paragraphs = (each for item in node.children for each in item.children)
    tight = all(each.hidden for each in paragraphs if each.type == "paragraph")
    items = []
    for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
        mark = f"{number}{item.markup} " if node.type == "ordered_list" else f"{item.markup} "
        first, *later = _blocks(item.children, _narrowed(room, len(mark)), tight) or [""]
        margin: Span = ("", " " * len(mark))
        lines: list[Line] = [[("", mark), *spans(first)]]
        items.append(lines + [line and [margin, *spans(line)] for line in later])
    return _joined(items, tight)


def _table(node: "SyntaxTreeNode", room: int) -> list[Line]:
    header, *rows = (
        [plain(_inline(cell.children[0])).replace("\n", " ") for cell in row.children]
        for section in node.children
        for row in section.children
    )
    return table(rows, header, room)


def screenfuls(lines: list[Line], rows: int) -> list[list[Line]]:
    """Lines cut between paragraphs into pages of about equal length. No rows means one page."""
    inner = range(_LEAST_ROWS, len(lines) - _LEAST_ROWS)
    # An example stays with the words that bring it in.
    gaps = [
        i for i in inner if lines[i] == "" and not plain(lines[i + 1]).startswith(("    ", "("))
    ]
    if rows <= 0 or len(lines) <= rows or not gaps:
        return [lines]
    aim = len(lines) / math.ceil(len(lines) / rows)
    cut = min(gaps, key=lambda index: (index > rows, abs(index - aim)))
    return [lines[:cut], *screenfuls(lines[cut + 1 :], rows)]
