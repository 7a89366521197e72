"""Random derivations from an outline. Where there are no tests, every one is a sentence."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from heapq import heappop, heappush
from random import Random

from snopar.parsing.editing import Site
from snopar.parsing.outline import RETURNS, Arc, Outline

# Each arc costs a little besides its words, so that the cheapest way on is never a cycle.
_MOVE = 1e-6
_FREE_MOVES_A_WORD = 30
_SILENT = ("jump", "any", "held")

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
        self._choices: dict[_Spot, list[tuple[float, Arc]]] = {}
        self._distances: dict[_Spot, dict[_Spot, float]] = {}

    def _own_cost(self, arc: Arc) -> float:
        if arc.kind == "call":
            return _MOVE + self._least.get((arc.label, ""), math.inf)
        return _MOVE + (0 if arc.kind in _SILENT else 1 if self.words_for(arc) else math.inf)

    def _cost(self, network: str, arc: Arc) -> float:
        return self._own_cost(arc) + self._least.get((network, arc.target), math.inf)

    @cached_property
    def _users(self) -> dict[_Spot, list[tuple[_Spot, Arc]]]:
        """The arcs that lead to each state, or call it."""
        users: dict[_Spot, list[tuple[_Spot, Arc]]] = {}
        for spot, arcs in self._arcs.items():
            for arc in arcs:
                users.setdefault((spot[0], arc.target), []).append((spot, arc))
                if arc.kind == "call":
                    users.setdefault((arc.label, ""), []).append((spot, arc))
        return users

    def _measure(self) -> None:
        improved = list(self._least)
        for done in improved:
            for spot, arc in self._users.get(done, ()):
                if (cost := self._cost(spot[0], arc)) < self._least.get(spot, math.inf):
                    self._least[spot] = cost
                    improved.append(spot)

    def _extra_costs(self, spot: _Spot) -> list[tuple[float, Arc]]:
        """Each arc, with the words that it needs beyond the cheapest way to return."""
        if spot not in self._choices:
            least = self._least[spot]
            self._choices[spot] = [(self._cost(spot[0], e) - least, e) for e in self._arcs[spot]]
        return self._choices[spot]

    def _distances_to(self, goal: _Spot) -> dict[_Spot, float]:
        """Dijkstra's algorithm: the extra words that each state needs to pass through the goal."""
        if goal not in self._distances:
            found = self._distances[goal] = {}
            queue = [(0.0, goal)]
            while queue:
                distance, spot = heappop(queue)
                if spot not in found and distance < math.inf:
                    found[spot] = distance
                    for user, arc in self._users.get(spot, ()):
                        extra = self._cost(user[0], arc) - self._least.get(user, -math.inf)
                        heappush(queue, (distance + extra + _MOVE, user))
        return self._distances[goal]

    def attempt(self, random: Random, most_words: int) -> str | None:
        spare = most_words - self._least.get((self.start, ""), math.inf)
        return self._walk(self.start, random, spare)

    def attempt_through(self, site: Site, random: Random, spare_words: int) -> str | None:
        """One that takes this arc, with at most so many words more than the shortest that does."""
        goal = site.network.name, site.state.name
        if (self.start, "") not in self._distances_to(goal):
            return None
        if self._cost(goal[0], site.arc) == math.inf:
            return None
        return self._walk(self.start, random, spare_words, goal, site.arc)

    def words_of(self, arc: Arc, random: Random) -> str:
        """A word or short phrase that one arc could read."""
        if arc.kind in _SILENT or self._own_cost(arc) == math.inf:
            return ""
        if arc.kind == "call":
            return self._walk(arc.label, random, random.randint(0, 2)) or ""
        return random.choice(self.words_for(arc))

    def _walk(
        self,
        start: str,
        random: Random,
        spare: float,
        goal: _Spot | None = None,
        wanted: Arc | None = None,
    ) -> str | None:
        """Each waiting state is marked if the way to the goal leads on from it."""
        waiting, words = [((start, ""), bool(goal))], list[str]()
        spare, free_moves = spare + 0.5, _FREE_MOVES_A_WORD * (spare + 8)
        distances = self._distances_to(goal) if goal else {}
        while waiting and spare > 0:
            spot, leads = waiting.pop()
            if spot[1] == RETURNS:
                continue
            ways: list[tuple[float, Arc, _Spot | None]]
            if wanted and leads and spot == goal:
                ways = [(0, wanted, None)]
            elif leads:
                ways = [
                    (extra + distances[onward] - distances[spot], arc, onward)
                    for extra, arc in self._extra_costs(spot)
                    for onward in ((spot[0], arc.target), (arc.label * (arc.kind == "call"), ""))
                    if onward in distances
                ]
            else:
                ways = [(extra, arc, None) for extra, arc in self._extra_costs(spot)]
            free_moves -= 1
            affordable = [way for way in ways if way[0] < spare] if free_moves > 0 else ()
            cost, arc, onward = random.choice(affordable or [min(ways, key=lambda way: way[0])])
            spare -= cost
            waiting.append(((spot[0], arc.target), onward == (spot[0], arc.target)))
            if arc.kind == "call":
                waiting.append(((arc.label, ""), onward == (arc.label, "")))
            elif arc.kind not in _SILENT:
                words.append(random.choice(self.words_for(arc)))
        return None if waiting else " ".join(words)
