"""A cell's output as the shell's screen, and the notebook's input box as its keyboard."""

import io
from collections.abc import Iterable
from typing import Any

from snopar.frontends.shell.terminal.keyboard import Keyboard, Question
from snopar.text.display import printable
from snopar.text.structures import Tree, walk
from snopar.views.escaping import xml
from snopar.views.pictures.shapes import Picture
from snopar.views.pictures.svg import svg
from snopar.views.pictures.trees import tree_picture
from snopar.views.screen import Screen
from snopar.views.text.styled import STYLES, Line, Span, plain
from snopar.views.text.trees import TreeRow, tree_lines

Bundle = dict[str, str]  # One output, by MIME type.

WIDTH = 80
_LARGEST_TREE = 2_000  # In nodes. A larger one reads better as an outline.
_CSS = {
    "bold": "font-weight:bold",
    "italic": "font-style:italic",
    "underline": "text-decoration:underline",
    "reverse": "outline:1px solid",
}


def _text_bundle(rows: list[list[Span]]) -> Bundle:
    def html(style: str, text: str) -> str:
        css = ";".join(_CSS.get(word, f"color:{word}") for word in STYLES.get(style, "").split())
        return f'<span style="{css}">{xml(text)}</span>' if css else xml(text)

    body = "\n".join("".join(html(*span) for span in row) for row in rows)
    return {
        "text/plain": "\n".join(printable(plain(row)).rstrip() for row in rows),
        # The classes keep MathJax from reading $ and backslashes.
        "text/html": f'<pre class="tex2jax_ignore mathjax_ignore">\n{body}</pre>',
    }


def picture_bundle(picture: Picture, as_text: Iterable[Line]) -> Bundle:
    text = "\n".join(printable(plain(line)).rstrip() for line in as_text)
    return {"text/plain": text, "image/svg+xml": svg(picture)}


def tree_bundle(tree: Tree) -> Bundle | None:
    if sum(1 for _ in walk(tree)) > _LARGEST_TREE:
        return None
    return picture_bundle(tree_picture(tree), tree_lines(tree, WIDTH))


class CellScreen(Screen):
    """Text is gathered until a picture, a question or the end of the cell."""

    def __init__(self, ipython: Any) -> None:
        super().__init__(io.StringIO())
        self._ipython = ipython
        self._rows: list[list[Span]] = []

    @property
    def width(self) -> int:
        return WIDTH

    def show(self, lines: Iterable[Line]) -> None:
        drawn: dict[int, Bundle | None] = {}
        for line in lines:
            if isinstance(line, TreeRow) and id(line.tree) not in drawn:
                bundle = drawn[id(line.tree)] = tree_bundle(line.tree)
                if bundle:
                    self.publish(bundle)
            if not (isinstance(line, TreeRow) and drawn[id(line.tree)]):
                super().show([line])
            elif self.on_output:
                self.on_output(plain(line).rstrip())

    def _print(self, line: list[Span]) -> None:
        self._rows.append(self.safe(line))
        if self.on_output:
            self.on_output(plain(self._rows[-1]).rstrip())

    def publish(self, bundle: Bundle) -> None:
        self.flush()
        self._ipython.display_pub.publish(bundle, {})

    def gathered(self) -> Bundle:
        rows, self._rows = self._rows, []
        return _text_bundle(rows)

    def flush(self) -> None:
        if self._rows:
            self._ipython.display_pub.publish(self.gathered(), {})


class CellKeyboard(Keyboard):
    screen: CellScreen

    def __init__(self, ipython: Any) -> None:
        super().__init__(CellScreen(ipython))
        self._ipython = ipython

    @property
    def has_input_box(self) -> bool:
        """A notebook that is run from end to end, as for marking, has none."""
        return bool(getattr(getattr(self._ipython, "kernel", None), "_allow_stdin", True))

    @property
    def is_typing(self) -> bool:
        return not self.waiting

    @property
    def has_next_line(self) -> bool:
        return bool(self.waiting) or self._handed_back is not None

    def _read(self, question: Question) -> str:
        self.screen.flush()
        try:
            line = input(printable(question.prompt))
        except (NotImplementedError, OSError):
            self.screen.say(
                f"{question.prompt.strip()} cannot be asked here. Put the answers on the lines "
                "after the command, in a cell that begins %%snopar"
            )
            raise EOFError from None
        if self.screen.on_output:
            self.screen.on_output(printable(question.prompt + line))
        return line
