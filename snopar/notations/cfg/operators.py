"""Optional, repeated and alternative parts of a rule: (X), X*, X+ and {X, Y}.

Such a right side is a regular expression, and Glushkov's construction makes it a position
automaton. That adds no names to the grammar, and so no nodes to its trees.
"""

from typing import NamedTuple

from snopar.engines.chart.rules import Follow, Symbol

CLOSING = {"(": ")", "{": "}"}


class _Fragment(NamedTuple):
    """A subexpression: the positions that can start and end it, and whether it can be empty."""

    first: tuple[int, ...] = ()
    last: tuple[int, ...] = ()
    nullable: bool = True


class _Group(NamedTuple):
    """An open bracket, with what came before it and its finished alternatives."""

    mark: str
    offset: int
    before: _Fragment
    alternatives: list[_Fragment]


class RightSide:
    """Builds the automaton from a choice's tokens. `repeat` is a part's * or +, or is empty."""

    def __init__(self) -> None:
        self.symbols: list[Symbol] = []
        self.groups: list[_Group] = []
        self.has_operators = False
        self._follow: list[set[int]] = []
        self._sequence = _Fragment()

    def add(self, symbol: Symbol, repeat: str) -> None:
        position = (len(self.symbols),)
        self.symbols.append(symbol)
        self._follow.append(set())
        self._append(_Fragment(position, position, False), repeat)

    def open(self, mark: str, offset: int) -> None:
        self.groups.append(_Group(mark, offset, self._sequence, []))
        self._sequence, self.has_operators = _Fragment(), True

    def next_alternative(self) -> bool:
        """Returns whether the one that ends here had any parts."""
        self.groups[-1].alternatives.append(ended := self._sequence)
        self._sequence = _Fragment()
        return bool(ended.first)

    def close(self, repeat: str) -> None:
        mark, _, self._sequence, alternatives = self.groups.pop()
        first = tuple(position for each in alternatives for position in each.first)
        last = tuple(position for each in alternatives for position in each.last)
        nullable = mark == "(" or any(each.nullable for each in alternatives)
        self._append(_Fragment(first, last, nullable), repeat)

    def _append(self, part: _Fragment, repeat: str) -> None:
        before, nullable = self._sequence, part.nullable or repeat == "*"
        for position in before.last + part.last * bool(repeat):
            self._follow[position].update(part.first)
        self.has_operators |= bool(repeat)
        self._sequence = _Fragment(
            before.first + part.first * before.nullable,
            part.last + before.last * nullable,
            before.nullable and nullable,
        )

    def follow(self) -> Follow:
        (first, last, nullable), end = self._sequence, [len(self.symbols)]
        after = [sorted(each) + end * (at in last) for at, each in enumerate(self._follow)]
        return [*after, [*first] + end * nullable]
