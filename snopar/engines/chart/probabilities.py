"""The derivations of a probabilistic grammar from the likeliest down (lazy k-best parsing).

Knuth's (1977) generalisation of Dijkstra's algorithm finds each node's Viterbi cost. Later
derivations are then enumerated as deviations from earlier ones, after Lawler (1972).
"""

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Any

from snopar.engines.chart.forest import Item, Leaf, Packed, Phrase, Way
from snopar.parsing.forest import Derivation
from snopar.text import faults, limits

# The cost of a rule with probability 0: more than any other tree's, but still fit to add up.
_IMPOSSIBLE = 1e7
_DIGITS = 9

# A linked list, so that deviations can share their tails.
_Stack = tuple[Any, "_Stack"] | None


def rule_cost(node: Packed, way: Way) -> float:
    """Costs are negative logarithms, since a long sentence's probability is too small to hold."""
    if isinstance(node, Phrase) and isinstance(way[0], Item):
        probability = way[0].stage.probability
        return -math.log(probability) if probability else _IMPOSSIBLE
    return 0


def _ranked_ways(root: Phrase) -> dict[Packed, list[tuple[float, Way]]]:
    """Each node's back-pointers, cheapest first, with what each costs beyond the cheapest."""
    nodes: list[Packed] = [root]
    users: dict[Packed, list[tuple[Packed, Way]]] = {root: []}
    order, ready = count(), list[tuple[float, int, Packed, Way]]()
    for node in nodes:
        for way in node.ways:
            parts = [part for part in way if not isinstance(part, Leaf)]
            for part in parts:
                if part not in users:
                    nodes.append(part)
                users.setdefault(part, []).append((node, way))
            if not parts:
                heappush(ready, (0, next(order), node, way))
    least: dict[Packed | Leaf, float] = {}
    ranked: dict[Packed, list[tuple[float, Way]]] = {node: [] for node in nodes}
    while ready:
        cost, _, node, reached = heappop(ready)
        ranked[node].append((cost - least.get(node, cost), reached))
        if node not in least:
            least[node] = cost
            for user, used in users[node]:
                costs = [least.get(part) for part in used if not isinstance(part, Leaf)]
                if None not in costs:
                    total = sum(filter(None, costs)) + rule_cost(user, used)
                    heappush(ready, (total, next(order), user, used))
    return ranked


def likeliest_first(root: Phrase) -> Iterator[Derivation[Any]]:
    ranked, order = _ranked_ways(root), count()
    # The cost so far, a tie-breaker, the choices made, the nodes to come, and the next one's way.
    deviations: list[tuple[float, int, _Stack, _Stack, int]] = [(0, 0, None, (root, None), 0)]
    while deviations:
        cost, _, chosen, pending, rank = heappop(deviations)
        size = 0
        while pending:
            if (size := size + 4) > limits.VALUE_CHARACTERS:
                raise faults.value_too_long()
            node, rest = pending
            ways = ranked[node]
            if rank + 1 < len(ways):
                worse = round(cost + ways[rank + 1][0] - ways[rank][0], _DIGITS)
                heappush(deviations, (worse, next(order), chosen, pending, rank + 1))
            chosen, pending = ((node, ways[rank][1]), chosen), rest
            for part in ways[rank][1]:
                pending = pending if isinstance(part, Leaf) else (part, pending)
            rank = 0
        yield _derivation(chosen)


def _derivation(chosen: _Stack) -> Derivation[Any]:
    """The choices come last first, which puts each node after its parts, and those in order."""
    done: list[Derivation[Any]] = []
    while chosen:
        (node, way), chosen = chosen
        parts = [Derivation(e, 0, ()) if isinstance(e, Leaf) else done.pop() for e in way[::-1]]
        done.append(Derivation(node, node.ways.index(way), parts[::-1]))
    return done[0]
