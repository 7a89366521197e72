"""NEW's questions. An answer is taken back by going through them again without it."""

import re
from collections.abc import Callable, Generator, Sequence
from copy import deepcopy
from functools import partial
from typing import NamedTuple

from snopar.notations.new import agreement, table
from snopar.notations.new.conditions import (
    EXAMPLES,
    Condition,
    in_capitals,
    split_off,
    written,
)
from snopar.notations.new.table import EXIT, KINDS, Plan, Row
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workbench.arguments import first_and_rest, unquoted


class Ask(NamedTuple):
    """`read` tidies an answer, or raises SnoparError. `advice` is shown the first time."""

    prompt: str
    read: Callable[[str], str]
    advice: str
    choices: Sequence[str] = ()


Questions = Generator[Ask, str, None]

_ON_ARCS = (
    "Give the arcs in the order to try them: class DET, word BY, network NP, jump (moves "
    "without reading) or exit (the network is done). Enter alone ends the state."
)
_ON_CONDITIONS = f"To put a condition on the arc that you have just given, type {EXAMPLES}."
NO_CONDITIONS = "A .cfg has no features to test. For conditions, build a .sno, .atn or .fcfg."


class Interview:
    def __init__(
        self, begun: Plan, classes: Sequence[str], conditions: bool = True, registers: bool = True
    ) -> None:
        """`conditions` and `registers` say whether those can be given."""
        self._begun, self._classes = begun, classes
        self._conditions, self._registers = conditions, registers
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
        while unclear := next(agreement.unclear(plan), None):
            yield from self._partner_of(*unclear)
        while lacking := next(agreement.features_not_given(plan), None):
            yield from self._givers_of(*lacking)

    def _arcs_of(self, network: str, state: str) -> Questions:
        plan, where = self.plan, state if state == network else f"{state} IN {network}"
        while not any(row.always_taken for row in plan.arcs(network, state)):
            arcs = plan.arcs(network, state)
            advice, choices = _ON_ARCS, [*KINDS]
            if arcs and arcs[-1].has_features and self._conditions:
                advice, choices = _ON_CONDITIONS, [*KINDS, "has ", "agrees with "]
            read = partial(self._read_arc, arcs[-1] if arcs else None)
            answer = yield Ask(f"ARC {len(arcs) + 1} OF {where}? ", read, advice, choices)
            arc, conditions = split_off(answer)
            kind, label = first_and_rest(arc)
            if kind:
                row = Row(network, state, kind, label[1:-1], conditions=conditions)
                plan.add((yield from self._rest_of(row)))
            elif conditions:
                plan.replace(arcs[-1], arcs[-1].with_conditions(conditions))
            else:
                return

    def _read_arc(self, before: Row | None, text: str) -> str:
        """An arc, conditions, both or neither. The label is quoted, so that it stays whole."""
        arc, conditions = split_off(text)
        first, label = first_and_rest(arc)
        kind = table.kind_named(first) if first else ""
        if conditions and not self._conditions:
            raise SnoparError(NO_CONDITIONS)
        if not kind and not before:
            example = f"class N {written(conditions)}"
            raise SnoparError(
                f"Give the arc first, as in: {example}"
                if conditions
                else "A state needs an arc. Type exit if the network is done here."
            )
        if label and kind in ("jump", "exit"):
            raise SnoparError(f"Type {kind} alone. It reads nothing, so it has no label.")
        (before if before and not kind else Row("", "", kind)).with_conditions(conditions)
        label = label and self._label(kind, label)
        quote = "'" if '"' in label else '"'
        return " ".join(filter(None, [kind, label and quote + label + quote, written(conditions)]))

    def _label(self, kind: str, text: str) -> str:
        label = unquoted(text)
        spaced = map(fold, self._classes if label == text else [label])
        return table.checked_label(kind, label, set(spaced))

    def _rest_of(self, row: Row) -> Generator[Ask, str, Row]:
        kind = row.kind
        if not row.always_taken and not row.label:
            choices = {"class": self._classes, "network": [*self.plan.states]}.get(kind, ())
            label = yield Ask(f"WHICH {kind.upper()}? ", partial(self._label, kind), "", choices)
            row = row._replace(label=label)
        if kind != "exit":
            advice = "Name the state that it leads to, or type exit if the network is then done."
            states = [*self.plan.states[row.network], EXIT]
            row = row._replace(target=(yield Ask("TO STATE? ", _target, advice, states)))
        if not row.always_taken and self._registers:
            usual = re.sub(r"\W+", ".", row.label).strip(".")[:40] if kind != "word" else ""
            advice = "Name a register to keep it in. Enter takes the one shown; - means none."
            prompt = f"REGISTER [{usual or '-'}]? "
            row = row._replace(register=(yield Ask(prompt, _name_or(usual, "register"), advice)))
        return row

    def _partner_of(self, row: Row, name: str, several: Sequence[Row]) -> Questions:
        """Settle what `agrees with NAME` means, now that all the arcs are known."""
        plan, network = self.plan, row.network
        if several:
            choices = [f"{name}/{state}" for state in (*(r.state for r in several), agreement.ALL)]
            advice = f"{network} has {name} after more than one state. Choose"
        else:
            names = (each.name for each in plan.rows if each.network == network)
            choices = [each for each in names if agreement.partners(plan, row, each)]
            advice = (
                f"No class or network arc that goes with {row.name} in {network} is called {name}. "
                "To agree across networks, put the condition on the arc that calls this one. Choose"
            )
        choices = [*dict.fromkeys(choices), "-"]

        def read(text: str) -> str:
            meant = (each for each in choices if in_capitals(text) in (each, each.split("/")[-1]))
            if found := next(meant, None):
                return found
            raise SnoparError(f"Choose {listed(choices, 'or')}.")

        advice += f" {listed(choices, 'or')} (to drop the condition)."
        answer = yield Ask(f"WHICH DOES {row.name} AGREE WITH? ", read, advice, choices)
        kept = [
            each._replace(others=(answer,)) if is_meant else each
            for each in row.conditions
            if not (is_meant := each[::2] == ("agrees", (name,))) or answer != "-"
        ]
        plan.replace(row, row._replace(conditions=tuple(kept)))

    def _givers_of(self, network: str, feature: str) -> Questions:
        plan = self.plan
        rows = [row for row in plan.rows if row.network == network and row.has_features]
        choices = list(dict.fromkeys(row.name for row in rows))
        likely = agreement.likely_givers(plan, network, feature)
        usual = " ".join(dict.fromkeys(row.name for row in likely))

        def read(text: str) -> str:
            if not rows:
                raise SnoparError(
                    f"{network} has no class or network arc, so it can have no {feature}. "
                    "Type undo to go back, or stop to keep the arcs in a file that you can change."
                )
            names = in_capitals(text).replace(",", " ").split()
            if not all(agreement.rows_named(plan, network, name) for name in names):
                raise SnoparError(f"Name one or more of {listed(choices)}.")
            return " ".join(names)

        advice = (
            "A phrase has its features from its parts. Name those that give this one; they must "
            "then agree in it. Enter takes the ones shown."
        )
        answer = yield Ask(f"WHICH GIVE {network} ITS {feature} [{usual}]? ", read, advice, choices)
        named = [r for name in answer.split() for r in agreement.rows_named(plan, network, name)]
        for row in named or likely:
            plan.replace(row, row.with_conditions([Condition("gives", feature)]))


def _name_or(usual: str, what: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if what == "register" and text.lower() in ("-", "none"):
            return ""
        return table.checked_name(text, what) if text else usual

    return read


def _state_names(text: str) -> str:
    return " ".join(table.checked_name(name, "state") for name in text.replace(",", " ").split())


def _target(text: str) -> str:
    if not text:
        raise SnoparError("Every arc leads somewhere. Name a state, or type exit.")
    return table.checked_target(text)
