"""Compiling each state once it has run often enough to repay that, so start-up pays nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from snopar.languages.python_writer import PythonWriter
from snopar.text.diagnostics import Place
from snopar.text.source import Source


class StateWriter(PythonWriter):
    """Writes one state's function, to be run among the objects of an interpreter."""

    def __init__(self, sources: Sequence[Source], names: Mapping[str, object]) -> None:
        super().__init__("", sources)
        self.names = dict(names)

    def bind(self, identifier: str, value: object) -> str:
        self.names[identifier] = value
        return identifier

    def note_place(self, place: Place) -> None:
        """Have the code say where it is, so that a fault names its line."""
        self.line(f"m.place = {self.bind(self.identifier('place_', '', place), place)}")

    @contextmanager
    def state(
        self, identifier: str, parameter: str, name: str, place: Place, size: int, more: str = ""
    ) -> Iterator[None]:
        with self.block(f"def body({parameter})"):
            yield

    def body(self) -> Callable[[Any], Any]:
        constants = [f"{name} = {code}" for code, name in self._constants.items()]
        names: dict[str, Any] = self.names
        exec(compile("\n".join([*constants, *self._lines]), "<compiled state>", "exec"), names)
        body: Callable[[Any], Any] = names["body"]
        return body
