"""Printing values and lines: in colour on a terminal, and as plain text anywhere else."""

import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, TextIO, TypeVar

from snopar.text.display import printable
from snopar.views.text.styled import STYLES, Line, Prose, Span, spans, wrap

if TYPE_CHECKING:
    from rich.console import Console

_Item = TypeVar("_Item")
_PROMPT_ROWS = 4  # A footer, a gap above it, the prompt and the status bar.
_ASCII = str.maketrans("─═│┌┐└┘├┤┬┴┼▶●…", "-=|+++++++++>*~")


class Screen:
    """Rich is imported only when there is colour to show, so that starting is quick."""

    def __init__(self, stream: TextIO, colourless: bool = False) -> None:
        self.stream = stream
        self.is_terminal = stream.isatty() and not colourless
        self.on_output: Callable[[str], None] | None = None
        self._steps_line = ""
        self._ascii = not (getattr(stream, "encoding", None) or "utf").lower().startswith("utf")

    @property
    def width(self) -> int:
        """The columns to fit, or 0 if the output is not a terminal and need not fit."""
        if not self.is_terminal:
            return 0
        try:
            return max(20, os.get_terminal_size(self.stream.fileno()).columns or 80)
        except (OSError, ValueError):
            return 80

    @property
    def height(self) -> int:
        from shutil import get_terminal_size

        return get_terminal_size().lines if self.is_terminal else 0

    @cached_property
    def _console(self) -> "Console":
        from rich.console import Console

        return Console(file=self.stream, highlight=False, markup=False, emoji=False, soft_wrap=True)

    def say(self, text: str, style: str = "") -> None:
        self.show([Prose(line, style) for line in text.split("\n")])

    def show(self, lines: Iterable[Line]) -> None:
        room = self.width
        for line in lines:
            if isinstance(line, Prose) and room:
                for text in wrap(line.text, room):
                    self._print([(line.style, text)])
            else:
                self._print(spans(line))

    def present(self, value: object) -> None:
        from snopar.views.layout import lines_of

        self.show(lines_of(value, self.width))

    def pages(self, value: object) -> Sequence[object]:
        from snopar.views.layout import lines_of
        from snopar.views.text.pages import screenfuls

        pages = screenfuls(lines_of(value, self.width), self.height - _PROMPT_ROWS)
        return pages if pages[1:] else [value]

    def files(self, value: object, name: str) -> Iterable[tuple[str, str | bytes, str]]:
        from snopar.views.layout import files_of

        return files_of(value, name)

    def safe(self, line: list[Span]) -> list[Span]:
        """A line without control characters, and without drawing marks that cannot be shown."""
        line = [(style, printable(text)) for style, text in line]
        return [(style, text.translate(_ASCII)) for style, text in line] if self._ascii else line

    def _print(self, line: list[Span]) -> None:
        self.clear_steps()
        line = self.safe(line)
        text = "".join(text for _, text in line).rstrip(" ")
        if self.on_output:
            self.on_output(text)
        if self.is_terminal and any(style for style, _ in line):
            from rich.text import Text

            self._console.print(Text.assemble(*((t, STYLES.get(style, "")) for style, t in line)))
        else:
            self.stream.write(text + "\n")

    def show_steps(self, steps: int | str) -> None:
        """On a terminal, a line that says that a long parse is going on. Any output replaces it."""
        if self.is_terminal:
            self.clear_steps()
            said = steps if isinstance(steps, str) else f"Still parsing: {steps:,} steps"
            self._steps_line = f"{said}. Ctrl-C stops."[: self.width - 1]
            self.stream.write(self._steps_line + "\r")
            self.stream.flush()

    def clear_steps(self) -> None:
        if self._steps_line:
            self.stream.write("\r" + " " * len(self._steps_line) + "\r")
            self._steps_line = ""

    def progress(self, items: Sequence[_Item], title: str) -> Iterator[_Item]:
        """Go through items, showing a bar on a terminal once it is clear that they take a while."""
        began = time.monotonic()
        for done, item in enumerate(items):
            if self.is_terminal and time.monotonic() - began > 0.4:
                yield from self._with_bar(items, done, title)
                return
            yield item

    def _with_bar(self, items: Sequence[_Item], done: int, title: str) -> Iterator[_Item]:
        from rich.markup import escape
        from rich.progress import Progress

        with Progress(console=self._console, transient=True, redirect_stdout=False) as bar:
            task = bar.add_task(escape(printable(title)), total=len(items), completed=done)
            for item in items[done:]:
                yield item
                bar.advance(task)
