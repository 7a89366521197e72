"""The trees of a forest from the likeliest down, each built only when it is asked for."""

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Any

from snopar.engines.chart.forest import Branch, Item, Leaf, Packed, Phrase, Way, as_branch
from snopar.text import faults, limits

# The cost of a rule with probability 0: more than any other tree's, but still fit to add up.
_IMPOSSIBLE = 1e7
_DIGITS = 9

# A list whose tail is shared: an item and the rest, or nothing.
_Stack = tuple[Any, "_Stack"] | None


def _own_cost(node: Packed, way: Way) -> float:
    """Costs are negative logarithms, since a long sentence's probability is too small to hold."""
    if isinstance(node, Phrase) and isinstance(way[0], Item):
        probability = way[0].stage.probability
        return -math.log(probability) if probability else _IMPOSSIBLE
    return 0


def _ranked_ways(root: Phrase) -> dict[Packed, list[tuple[float, Way]]]:
    """Each node's ways, best first, with what each costs beyond the best. After Knuth (1977)."""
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
                    total = sum(filter(None, costs)) + _own_cost(user, used)
                    heappush(ready, (total, next(order), user, used))
    return ranked


def likeliest_first(root: Phrase) -> Iterator[tuple[Branch, float]]:
    """Each tree with its probability. A tree departs from an earlier one at a single choice."""
    ranked, order = _ranked_ways(root), count()
    # The cost so far, a tie-breaker, the choices made, the nodes to come, and the next one's way.
    departures: list[tuple[float, int, _Stack, _Stack, int]] = [(0, 0, None, (root, None), 0)]
    while departures:
        cost, _, chosen, pending, rank = heappop(departures)
        size = 0
        while pending:
            if (size := size + 4) > limits.VALUE_CHARACTERS:
                raise faults.value_too_long()
            node, rest = pending
            ways = ranked[node]
            if rank + 1 < len(ways):
                worse = round(cost + ways[rank + 1][0] - ways[rank][0], _DIGITS)
                heappush(departures, (worse, next(order), chosen, pending, rank + 1))
            chosen, pending = ((node, ways[rank][1]), chosen), rest
            for part in ways[rank][1]:
                pending = pending if isinstance(part, Leaf) else (part, pending)
            rank = 0
        yield _built(chosen)


def _built(chosen: _Stack) -> tuple[Branch, float]:
    """The choices come last first, which puts each node after its parts, and those in order."""
    done: list[Any] = []  # A tree for each phrase, and the list of its parts for each item.
    probability = 1.0
    while chosen:
        (node, way), chosen = chosen
        if not way:
            done.append([])
        elif isinstance(node, Item):
            last = way[1] if isinstance(way[1], Leaf) else done.pop()
            done[-1].append(last)
        elif isinstance(way[0], Leaf):
            done.append(way[0])
        else:
            probability *= way[0].stage.probability
            done.append(Branch(node.label, node.start, done.pop(), way[0].stage))
    return as_branch(done[0]), probability
