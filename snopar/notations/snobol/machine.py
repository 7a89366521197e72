"""The machine that runs a SNOPAR grammar, interpreted or compiled: variables, stacks, calls."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from snopar.engines.descent.calls import IDLE_MOVES_BEFORE_LOOP_CHECK, Descent, State
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.notations.snobol import patterns
from snopar.notations.snobol.builtins.registry import RUNS
from snopar.notations.snobol.patterns import Pattern, Value
from snopar.parsing.events import Call, Event, Kind
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import Fault
from snopar.text.source import Source
from snopar.text.words import fold

# Stacks are linked, so that saving one for a network that may fail costs nothing.
Stack = tuple[str, "Stack"] | None
# A register's top value, the call that owns it, how many calls had begun, and what is below.
Register = tuple[str, Call, int, "Register | None"]
Saved = tuple[str, dict[str, Register], dict[str, Value], Stack, Stack]

IN_GRAMMAR = Source("the grammar", "")  # Of the entries that L<WORD> = ... makes.
WHOLE_NUMBER = re.compile(r"\s*(?:[-+]?[0-9]{1,18})?\s*")


class Word(str):
    """A word that CAT has read, or its root. Wherever it is kept, it has that sense's features."""

    sense: Sense | None = None


class Reading(NamedTuple):
    """One way for CAT to read what is next."""

    length: int
    sense: Sense
    word: Word
    root: Word


# By folded class. The key (class,) has the readings that count when alternate classes do.
Readings = Mapping[str | tuple[str], Sequence[Reading]]


def _past_the_end(machine: "Machine") -> State:
    raise Fault(
        f"The network {machine.frame.network} ran past the end of the grammar.",
        "End its last line with :(RETURN) or :(FRETURN).",
        machine.place,
    )


END = State("END", _past_the_end)
RETURN = State("RETURN", _past_the_end)
FRETURN = State("FRETURN", _past_the_end)
EXITS = {"return": RETURN, "freturn": FRETURN, "end": END, "eog": END}


class Network:
    def __init__(
        self, name: str, entry: State, parameters: Sequence[str] = (), private: Sequence[str] = ()
    ) -> None:
        self.name, self.key, self.entry = name, fold(name), entry
        self.own = tuple(map(fold, (*parameters, *private)))


class Linked(NamedTuple):
    """A grammar ready to run. Keys are folded names."""

    networks: Mapping[str, Network]
    states: Mapping[str, State]
    levels: Sequence[str]
    setup: State | None = None


