"""Random walks through an outline. Where there are no tests, every walk is a sentence."""

import math
from collections.abc import Callable, Sequence
from random import Random

from snopar.parsing.outline import RETURNS, Arc, Outline

# Each arc costs a little besides its words, so that the cheapest way on is never a cycle.
_MOVE = 1e-6
_FREE_MOVES_A_WORD = 30
_SILENT = ("jump", "any")

_Spot = tuple[str, str]  # A network and a state.


class Derivations:
    """`words_for` gives the words that an arc can read."""

    def __init__(self, outline: Outline, start: str, words_for: Callable[[Arc], Sequence[str]]):
        self.start, self.words_for = start, words_for
        self._arcs: dict[_Spot, Sequence[Arc]] = {}
        for network in outline.networks:
            entries = [Arc("jump", "", name, network.place) for name in network.initial]
            self._arcs[network.name, ""] = entries
            self._arcs |= {(network.name, state.name): state.arcs for state in network.states}
        # The fewest words with which each state can get to return.
        self._least = {(network.name, RETURNS): 0.0 for network in outline.networks}
        self._measure()

    def _own_cost(self, arc: Arc) -> float:
        if arc.kind == "call":
            return _MOVE + self._least.get((arc.label, ""), math.inf)
        return _MOVE + (0 if arc.kind in _SILENT else 1 if self.words_for(arc) else math.inf)

    def _cost(self, network: str, arc: Arc) -> float:
        return self._own_cost(arc) + self._least.get((network, arc.target), math.inf)

    def _measure(self) -> None:
        users: dict[_Spot, list[tuple[_Spot, Arc]]] = {}
        for spot, arcs in self._arcs.items():
            for arc in arcs:
                users.setdefault((spot[0], arc.target), []).append((spot, arc))
                if arc.kind == "call":
                    users.setdefault((arc.label, ""), []).append((spot, arc))
        improved = list(self._least)
        for done in improved:
            for spot, arc in users.get(done, ()):
                if (cost := self._cost(spot[0], arc)) < self._least.get(spot, math.inf):
                    self._least[spot] = cost
                    improved.append(spot)

    def attempt(self, random: Random, most_words: int) -> str | None:
        waiting, words = [(self.start, "")], list[str]()
        spare = most_words + 0.5 - self._least.get(waiting[0], math.inf)
        free_moves = _FREE_MOVES_A_WORD * most_words
        while waiting and spare > 0:
            network, state = spot = waiting.pop()
            if state == RETURNS:
                continue
            extra = [
                (self._cost(network, arc) - self._least[spot], arc) for arc in self._arcs[spot]
            ]
            affordable = [pair for pair in extra if pair[0] < spare]
            free_moves -= 1
            cost, arc = random.choice(affordable) if free_moves > 0 else min(extra)
            spare -= cost
            waiting.append((network, arc.target))
            if arc.kind == "call":
                waiting.append((arc.label, ""))
            elif arc.kind not in _SILENT:
                words.append(random.choice(self.words_for(arc)))
        return None if waiting else " ".join(words)
