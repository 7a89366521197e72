"""Abductive parsing with a grammar's context-free skeleton: its outline without the tests.

An inside pass finds where each state can return, and an outside pass where it would have to.
A missing arc or rule is one that would join the two. Sets of positions are bit masks.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from snopar.lexicon.entries import ALTERNATE
from snopar.lexicon.model import Lexicon
from snopar.parsing.editing import Site, Step
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import RETURNS, Arc, Network, states_reached
from snopar.text.words import fold

JUMP = Step("jump")
_SEQUENCES_KEPT = 400
_Spot = tuple[str, str]  # A network and a state. A network is entered by the state "".


class MissingArc(NamedTuple):
    network: str
    state: str
    step: Step
    target: str


class MissingRule(NamedTuple):
    name: str
    steps: tuple[Step, ...]


class Skeleton:
    def __init__(self, grammar: Grammar, start: str, lexicon: Lexicon) -> None:
        self.start, self.lexicon = start, lexicon
        self.networks = {e.name: e for e in (*grammar.outline.networks, *_uncalled(grammar))}
        self.names = {fold(name): name for name in self.networks}
        self.arcs: dict[_Spot, list[tuple[Step, _Spot, Site | None]]] = {}
        self.classes = {fold(name): name for name in lexicon.categories}
        self.phrases: set[str] = set()  # The words that are spelt out, and not listed in a class.
        self.runs: set[str] = set()
        for network in self.networks.values():
            self.arcs[network.name, ""] = [(JUMP, (network.name, e), None) for e in network.initial]
            for state in network.states:
                self.arcs[network.name, state.name] = [
                    (self._step(arc, network.lexical), (network.name, arc.target), site)
                    for arc in state.arcs
                    for site in [Site(network, state, arc)]
                ]

    def _step(self, arc: Arc, is_lexical: bool) -> Step:
        if arc.kind == "class":
            self.classes[fold(arc.label)] = arc.label
        elif arc.kind == "word":
            self.phrases.update([fold(arc.label)] * (not is_lexical))
            self.runs.update([fold(arc.label)] * (" " in arc.label))
        elif arc.kind != "call":
            return Step("any") if arc.kind == "any" else JUMP
        return Step(arc.kind, arc.label if arc.kind == "call" else fold(arc.label))


def _uncalled(grammar: Grammar) -> Iterator[Network]:
    """Where any state can be called, one that nothing leads to may be an uncalled network."""
    outline = grammar.outline
    states = {state.name: state for _, state in outline.states()}
    entered = {arc.target for e in states.values() for arc in e.arcs if arc.target != e.name}
    entered.update(name for each in outline.networks for name in (each.name, *each.initial))
    for name in (e for e in grammar.entry_points() if e in states and e not in entered):
        reached = states_reached(name, states)
        own = tuple(state for state in states.values() if state.name in reached)
        yield Network(name, states[name].place, (name,), own)


def positions(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


class SkeletonChart:
    """One sentence. `sites` are the arcs of all its parses by the skeleton."""

    def __init__(self, skeleton: Skeleton, words: Sequence[str]) -> None:
        self.skeleton, self.words, self.size = skeleton, words, len(words)
        # By position: where each step can end, and where each state can return.
        self._spans = [self._word_spans(index) for index in range(self.size + 1)]
        self._ends: list[dict[_Spot, int]] = [{} for _ in self._spans]
        # By position: the states reached, each with where it must return to finish the sentence.
        self._needs: list[dict[_Spot, int]] = [{} for _ in self._spans]
        self.sites: list[Site] = []
        for index in range(self.size, -1, -1):
            self._inside(index)
        self._needs[0][skeleton.start, ""] = 1 << self.size
        for index in range(self.size + 1):
            self._outside(index)
        self.accepts = bool(self._ends[0].get((skeleton.start, ""), 0) >> self.size)
        self.furthest = max(index for index, needs in enumerate(self._needs) if needs)

    def _word_spans(self, index: int) -> dict[Step, int]:
        spans = {JUMP: 1 << index, Step("any"): 1 << index}
        if index < self.size:
            word = fold(self.words[index])
            spans[Step("any")] |= 2 << index
            spans[Step("word", word)] = spans[Step("class", word)] = 2 << index
            for run in self.skeleton.runs:
                if fold(" ".join(self.words[index : (end := index + run.count(" ") + 1)])) == run:
                    spans[Step("word", run)] = 1 << end
            for length, sense in self.skeleton.lexicon.matches(self.words, index):
                flags = (fold(each.name) for each in sense.features if each.value is True)
                for key in (sense.key, *fold(sense.text_of(ALTERNATE)).split(), *flags):
                    step = Step("class", key)
                    spans[step] = spans.get(step, 0) | 1 << index + length
                    if name := self.skeleton.names.get(key):
                        spans[Step("call", name)] = spans[step]
        return spans

    def _inside(self, index: int) -> None:
        spans, ends, all_ends = self._spans[index], self._ends[index], self._ends
        ends.update({(name, RETURNS): 1 << index for name in self.skeleton.networks})
        live = [
            (spot, step, target)
            for spot, arcs in reversed(self.skeleton.arcs.items())
            for step, target, _ in arcs
            if step.kind == "call" or step in spans
        ]
        changed = True
        while changed:
            changed = False
            for spot, step, target in live:
                if mask := spans.get(step):
                    old = new = ends.get(spot, 0)
                    for end in positions(mask):
                        new |= all_ends[end].get(target, 0)
                    if new != old:
                        ends[spot], changed = new, True
                        if not spot[1]:
                            call = Step("call", spot[0])
                            spans[call] = spans.get(call, 0) | new

    def _outside(self, index: int) -> None:
        needs, spans = self._needs[index], self._spans[index]
        pending = list(needs)

        def need(spot: _Spot, at: int, mask: int) -> None:
            old = self._needs[at].get(spot)
            if old is None or mask & ~old:
                self._needs[at][spot] = (old or 0) | mask
                pending.extend([spot] * (at == index))

        while pending:
            mask = needs[spot := pending.pop()]
            for step, target, site in self.skeleton.arcs.get(spot, ()):
                for end in positions(spans.get(step, 0)):
                    need(target, end, mask)
                    if site and self._ends[end].get(target, 0) & mask:
                        self.sites.append(site)
                if step.kind in ("call", "class") and site:
                    ends = range(index, self.size + 1)
                    useful = sum(1 << end for end in ends if self._ends[end].get(target, 0) & mask)
                    need((site.arc.label, ""), index, useful)

    def steps_at(self, index: int) -> Iterator[tuple[Step, int]]:
        """What could be read from here, spelt as in the grammar, with where each could end."""
        networks = self.skeleton.networks
        for step, mask in self._spans[index].items():
            if step.kind == "call":
                yield step, mask
            elif step.kind == "word":
                yield Step("word", step.label if " " in step.label else self.words[index]), mask
            elif (name := self.skeleton.classes.get(step.label)) and name not in networks:
                yield Step("class", name), mask

    def has_class(self, index: int) -> bool:
        """Whether the lexicon, or a network that lists words, has the word at this position."""
        networks = self.skeleton.networks
        steps = (step for step, _ in self.steps_at(index))
        return any(
            e.kind == "class" or (e.kind == "call" and networks[e.label].lexical) for e in steps
        )

    def missing_classes(self) -> Iterator[tuple[int, str]]:
        """Each position, with a class that would finish the sentence if the word there had it."""
        for index, needs in enumerate(self._needs):
            is_stuck = index == self.furthest < self.size and not self.has_class(index)
            for (name, state), mask in needs.items():
                if not state and (is_stuck or mask >> index + 1 & 1):
                    yield index, name

    def missing_arcs(self, stuck_at: int | None) -> dict[MissingArc, float]:
        """Each arc that would finish the sentence, with 1; and with less, those that go further.

        The real parser, with its tests, stopped `stuck_at`, so an arc after that is little help.
        """
        found: dict[MissingArc, float] = {}
        for index, needs in enumerate(self._needs):
            steps = [(JUMP, 1 << index), *self.steps_at(index)]
            for (name, state), need in needs.items():
                network, is_stuck = self.skeleton.networks.get(name), index == self.furthest
                if not (network and state and (need or is_stuck)) or network.lexical:
                    continue
                for target in (RETURNS, *(each.name for each in network.states)):
                    ends = range(index, self.size + 1)
                    useful = sum(
                        1 << e for e in ends if self._ends[e].get((name, target), 0) & need
                    )
                    # A network may also need one more thing just before it returns.
                    is_real = (name, state) in self.skeleton.arcs or state == target == RETURNS
                    for step, mask in steps if is_real else ():
                        if mask & useful:
                            gap = MissingArc(name, state, step, target)
                            is_late = stuck_at is not None and index > stuck_at + 1
                            found[gap] = max(found.get(gap, 0), 0.5 if is_late else 1)
                        elif is_stuck and not self.accepts:
                            found.setdefault(MissingArc(name, state, step, target), 0.4)
        return found

    def missing_rules(self, longest: int) -> dict[MissingRule, float]:
        """The same for whole rules. One may spell out a word only if that is in no class."""
        steps = [
            [
                (step, mask)
                for step, mask in self.steps_at(index)
                if step.kind != "word"
                or fold(step.label) in self.skeleton.phrases
                or not self.has_class(index)
            ]
            for index in range(self.size + 1)
        ]

        @cache
        def sequences(start: int, end: int, most: int) -> list[tuple[Step, ...]]:
            if start > end or not most:
                return [()] * (start == end)
            found: set[tuple[Step, ...]] = {()} if start == end else set()
            found |= {
                (step, *rest)
                for step, mask in steps[start]
                for middle in positions(mask)
                for rest in sequences(middle, end, most - 1)
            }
            return sorted(found, key=lambda each: (len(each), each))[:_SEQUENCES_KEPT]

        found: dict[MissingRule, float] = {}
        for index, needs in enumerate(self._needs):
            for name, mask in ((name, mask) for (name, state), mask in needs.items() if not state):
                further = range(max(index, self.furthest) + 1, self.size + 1)
                for end in () if self.accepts else further:
                    for each in sequences(index, end, min(3, longest)):
                        found.setdefault(MissingRule(name, each), 0.4)
                for end in positions(mask):
                    found |= {MissingRule(name, e): 1 for e in sequences(index, end, longest)}
        return found