class Machine(Descent):
    functions: Mapping[str, Callable[..., Any]] = RUNS
    site = 0  # Where the call that the interpreter is making stands in its file.

    def __init__(self, job: Job, linked: Linked) -> None:
        super().__init__(job)
        self.linked = linked
        self.text = " ".join(job.words)  # STR
        self.q = self.word = ""
        self.sense: Sense | None = None  # The sense that CAT last matched.
        self.variables: dict[str, Value] = dict(patterns.BUILT_IN)
        # The variables of the levels are kept apart because failure undoes them.
        self.lists: dict[str, Value] = dict.fromkeys(linked.levels, "")
        self.registers: dict[str, Register] = {}
        self.savew: Stack = None
        self.saveq: Stack = None
        self.path: Stack = None
        self.running: dict[str, Call | None] = {}
        self.owned: defaultdict[Call, set[str]] = defaultdict(set)
        self.calls = self.pops = self.built = 0
        self.text_at_statement = self.text  # Kept only for a recorder.
        self.ahead: tuple[str, Readings, str] | None = None
        self._marks: dict[tuple[Call, str], tuple[Saved, str, Event | None]] = {}
        self._measured = ("", len(job.words))
        self._word_ends: list[int] = []

    def run(self) -> Parse | None:
        start = fold(self.job.start)
        network = self.linked.networks.get(start) or Network(
            self.job.start, self.linked.states[start]
        )
        if self.linked.setup:
            self.call(Network("(setup)", self.linked.setup))
        result = self.call(network)
        if result is None:
            return None
        if self.text.strip():
            self.emit(Kind.LEFT_OVER)
            return None
        return Parse(str(self.string(result)))

    def lexicon_as_given(self) -> Lexicon:
        lexicon = self.job.lexicon
        if lexicon.files and lexicon.files[0].source is IN_GRAMMAR:
            return Lexicon(lexicon.files[1:])
        return lexicon

    # Networks

    def call(self, network: Network, arguments: Sequence[Value] = ()) -> Value | None:
        """Run a network. Returns its variable, or None with its changes undone."""
        caller, key, recorder, lists = self._top, network.key, self.recorder, self.lists
        outer = self.state, self.place
        saved = self.text, self.registers.copy(), lists.copy(), self.savew, self.saveq
        # Most networks have one private variable, their own, and it is among the lists.
        plain = key in lists and not network.own
        if plain:
            hidden, lists[key] = lists[key], ""
        else:
            shadowed = self._shadow(network, arguments)
        frame = self.enter(network.name, len(self.text))
        outer_call, self.running[key] = self.running.get(key), frame
        self.calls = number = self.calls + 1
        state = network.entry
        if recorder:
            tip, self.state, self.place = recorder.tip, state.name, state.place
            self.emit(Kind.CALL)
            if network.own:
                self.announce_variables()
        while state is not RETURN and state is not FRETURN:
            self.steps += state.size
            if self.steps > self.next_check:
                state = self.attend(state)
            if len(self.text) < frame.least_left:
                frame.least_left, frame.idle = len(self.text), 0
            elif frame.idle < IDLE_MOVES_BEFORE_LOOP_CHECK - 1:
                frame.idle += 1
            else:
                self.moved(state.name)
            if state.remembered:
                self._mark(frame, state)
            state = state.body(self)
        result = None if state is FRETURN else self.lists[key] if plain else self.get(key)
        if recorder:
            self._announce(result)
        owned = self.owned.pop(frame, None)
        if result is None and caller:
            if self.text is not saved[0]:
                self.ahead = None
            self.text, self.registers, self.lists, self.savew, self.saveq = saved
            if recorder:
                recorder.tip = tip
        elif owned:
            self._release(owned, frame, number)
        if plain:
            self.lists[key] = hidden
        else:
            for name, value in shadowed:
                self._store(name, value)
        self.running[key], self._top = outer_call, caller
        if caller:
            self.frame, (self.state, self.place) = caller, outer
            if recorder and network.own:
                self.announce_variables()
        return result

    def _shadow(self, network: Network, arguments: Sequence[Value]) -> list[tuple[str, Value]]:
        """Give a call its private variables, and return the values that they hide."""
        hidden = [(network.key, self.get(network.key))]
        self._store(network.key, "")
        for index, name in enumerate(network.own):
            hidden.insert(0, (name, self.get(name)))
            self._store(name, arguments[index] if index < len(arguments) else "")
        return hidden

    def _mark(self, frame: Call, state: State) -> None:
        tip = self.recorder.tip if self.recorder else None
        self._marks[frame, state.name] = self._save(), self.q, tip

    def _save(self) -> Saved:
        return self.text, self.registers.copy(), self.lists.copy(), self.savew, self.saveq

    def _release(self, keys: set[str], frame: Call, number: int) -> None:
        """Take a returning call's values off the registers, leaving those of outer levels."""
        registers = self.registers
        for key in keys:
            top = registers.get(key)
            if top and top[1] is frame and not top[3]:
                del registers[key]
                continue
            kept = []
            while top and top[2] >= number:
                if top[1] is not frame:
                    kept.append(top)
                top = top[3]
            while kept:
                top = (*kept.pop()[:3], top)
            if top:
                registers[key] = top
            else:
                registers.pop(key, None)

    def _announce(self, result: Value | None) -> None:
        if result is not None:
            self.emit(Kind.RETURN, value=result if isinstance(result, str) else "(a pattern)")
            return
        self.emit(Kind.FAIL, value=self.q)

    # Gotos

    def to(self, state: State) -> State:
        self.path = (state.name, self.path)
        if self.recorder:
            self.state, self.place = state.name, state.place if state.place.file else self.place
            self.emit(Kind.STATE, state.name, self.q)
        return state

    def back(self, state: State) -> State:
        mark = self._marks.get((self.frame, state.name))
        if mark is None:
            raise Fault(
                f"BACK cannot go to {state.name}: {self.frame.network} has not been there.",
                "Go back to a state that the network has passed, or use TO.",
            )
        (text, registers, lists, savew, saveq), self.q, tip = mark
        self.text, self.ahead, self.savew, self.saveq = text, None, savew, saveq
        self.registers, self.lists = registers.copy(), lists.copy()
        if self.recorder:
            self.recorder.tip = tip
            self.emit(Kind.BACKTRACK, state.name)
        return self.to(state)

    def state_named(self, value: Value | None) -> State:
        name = "" if value is None else self.string(value)
        state = self.linked.states.get(fold(name)) or EXITS.get(fold(name))
        if state is None:
            message = f"This goto leads to '{name[:60]}', which is not a state."
            raise Fault(message, "Give its variable a label first, as in NEXT = .POPNP.")
        return state

    # Values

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
            self.depend_on(value)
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
        self.emit(Kind.ASSIGN, changed.upper(), shown)

    def depend_on(self, *values: Value) -> None:
        """Say that what happens next depends on these values, for a search among senses."""

    def stack_values(self, key: str) -> list[str]:
        """PATH, SAVEW, SAVEQ or a register, top first."""
        own = {"path": self.path, "savew": self.savew, "saveq": self.saveq}
        values, top = [], own.get(key) or self.registers.get(key)
        while top:
            values.append(top[0])
            top = top[-1]
        return values

    def output(self, line: str) -> None:
        self.emit(Kind.OUTPUT, value=line)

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

    # What Descent asks of us

    def input_left(self) -> int:
        return len(self.text)

    def fingerprint(self) -> Hashable:
        tops = tuple(register[0] for register in self.registers.values())
        return self.text, self.q, self.word, self.pops, tuple(self.variables.values()), tops

    def progress(self) -> tuple[int, object]:
        """Count letters from the end, since a grammar may have split or rewritten words."""
        text = self.text
        if text is not self._measured[0]:
            if not self._word_ends:
                self._word_ends = [0, *accumulate(map(len, self.job.words))]
            read = self._word_ends[-1] - len(text) + text.count(" ")
            self._measured = text, max(0, bisect_right(self._word_ends, read) - 1)
        return self._measured[1], text

    def within_word(self) -> bool:
        """Whether only some pieces of the word at hand have been read."""
        position, _ = self.progress()
        unread = len(self.text) - self.text.count(" ")
        return bool(self._word_ends) and self._word_ends[-1] - unread > self._word_ends[position]
