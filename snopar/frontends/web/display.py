"""The page as the workbench sees it: a terminal whose lines are sent as data."""

import io
import json
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Protocol, TypeVar

from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable
from snopar.views.replay.lines import lines_data
from snopar.views.screen import Screen
from snopar.views.text.styled import Line, plain
from snopar.workbench.front_end import FrontEnd
from snopar.workspace.document import Document

_Item = TypeVar("_Item")


class Host(Protocol):
    """What worker.ts provides."""

    def output(self, lines: str) -> None: ...
    def status(self, text: str) -> None: ...
    def allow_stop(self, allowed: bool) -> None: ...
    def graphviz(self, dot: str, form: str) -> str: ...
    def fetch_logic(self, folder: str) -> bool: ...


class PageDisplay(Screen):
    """Prose is left for the browser to wrap, and nothing is cut into screenfuls."""

    def __init__(self, host: Host) -> None:
        super().__init__(io.StringIO())
        self.host, self.is_terminal = host, True
        self.columns: Sequence[int] = 80, 80  # As the page is, and with a lesson beside the shell.
        self.has_lesson: Callable[[], object] = bool
        self.values: list[object] = []  # The latest that were shown.

    @property
    def width(self) -> int:
        return self.columns[bool(self.has_lesson())]

    def present(self, value: object) -> None:
        self.values = [*self.values[-20:], value]
        super().present(value)

    def pages(self, value: object) -> Sequence[object]:
        return [value]

    def show(self, lines: Iterable[Line]) -> None:
        lines = list(lines)
        if self.on_output:
            for line in lines:
                self.on_output(printable(plain(line)).rstrip(" "))
        self.host.output(json.dumps(lines_data(lines)))

    def echo(self, prompt: str, line: str) -> None:
        spans = [("prompt", prompt), ("", printable(line.expandtabs()))]
        self.host.output(json.dumps([{"spans": spans, "prose": True}]))

    def show_steps(self, steps: int | str) -> None:
        self.host.status(steps if isinstance(steps, str) else f"Still parsing: {steps:,} steps")

    def progress(self, items: Sequence[_Item], title: str) -> Iterator[_Item]:
        due = time.monotonic() + 0.4
        for done, item in enumerate(items):
            if time.monotonic() > due:
                due = time.monotonic() + 0.2
                self.host.status(f"{printable(title)}: {done:,} of {len(items):,}")
            yield item


class PageFrontEnd(FrontEnd):
    is_terminal = has_person = True
    keeps_recovery_files = False  # The page stores unsaved text itself.

    def __init__(self, display: PageDisplay) -> None:
        super().__init__(display)
        self.to_edit: Path | None = None
        self.starts_stepping = False

    def edit(self, document: Document) -> bool:
        self.to_edit = document.save_path
        return True

    def editor_program(self) -> Any:
        def open_in_page(path: Path) -> int:
            self.to_edit = path.absolute()
            return 0

        return open_in_page

    def step_through(self, moves: Any) -> None:
        """Moves are typed, so that breakpoints work, and the page's stepper follows them."""
        self.starts_stepping = True

    def before_leaving(self, unsaved: Sequence[Document]) -> None:
        raise SnoparError("To leave, close this tab. Your files are kept as you change them.")
