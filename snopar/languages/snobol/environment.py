"""The variables, registers and stacks of a parse, and the operations on SNOBOL4's values."""

import re
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from snopar.languages.snobol import patterns
from snopar.languages.snobol.builtins.registry import Function
from snopar.languages.snobol.patterns import Pattern, Value
from snopar.lexicon.entries import Sense
from snopar.parsing.events import Call, Printed, Recorder, VariableSet
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import Fault
from snopar.text.source import Source
from snopar.text.words import fold

_Value = TypeVar("_Value")
# Stacks are linked, so that saving one for a network that may fail costs nothing.
Stack = tuple[str, "Stack"] | None
# A register's top value, the call that owns it, how many calls had begun, and what is below.
Register = tuple[str, Call, int, "Register | None"]

IN_GRAMMAR = Source("the grammar", "")  # Of the entries that L<WORD> = ... makes.
WHOLE_NUMBER = re.compile(r"\s*(?:[-+]?[0-9]{1,18})?\s*")


class Word(str):
    """A word that CAT has read, or its root. Wherever it is kept, it has that sense's features."""

    sense: Sense | None = None


class Match(NamedTuple):
    """One way for CAT to read what is next."""

    length: int
    sense: Sense
    word: Word
    root: Word


# By folded class. The key (class,) has the matches that count when alternate classes do.
Matches = Mapping[str | tuple[str], Sequence[Match]]


class Environment(ABC):
    """What the built-in functions work on. A machine adds calls and gotos, and the rest below."""

    job: Job
    recorder: Recorder | None
    senses: Mapping[Hashable, int] | None
    frame: Any  # The running call.
    emit: Callable[..., None]

    def __init__(self, text: str, levels: Sequence[str]) -> None:
        self.text = text  # STR
        self.q = self.word = ""
        self.sense: Sense | None = None  # The sense that CAT last matched.
        self.variables: dict[str, Value] = dict(patterns.BUILT_IN)
        # The variables of the levels are kept apart because failure undoes them.
        self.lists: dict[str, Value] = dict.fromkeys(levels, "")
        self.registers: dict[str, Register] = {}
        self.savew: Stack = None
        self.saveq: Stack = None
        self.path: Stack = None
        self.running: dict[str, Call | None] = {}
        self.owned: defaultdict[Call, set[str]] = defaultdict(set)
        self.calls = self.pops = self.built = 0
        self.ahead: tuple[str, Matches, str] | None = None  # The next word, and the rest.

    @abstractmethod
    def step(self, cost: int = 1) -> None: ...

    @abstractmethod
    def choose(self, word: Hashable, senses: Sequence[Sense]) -> int: ...

    @abstractmethod
    def progress(self) -> tuple[int, object]: ...

    @abstractmethod
    def word_read(self, word: str, sense: Sense | None, start: int) -> None: ...

    @abstractmethod
    def loop_or(self, fault: Fault) -> Fault: ...

    def get(self, key: str) -> Value:
        if key == "q":
            return self.q
        if key == "word":
            return self.word
        if key == "str":
            return self.text
        return self.lists[key] if key in self.lists else self.variables.get(key, "")

    def put(self, key: str, value: Value) -> None:
        self._store(key, value)
        if self.recorder and key in self.variables and key != "output":
            self.announce_variables(key)

    def _store(self, key: str, value: Value) -> None:
        if key == "q":
            self.q = self.string(value)
        elif key == "word":
            self.word = self.string(value)
            if self.sense and fold(self.sense.word) != fold(self.word):
                self.sense = None
        elif key == "str":
            self.text, self.ahead = str(self.string(value)), None
        elif key in self.lists:
            self.lists[key] = value
        else:
            self.variables[key] = value
            if key == "output":
                self.output(self.string(value))

    def announce_variables(self, changed: str = "") -> None:
        shown = {
            name.upper(): str(value) if isinstance(value, str) else "(a pattern)"
            for name, value in self.variables.items()
            if name != "output" and value is not patterns.BUILT_IN.get(name)
        }
        self.emit(VariableSet, changed.upper(), shown)

    def observe(self, value: _Value) -> _Value:
        """Declare that the statement's outcome depends on a value. Only tracking takes note."""
        return value

    def apply(self, function: Function, *arguments: Any) -> Any:
        """Call a built-in in such a way that tracking sees it."""
        return function.run(self, *arguments)

    def stack_values(self, key: str) -> list[str]:
        """PATH, SAVEW, SAVEQ or a register, top first."""
        own = {"path": self.path, "savew": self.savew, "saveq": self.saveq}
        values, top = [], own.get(key) or self.registers.get(key)
        while top:
            values.append(top[0])
            top = top[-1]
        return values

    def output(self, line: str) -> None:
        self.emit(Printed, "", line)

    def string(self, value: Value) -> str:
        if isinstance(value, Pattern):
            if value in patterns.ALSO_NULL:
                return ""
            raise Fault("A pattern stands where text is needed.", "Match with it: WORD PATTERN.")
        return value

    def number(self, value: Value) -> int:
        text = self.string(value)
        if not WHOLE_NUMBER.fullmatch(text):
            message = f"'{text[:40]}' is not a whole number of up to 18 digits."
            if re.fullmatch(r"[-+]?\d*\.\d+", text):
                raise Fault(message, "SNOPAR does not have SNOBOL4's real numbers.")
            raise Fault(message, "To compare or join text, use IS(A,B) or a blank.")
        return int(text.strip() or 0)

    def charge(self, characters: int) -> None:
        """Check the size of a value before it is made."""
        self.built += characters
        if characters > limits.VALUE_CHARACTERS:
            raise faults.value_too_long()
        if self.built > limits.TEXT_BUILT:
            raise self.loop_or(faults.too_much_text())

    def join(self, *values: Value) -> Value:
        # A test's null is left out, so that a word joined only with tests keeps its sense.
        parts: list[Any] = [value for value in values if len(value)]
        if Pattern in map(type, parts):
            return patterns.sequence(*values)
        self.charge(sum(map(len, parts)))
        joined: str = parts[0] if len(parts) == 1 else "".join(parts)
        return joined

    def calculate(self, left: Value, operator: str, right: Value) -> str:
        one, other = self.number(left), self.number(right)
        if operator != "/":
            return str(
                one * other if operator == "*" else one + other * (1 if operator == "+" else -1)
            )
        if not other:
            raise Fault("This divides by zero.", "Test the divisor first with NE(X,0).")
        return str(abs(one) // abs(other) * (1 if (one < 0) == (other < 0) else -1))

    def match(self, subject: Value, pattern: Value) -> tuple[str, str] | None:
        text = self.string(subject)
        self.step(len(text) // 1000)
        return patterns.search(text, pattern, self.step)
