"""Writing Python source: the module of a compiled grammar, or one function to run at once.

A grammar's text is written only as a `repr`, as an escaped `comment`, or as an `identifier` of
ASCII letters after a fixed prefix. So none of it can become code.
"""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from types import CodeType
from typing import Any

from snopar.text.diagnostics import Place
from snopar.text.display import printable
from snopar.text.source import Source

_DOCSTRING = '''"""A grammar compiled by SNOPAR: a function for each state, its source in comments.

From Python:    parse(sentence, lexicon)
As a program:   python THIS_FILE -l LEXICON SENTENCE
"""'''
_ENDING = """

parse = grammar.parse

if __name__ == "__main__":
    raise SystemExit(grammar.main())
"""


class PythonWriter:
    def __init__(self, runtime: str, sources: Sequence[Source]) -> None:
        self._runtime, self._sources = runtime, {source.name: source for source in sources}
        self._lines: list[str] = []
        self._imports = {"Program"}
        self._identifiers: dict[Hashable, str] = {}
        self._taken: set[str] = set()
        self._constants: dict[str, str] = {}
        self.depth = self._constants_taken = 0

    def use(self, name: str) -> str:
        """A name from the runtime."""
        self._imports.add(name)
        return name

    def identifier(self, prefix: str, name: str, key: Hashable) -> str:
        """The one Python name of whatever `key` stands for."""
        if (prefix, key) not in self._identifiers:
            stem = found = prefix + re.sub("[^A-Za-z0-9]", "_", name[:60])
            number = 1
            while found in self._taken:
                found = f"{stem}_{(number := number + 1)}"
            self._identifiers[prefix, key] = found
            self._taken.add(found)
        return self._identifiers[prefix, key]

    def constant(self, kind: str, code: str) -> str:
        """A name for a value that is worked out once, when the module loads."""
        number = self._constants_taken + len(self._constants) + 1
        return self._constants.setdefault(code, f"{kind}_{number}")

    def literal(self, value: Any, source: Callable[[Any], str] = repr) -> str:
        """An expression for a value that is known now."""
        return source(str(value) if source is repr and isinstance(value, str) else value)

    def line(self, code: str = "") -> None:
        self._lines.append("    " * self.depth + code if code else "")

    def comment(self, place: Place, text: str) -> None:
        self.line(f"# {place.line}: {printable(' '.join(text.split()))}")

    def source_comments(self, place: Place, last_line: int) -> None:
        for number in range(place.line, last_line + 1):
            if (text := self._sources[place.file].line(number)).strip():
                self.comment(place._replace(line=number), text)

    @contextmanager
    def block(self, opening: str) -> Iterator[None]:
        self.line(opening + ":")
        self.depth += 1
        size = len(self._lines)
        yield
        if all(line.lstrip().startswith("#") for line in self._lines[size:]):
            self.line("pass")
        self.depth -= 1

    @contextmanager
    def state(
        self, identifier: str, parameter: str, name: str, place: Place, size: int, more: str = ""
    ) -> Iterator[None]:
        """A state's function. `size` is what entering it counts towards the limit on steps."""
        self._lines += ["", ""]
        self.line(f"@grammar.state({name!r}, {place.file!r}, line={place.line}, size={size}{more})")
        with self.block(f"def {identifier}({parameter})"):
            yield

    def take(self) -> str:
        """The code written since the last time, to be run at once."""
        lines = [f"{name} = {code}" for code, name in self._constants.items()] + self._lines
        self._constants_taken += len(self._constants)
        self._constants, self._lines, self.depth = {}, [], 0
        return "\n".join(lines)

    def module(self, settings: Mapping[str, object]) -> str:
        names = "".join(f"    {name},\n" for name in sorted(self._imports))
        given = "".join(f"    {key}={value!r},\n" for key, value in settings.items() if value)
        constants = [f"{name} = {code}" for code, name in self._constants.items()]
        return (
            f"{_DOCSTRING}\n\nfrom snopar.runtime.{self._runtime} import (\n{names})\n\n"
            f"grammar = Program(\n{given})\n" + "\n".join([*constants, *self._lines]) + _ENDING
        )


class MemoryWriter(PythonWriter):
    """Writes one function to be run at once, among the `names` of a runtime.

    Constants are passed by reference, so functions of one shape have one text. Compiling is
    memoised on that text, which makes an edited copy of a grammar cheap to run.
    """

    def __init__(self, names: Mapping[str, object]) -> None:
        super().__init__("", ())
        self._runtime_names, self._globals = names, dict[str, Any]()

    def use(self, name: str) -> str:
        self._globals[name] = self._runtime_names[name]
        return name

    def bind(self, value: object) -> str:
        """A name for any object."""
        name = f"k{len(self._globals)}"
        self._globals[name] = value
        return name

    def literal(self, value: Any, source: Callable[[Any], str] = repr) -> str:
        return self.bind(value)

    def comment(self, place: Place, text: str) -> None:
        """Nobody reads this code."""

    def function(self) -> Callable[..., Any]:
        """The function that has been written, which must be called `run`."""
        exec(_compiled(self.take()), self._globals)
        function: Callable[..., Any] = self._globals.pop("run")
        return function


@lru_cache(maxsize=4096)
def _compiled(text: str) -> CodeType:
    return compile(text, "<compiled grammar>", "exec")
