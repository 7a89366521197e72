"""NEW's table as context-free rules: one for each way through a network."""

from collections.abc import Callable, Iterable, Sequence

from snopar.notations.new.table import EXIT, Plan, Row
from snopar.parsing.outline import reachable

_INTRODUCTION = """\
# A grammar made with NEW. Change it with :fixup or any editor.
{lexicon}#
# A rule says what a phrase is made of. A name is another phrase, or a class
# of the lexicon. A word is in quotes, and | separates choices.
"""
_MOST_WAYS = 24  # From one state; with more, it gets a rule of its own.

Way = tuple[Row | str, ...]  # Arcs, and perhaps a state that is a phrase of its own.
# Gives the left and right sides of the rules for a way through a network, or on from its state.
Spelling = Callable[[Plan, str, str, Way], Iterable[tuple[str, str]]]


def grammar_text(plan: Plan, lexicons: Sequence[str]) -> str:
    return rules_text(plan, lexicons, _spell)


def _introduction(lexicons: Sequence[str]) -> str:
    return _INTRODUCTION.format(lexicon="".join(f"# lexicon: {name}\n" for name in lexicons))


def typed_text(rules: Sequence[str], lexicons: Sequence[str]) -> str:
    return "\n".join([_introduction(lexicons), *rules, ""])


def rules_text(plan: Plan, lexicons: Sequence[str], spell: Spelling, note: str = "") -> str:
    lines, start = [""], ""
    for network in plan.states:
        rules: dict[str, dict[str, None]] = {}
        for state, ways in _Rules(plan, network).all().items():
            for left, right in (rule for way in ways for rule in spell(plan, network, state, way)):
                rules.setdefault(left, {})[right] = None
        start = start or next(iter(rules), network).partition("[")[0]
        for left, rights in rules.items():
            one_line, apart = f"{left} -> {' | '.join(rights)}", [f"{left} -> {x}" for x in rights]
            lines += [each.rstrip() for each in ([one_line] if len(one_line) < 80 else apart)]
        lines.append("")
    return "\n".join([_introduction(lexicons) + note, f"%start {start}", *lines])


def _spell(plan: Plan, network: str, state: str, way: Way) -> list[tuple[str, str]]:
    parts = (f"{network}/{part}" if isinstance(part, str) else symbol(part) for part in way)
    return [(f"{network}/{state}" if state else network, " ".join(parts))]


def symbol(row: Row) -> str:
    if row.kind != "word":
        return row.label.replace(" ", "_")
    return " ".join(f'"{word}"' if "'" in word else f"'{word}'" for word in row.label.split())


class _Rules:
    """A state in a loop is a phrase of its own, NETWORK/STATE, which is never empty."""

    def __init__(self, plan: Plan, network: str) -> None:
        self.plan, self.network = plan, network
        self.named: list[str] = []
        self._ways: dict[str, list[Way]] = {EXIT: [()]}

    def all(self) -> dict[str, list[Way]]:
        """The ways through the network, under "", and on from each state that is a phrase."""
        first = self.plan.states[self.network][0]
        rules = {"": self._spelt_out(first) + [()] * self._may_end(first)}
        for state in self.named:  # It grows meanwhile.
            rules[state] = self._spelt_out(state)
        return rules

    def _after_jumps(self, state: str) -> list[str]:
        """A state has at most one jump, so these are in a row."""
        found = [state]
        for each in found:
            arcs = self.plan.arcs(self.network, each)
            found += [row.target for row in arcs if row.always_taken and row.target not in found]
        return found

    def _may_end(self, state: str) -> bool:
        return EXIT in self._after_jumps(state)

    def _reading_arcs(self, state: str) -> list[Row]:
        arcs = (self.plan.arcs(self.network, each) for each in self._after_jumps(state))
        return [row for rows in arcs for row in rows if not row.always_taken]

    def _spelt_out(self, state: str) -> list[Way]:
        arcs = self._reading_arcs(state)
        return [(row, *rest) for row in arcs for rest in self._rest(row.target)]

    def _rest(self, state: str) -> list[Way]:
        def onward(name: str) -> list[str]:
            return [row.target for row in self._reading_arcs(name)]

        if state not in self._ways:
            in_loop = state in reachable(onward(state), onward)
            ways = [] if in_loop else self._spelt_out(state)
            if in_loop or len(ways) > _MOST_WAYS:
                self.named.append(state)
                ways = [(state,)]
            self._ways[state] = ways + [()] * self._may_end(state)
        return self._ways[state]
