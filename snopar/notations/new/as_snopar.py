"""NEW's table as a SNOPAR grammar."""

from collections import Counter
from collections.abc import Iterator, Sequence

from snopar.notations.new import agreement
from snopar.notations.new.agreement import Duty
from snopar.notations.new.conditions import written
from snopar.notations.new.table import EXIT, RESERVED, Plan, Row, unused
from snopar.text.display import pad
from snopar.text.words import fold

_INTRODUCTION = """\
* A grammar made with NEW. Change it with :fixup or any editor.
{lexicon}*
* A line reads:  LABEL  what to try  :S(where on success)F(where on failure)
* CAT reads a word of a class, FINDWRD reads one word, and PARSE calls a
* network. Each leaves what it found in Q. SETR fills a register, and BUILDS
* makes a structure of the registers.
"""
_ON_AGREEMENT = """\
*
* GETF gives a feature of the word just read. AGREE compares it with a
* variable, in which SHARED keeps the values that the words so far allow.
* DEFINE gives each call of a network its own such variables.
"""
_GIVE_UP = ":F(FRETURN)"

Statement = tuple[str, str, str]  # A label, a body and a goto.


def grammar_text(plan: Plan, lexicons: Sequence[str]) -> str:
    writer = _Writer(plan)
    networks = {network: [*writer.statements(network)] for network in plan.states}
    labels = (each[0] for lines in networks.values() for each in lines if isinstance(each, tuple))
    size = max(7, *map(len, labels)) + 1
    text = _INTRODUCTION.format(lexicon="".join(f"* lexicon: {name}\n" for name in lexicons))
    lines = [text + _ON_AGREEMENT * bool(writer.variables)]
    for network, stores in writer.stores.items():
        if names := ",".join(writer.variables[store] for store in stores):
            lines.append(f"{' ' * size}DEFINE('{network}(){names}')")
    lines += [""] * bool(writer.variables)
    for network, statements in networks.items():
        lines.append(f"* ---- The network {network}")
        for each in statements:
            if isinstance(each, tuple):
                each = f"{pad(each[0], size)}{pad(each[1] + '  ', 40)}{each[2]}".rstrip()
            lines.append(each)
        lines.append("")
    return "\n".join(lines)


def _labels(plan: Plan) -> dict[tuple[str, str], str]:
    """Labels are shared by a whole file, so a state's name may need its network's before it."""
    uses = Counter(state for states in plan.states.values() for state in states)
    labels, taken = {}, set(plan.states)
    for network, states in plan.states.items():
        for state in (*states, EXIT):
            clashes = uses[state] != 1 or fold(state) in RESERVED or state[0].isdigit()
            label = f"{network}.{state}" if clashes or state in plan.states else state
            while label in taken:
                label += ".1"
            labels[network, state] = network if state == states[0] == network else label
            taken.add(label)
    return labels


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.labels = plan, _labels(plan)
        self.stores = {network: agreement.stores(plan, network) for network in plan.states}
        self.taken = {*RESERVED, *map(fold, [*plan.states, *self.labels.values()])}
        self.variables: dict[agreement.Store, str] = {}
        self.given: dict[tuple[str, str], str] = {}  # Where a network leaves its phrase's feature.
        for network, stores in self.stores.items():
            private = set(self.taken)
            for store in stores:
                name = store.feature.replace("-", "_")
                self.variables[store] = unused(name, private)
                if store.is_given:
                    self.given[network, store.feature] = unused(f"{network}.{name}", self.taken)

    def statements(self, network: str) -> Iterator[Statement | str]:
        """With comments among them."""
        states, labels = self.plan.states[network], self.labels
        apart: list[Statement | str] = []
        if labels[network, states[0]] != network:
            yield network, "", f":(TO(.{labels[network, states[0]]}))"
        for state in states:
            arcs = self.plan.arcs(network, state)
            for index, row in enumerate(arcs):
                if row.conditions:
                    yield f"* {row.name} {written(row.conditions)}."
                lines = self._arc(row, index == len(arcs) - 1, apart)
                yield from _labelled("" if index else labels[network, state], lines)
        mine = (row for row in self.plan.rows if row.network == network)
        if any(row.target == EXIT and not row.always_taken for row in mine):
            yield from _labelled(labels[network, EXIT], self._leaving(network))
        if apart:
            yield "* Each of these is a network, so that it gives back its words if a test fails."
            yield from apart

    def _leaving(self, network: str) -> list[tuple[str, str]]:
        given = (each for each in self.stores[network] if each.is_given)
        lines = [(f"{self.given[network, s.feature]} = {self.variables[s]}", "") for s in given]
        return [*lines, (f"{network} = BUILDS({network})", ":(RETURN)")]

    def _arc(self, row: Row, is_last: bool, apart: list[Statement | str]) -> list[tuple[str, str]]:
        goto = f"(TO(.{self.labels[row.network, row.target]}))"
        if row.always_taken:
            return self._leaving(row.network) if row.target == EXIT else [("", f":{goto}")]
        function = {"class": "CAT", "word": "FINDWRD"}.get(row.kind)
        reading = f"{function}({_quoted(row.label)})" if function else f"PARSE({row.label}())"
        keeping = f"SETR(.{row.network},'{row.register}',Q)" if row.register else ""
        duties = agreement.duties(self.plan, row, self.stores[row.network])
        lines = [(test, _GIVE_UP) for duty in duties for test in self._tests(row, duty)]
        lines += [(self._remembering(row, duty), "") for duty in duties if duty.remembers]
        if lines and is_last:
            return [(reading, _GIVE_UP), *lines, (keeping, f":{goto}")]
        if lines:
            name = unused(f"{row.network}.{row.register or 'TRY'}", self.taken)
            apart += _labelled(name, [(reading, _GIVE_UP), *lines, (f"{name} = Q", ":(RETURN)")])
            reading = f"PARSE({name}())"
        return [(f"{reading} {keeping}".strip(), f":S{goto}" + "F(FRETURN)" * is_last)]

    def _value(self, row: Row, duty: Duty) -> str:
        if row.kind == "network":
            return self.given[row.label, duty.feature]
        return f"GETF('{duty.feature}')"

    def _narrowed(self, row: Row, duty: Duty) -> str:
        value = self._value(row, duty)
        return f"SHARED({value},'{' '.join(duty.wanted)}')" if duty.wanted else value

    def _tests(self, row: Row, duty: Duty) -> Iterator[str]:
        value = self._value(row, duty)
        if duty.wanted is not None:
            choice = f" AGREE({value},'{' '.join(duty.wanted)}')" * bool(duty.wanted)
            yield f"DIFFER({value}){choice}"
        if duty.store and duty.compares:
            yield f"AGREE({self.variables[duty.store]},{self._narrowed(row, duty)})"

    def _remembering(self, row: Row, duty: Duty) -> str:
        assert duty.store
        variable, value = self.variables[duty.store], self._narrowed(row, duty)
        return f"{variable} = " + (f"SHARED({variable},{value})" if duty.compares else value)


def _labelled(label: str, lines: Sequence[tuple[str, str]]) -> list[Statement]:
    return [("" if index else label, *line) for index, line in enumerate(lines)]


def _quoted(text: str) -> str:
    return f'"{text}"' if "'" in text else f"'{text}'"
