"""NEW's table as context-free rules: one for each way through a network."""

from collections.abc import Sequence

from snopar.notations.new.table import EXIT, Plan, Row
from snopar.parsing.outline import reachable

_INTRODUCTION = """\
# A grammar made with NEW. Change it with :fixup or any editor.
{lexicon}#
# A rule says what a phrase is made of. A name is another phrase, or a class
# of the lexicon. A word is in quotes, and | separates choices.
"""
_MOST_WAYS = 24  # From one state; with more, it gets a rule of its own.

Way = tuple[str, ...]


def grammar_text(plan: Plan, lexicons: Sequence[str]) -> str:
    lines = [_INTRODUCTION.format(lexicon="".join(f"# lexicon: {name}\n" for name in lexicons))]
    lines.append(f"%start {next(iter(plan.states))}")
    for network in plan.states:
        lines.append("")
        for name, ways in _Rules(plan, network).all().items():
            one_line = f"{name} -> {' | '.join(map(' '.join, ways))}"
            apart = [f"{name} -> {' '.join(way)}" for way in ways]
            lines += [each.rstrip() for each in ([one_line] if len(one_line) < 80 else apart)]
    return "\n".join([*lines, ""])


def _symbol(row: Row) -> str:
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
        first = self.plan.states[self.network][0]
        rules = {self.network: self._spelt_out(first) + [()] * self._may_end(first)}
        for state in self.named:  # It grows meanwhile.
            rules[f"{self.network}/{state}"] = self._spelt_out(state)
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
        ways = ((_symbol(row), *rest) for row in arcs for rest in self._rest(row.target))
        return list(dict.fromkeys(ways))

    def _rest(self, state: str) -> list[Way]:
        def onward(name: str) -> list[str]:
            return [row.target for row in self._reading_arcs(name)]

        if state not in self._ways:
            in_loop = state in reachable(onward(state), onward)
            ways = [] if in_loop else self._spelt_out(state)
            if in_loop or len(ways) > _MOST_WAYS:
                self.named.append(state)
                ways = [(f"{self.network}/{state}",)]
            self._ways[state] = ways + [()] * self._may_end(state)
        return self._ways[state]
