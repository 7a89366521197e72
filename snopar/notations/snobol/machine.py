"""The machine that runs a compiled SNOPAR grammar: calls of networks, gotos and conditions."""

from bisect import bisect_right
from collections.abc import Hashable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from snopar.engines.descent.calls import IDLE_MOVES_BEFORE_LOOP_CHECK, Descent, State
from snopar.languages.snobol.builtins.registry import Function
from snopar.languages.snobol.conditions import Condition
from snopar.languages.snobol.environment import IN_GRAMMAR, Environment, Register, Stack
from snopar.languages.snobol.patterns import Value
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import (
    AnyEvent,
    Backtracked,
    Blocked,
    Call,
    Called,
    Failed,
    Returned,
    StateEntered,
    TestFailed,
    WordsLeftOver,
)
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

Saved = tuple[str, dict[str, Register], dict[str, Value], Stack, Stack]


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


class Machine(Descent, Environment):
    text_at_statement = ""  # Kept only for a recorder.

    def __init__(self, job: Job, linked: Linked) -> None:
        Descent.__init__(self, job)
        Environment.__init__(self, " ".join(job.words), linked.levels)
        self.linked = linked
        self._marks: dict[tuple[Call, str], tuple[Saved, str, AnyEvent | None]] = {}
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
            self.emit(WordsLeftOver, "", None)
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
            self.emit(Called, "", None)
            if network.own:
                self.announce_variables()
        while state is not RETURN and state is not FRETURN:
            self.steps += state.size
            if self.steps > self.next_check:
                self.check_steps()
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
            if recorder and result is not None:
                caller.cross()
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
        if result is None:
            self.emit(Failed, "", self.q)
        else:
            self.emit(Returned, "", result if isinstance(result, str) else "(a pattern)")

    # Gotos

    def to(self, state: State) -> State:
        self.path = (state.name, self.path)
        if self.recorder:
            self.state, self.place = state.name, state.place if state.place.file else self.place
            self.emit(StateEntered, state.name, self.q)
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
            self.emit(Backtracked, state.name, "")
        return self.to(state)

    def state_named(self, value: Value | None) -> State:
        name = "" if value is None else self.string(value)
        state = self.linked.states.get(fold(name)) or EXITS.get(fold(name))
        if state is None:
            message = f"This goto leads to '{name[:60]}', which is not a state."
            raise Fault(message, "Give its variable a label first, as in NEXT = .POPNP.")
        return state

    # Conditions, which only the traced and tracking forms use

    def test(self, condition: Condition, function: Function, *values: Value) -> bool:
        return self.decide(condition, self.apply(function, *map(self.string, values)), *values)

    def test_match(
        self, condition: Condition, subject: Value, pattern: Value
    ) -> tuple[Value, Value] | None:
        around = self.match(subject, pattern)
        holds = self.decide(condition, around is not None, subject, pattern)
        return (around or ("", subject)) if holds else None

    def decide(self, condition: Condition, holds: bool, *values: Value) -> bool:
        """A test's outcome. If that blocks the parse, it is recorded, or reversed if waived."""
        if holds != condition.forbids:
            return holds
        if (condition.place, condition.name) in self.job.waived:
            return not holds
        if self.recorder:
            pairs = zip(condition.labels, values, strict=True)
            shown = tuple(
                (name, str(each)) for name, each in pairs if name and isinstance(each, str)
            )
            position, _ = self.progress()
            # After a piece of a word, the count of whole words read already points at that word.
            about_last_word = position and self.savew and self.savew[0] == self.word
            position -= bool(about_last_word and not self.within_word())
            closes = condition.is_final or self.text is not self.text_at_statement
            rank = int(closes and bool(shown))
            self.emit(TestFailed, condition.name, Blocked(position, shown, rank))
        return holds

    # The methods that Descent requires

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
