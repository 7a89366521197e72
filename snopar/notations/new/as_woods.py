"""NEW's table as an ATN in Woods's notation. It builds the same trees as the SNOPAR grammar."""

import re
from collections.abc import Iterator, Sequence

from snopar.notations.new import agreement
from snopar.notations.new.agreement import Duty
from snopar.notations.new.conditions import written
from snopar.notations.new.table import EXIT, Plan, Row, unused
from snopar.text.words import fold

_INTRODUCTION = """\
; A grammar made with NEW. Change it with :fixup or any editor.
{lexicon};
; Under each state are its arcs:  (KIND label test action... (TO next))
; CAT reads a word of a class, WRD reads one word, and PUSH calls a network.
; What they find is *. SETR fills a register, ADDR adds to the list of a
; phrase's parts, and POP returns the phrase. The test T is always true.
"""
_ON_AGREEMENT = """\
;
; GETF gives a feature of the word being read. A register of the same name
; keeps the values that the words so far allow, and OVERLAP compares the two.
; LIFTR hands a phrase's feature to the network that called it.
"""
_NOT_REGISTERS = ("t", "nil", "lex")
_WIDTH = 79


def grammar_text(plan: Plan, lexicons: Sequence[str]) -> str:
    writer = _Writer(plan)
    text = _INTRODUCTION.format(lexicon="".join(f"; lexicon: {name}\n" for name in lexicons))
    lines = [text + _ON_AGREEMENT * any(writer.stores.values())]
    for network in plan.states:
        lines += [f"; ---- The network {network}", *writer.states(network), ""]
    return "\n".join(lines)


def _atom(text: str) -> str:
    if re.fullmatch(r"[^\W\d][\w./:-]*", text) and fold(text) not in _NOT_REGISTERS:
        return text
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def _comment(row: Row) -> list[str]:
    return [f"; {row.name} {written(row.conditions)}."] * bool(row.conditions)


def _state(name: str, arcs: Sequence[str]) -> str:
    return "\n  ".join([f"({name}", *arcs]) + ")"


def _arc(opening: str, tests: Sequence[str], actions: Sequence[str]) -> str:
    """On one line if it fits, or else with each test and action on its own."""
    for gap, inner_gap in ((" ", " "), ("\n    ", "\n      ")):
        test = inner_gap.join(["(AND", *tests]) + ")" if tests[1:] else next(iter(tests), "T")
        text = gap.join([f"({opening} T"] if not tests else [f"({opening}", test])
        text = gap.join([text, *actions]) + ")"
        if len(text) + 3 <= _WIDTH:
            break
    return text


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.stores = {network: agreement.stores(plan, network) for network in plan.states}
        taken = {*_NOT_REGISTERS}
        self.registers = {
            name: unused(f"R-{name}" if name[0].isdigit() else name, taken, "-")
            for name in dict.fromkeys(row.register for row in plan.rows if row.register)
        }
        self.parts = unused("PARTS", taken, "-")
        self.given: dict[tuple[str, str], str] = {}  # The register that a network lifts.
        self.kept: dict[agreement.Store, str] = {}
        for network, stores in self.stores.items():
            for store in (each for each in stores if each.is_given):
                self.given[network, store.feature] = unused(
                    f"{network}-{store.feature}", taken, "-"
                )
        for stores in self.stores.values():
            private = set(taken)
            self.kept |= {store: unused(store.feature, private, "-") for store in stores}

    def _name(self, network: str, state: str = "") -> str:
        if state and state != self.plan.states[network][0]:
            return f"{network}/{state}"
        # Parsing would begin at a state called S, wherever it stood.
        is_inner_s = network == "S" and network != next(iter(self.plan.states))
        return network + "/" * (is_inner_s or fold(network) in _NOT_REGISTERS)

    def states(self, network: str) -> Iterator[str]:
        rows = [row for row in self.plan.rows if row.network == network]
        given = [store for store in self.stores[network] if store.is_given]
        lifts = [f"(LIFTR {self.given[network, s.feature]} {self.kept[s]})" for s in given]
        phrase = f"(BUILDQ ({_atom(network)}))"
        if any(row.register for row in rows):
            phrase = f"(BUILDQ (@ ({_atom(network)}) +) {self.parts})"
        pop, done = f"(POP {phrase} T)", f"{network}/{EXIT}"
        for state in self.plan.states[network]:
            name, arcs, after_calls = self._name(network, state), [], list[str]()
            for row in self.plan.arcs(network, state):
                arcs += _comment(row)
                leaves = row.always_taken and row.target == EXIT and not lifts
                arcs.append(pop if leaves else self._arc(row, after_calls))
            yield from (_state(name, arcs), *after_calls)
        if lifts:
            yield _state(done, [_arc(f"JUMP {done}-POP", (), lifts)])
            yield _state(f"{done}-POP", [pop])
        elif any(row.target == EXIT and not row.always_taken for row in rows):
            yield _state(done, [pop])

    def _arc(self, row: Row, after_calls: list[str]) -> str:
        target = self._name(row.network, row.target)
        if row.always_taken:
            return f"(JUMP {target} T)"
        duties = agreement.duties(self.plan, row, self.stores[row.network])
        tests = [test for duty in duties for test in self._tests(row, duty)]
        remembering = [self._remembering(row, duty) for duty in duties if duty.remembers]
        keeping = [
            f"(SETR {self.registers.get(row.register)} *)",
            f"(ADDR {self.parts} (BUILDQ (({_atom(row.register)} *))))",
        ] * bool(row.register)
        if row.kind != "network":
            opening = f"{'CAT' if row.kind == 'class' else 'WRD'} {_atom(row.label)}"
            return _arc(opening, tests, [*remembering, *keeping, f"(TO {target})"])
        if tests:  # A PUSH arc's own test runs before the call.
            check = f"{row.network}/{row.state}-{len(after_calls) + 1}"
            jump = _arc(f"JUMP {target}", tests, remembering)
            after_calls.append(_state(check, [*_comment(row), jump]))
            target, remembering = check, []
        return _arc(f"PUSH {self._name(row.label)}", (), [*remembering, *keeping, f"(TO {target})"])

    def _value(self, row: Row, duty: Duty) -> str:
        value = self.given.get((row.label, duty.feature)) if row.kind == "network" else None
        value = value or f"(GETF {duty.feature})"
        if duty.wanted:
            return f"(OVERLAP {value} '({' '.join(map(_atom, duty.wanted))}))"
        return value

    def _tests(self, row: Row, duty: Duty) -> Iterator[str]:
        value = self._value(row, duty)
        if duty.wanted is not None:
            yield value
        if duty.store and duty.compares:
            kept = self.kept[duty.store]
            absent = "" if duty.wanted else f" (NULL {value})"
            yield f"(OR (NULL {kept}){absent} (OVERLAP {kept} {value}))"

    def _remembering(self, row: Row, duty: Duty) -> str:
        assert duty.store
        kept, value = self.kept[duty.store], self._value(row, duty)
        if duty.compares:
            value = f"(OR (OVERLAP {kept} {value}) {kept} {value})"
        return f"(SETR {kept} {value})"
