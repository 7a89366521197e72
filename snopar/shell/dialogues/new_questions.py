"""NEW's questions. An answer is taken back by going through them again without it."""

from collections.abc import Callable, Generator, Sequence
from copy import deepcopy
from typing import NamedTuple

from snopar.notations.snobol.new import table
from snopar.notations.snobol.new.table import EXIT, KINDS, Plan, Row
from snopar.shell.arguments import first_and_rest, unquoted
from snopar.text.diagnostics import SnoparError


class Ask(NamedTuple):
    """`read` tidies an answer, or raises SnoparError. `advice` is shown the first time."""

    prompt: str
    read: Callable[[str], str]
    advice: str
    choices: Sequence[str] = ()


Questions = Generator[Ask, str, None]


class Interview:
    def __init__(self, begun: Plan, classes: Sequence[str]) -> None:
        self._begun, self._classes = begun, classes
        self.answers: list[str] = []
        self._replay()

    def _replay(self) -> None:
        self.plan = deepcopy(self._begun)
        self._questions = self._all_questions()
        self.question: Ask | None = next(self._questions, None)
        for answer in self.answers:
            self._send(answer)

    def _send(self, answer: str) -> None:
        try:
            self.question = self._questions.send(answer)
        except StopIteration:
            self.question = None

    def answer(self, text: str) -> None:
        assert self.question
        self.answers.append(self.question.read(" ".join(text.split())))
        self._send(self.answers[-1])

    def take_back(self) -> None:
        if not self.answers:
            raise SnoparError("There is no answer to take back. Type stop to leave NEW.")
        self.answers.pop()
        self._replay()

    def _all_questions(self) -> Questions:
        plan = self.plan
        if not plan.states:
            advice = "Name the network that parses a whole sentence. Enter alone means S."
            plan.mention((yield Ask("NETWORK? ", _name_or("S", "network"), advice)))
        while wanting := plan.undescribed():
            network, state = wanting
            if state:
                yield from self._arcs_of(network, state)
            else:
                advice = "List its states, starting with the first. You can name more later."
                names = yield Ask(f"STATES OF {network}? ", _state_names, advice)
                plan.mention(network, *names.split() or [network])

    def _arcs_of(self, network: str, state: str) -> Questions:
        advice = (
            "Give the arcs in the order to try them: class DET, word BY, network NP, jump (moves "
            "without reading) or exit (the network is done). Enter alone ends the state."
        )
        while not any(row.always_taken for row in self.plan.arcs(network, state)):
            number = len(self.plan.arcs(network, state)) + 1
            where = state if state == network else f"{state} IN {network}"
            read = _first_arc if number == 1 else _later_arc
            kind, label = first_and_rest(
                (yield Ask(f"ARC {number} OF {where}? ", read, advice, [*KINDS]))
            )
            if not kind:
                return
            self.plan.add((yield from self._rest_of(Row(network, state, kind, label))))

    def _rest_of(self, row: Row) -> Generator[Ask, str, Row]:
        kind = row.kind
        if not row.always_taken and not row.label:
            choices = {"class": self._classes, "network": [*self.plan.states]}.get(kind, ())
            label = yield Ask(f"WHICH {kind.upper()}? ", lambda t: _label(kind, t), "", choices)
            row = row._replace(label=label)
        if kind != "exit":
            advice = "Name the state that it leads to, or type exit if the network is then done."
            states = [*self.plan.states[row.network], EXIT]
            row = row._replace(target=(yield Ask("TO STATE? ", _target, advice, states)))
        if not row.always_taken:
            usual = row.label if kind != "word" and row.label.isalnum() else ""
            advice = "Name a register to keep it in. Enter takes the one shown; - means none."
            prompt = f"REGISTER [{usual or '-'}]? "
            row = row._replace(register=(yield Ask(prompt, _name_or(usual, "register"), advice)))
        return row


def _name_or(usual: str, what: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if what == "register" and text.lower() in ("-", "none"):
            return ""
        return table.checked_name(text, what) if text else usual

    return read


def _state_names(text: str) -> str:
    return " ".join(table.checked_name(name, "state") for name in text.replace(",", " ").split())


def _label(kind: str, text: str) -> str:
    return table.checked_label(kind, unquoted(text))


def _target(text: str) -> str:
    if not text:
        raise SnoparError("Every arc leads somewhere. Name a state, or type exit.")
    return table.checked_target(text)


def _first_arc(text: str) -> str:
    if not text:
        raise SnoparError("A state needs an arc. Type exit if the network is done here.")
    return _later_arc(text)


def _later_arc(text: str) -> str:
    first, label = first_and_rest(text)
    kind = table.kind_named(first) if first else ""
    if label and kind in ("jump", "exit"):
        raise SnoparError(f"Type {kind} alone. It reads nothing, so it has no label.")
    return f"{kind} {_label(kind, label)}" if label else kind
