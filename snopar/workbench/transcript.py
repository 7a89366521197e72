"""Everything shown and typed, for `:log` to write."""

from collections import deque
from pathlib import Path

from snopar.text.diagnostics import SnoparError
from snopar.text.saving import append_text

_LINES_REMEMBERED = 20_000
_LONGEST_REMEMBERED = 5_000


class Transcript:
    def __init__(self) -> None:
        self.path: Path | None = None
        self._unwritten: deque[str] = deque(maxlen=_LINES_REMEMBERED)
        self._trouble = ""

    def add(self, line: str) -> None:
        self._unwritten.append(line if self.path else line[:_LONGEST_REMEMBERED])
        if self.path and len(self._unwritten) == _LINES_REMEMBERED:
            self._trouble = self.flush()

    def flush(self) -> str:
        """Add what is new to the log, if there is one. Returns a message if that failed."""
        trouble, self._trouble = self._trouble, ""
        if self.path is None:
            return trouble
        try:
            append_text(self.path, "".join(f"{line}\n" for line in self._unwritten))
        except SnoparError as error:
            self.path = None
            return str(error)
        self._unwritten.clear()
        return trouble
