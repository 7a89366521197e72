"""Graph searches over an outline: reachability, which networks can return, and cycles."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from snopar.parsing.outline import (
    COMPUTED,
    OFF_THE_END,
    RETURNS,
    Arc,
    Network,
    Outline,
    State,
    reachable,
)

ArcsOf = Callable[[State], Iterable[Arc]]


def reached_in(network: Network, arcs_of: ArcsOf, starts: Iterable[str] | None = None) -> set[str]:
    """The states, and ends such as RETURNS, that these arcs lead to in a network."""
    states = {state.name: state for state in network.states}
    return reachable(
        network.initial if starts is None else starts,
        lambda name: [arc.target for arc in arcs_of(states[name])] if name in states else [],
    )


def networks_that_return(outline: Outline, arcs_of: ArcsOf, doubt: bool = False) -> set[str]:
    """The networks that can return by these arcs. A least fixed point, found with a worklist.

    With `doubt`, a computed target or an unknown network is taken to return.
    """
    names = {network.name for network in outline.networks}
    ends = {RETURNS, COMPUTED, OFF_THE_END} if doubt else {RETURNS}
    callers: dict[str, list[Network]] = {}
    for network in outline.networks:
        for label in {arc.label for s in network.states for arc in s.arcs if arc.kind == "call"}:
            callers.setdefault(label, []).append(network)
    found: set[str] = set()

    def usable(state: State) -> Iterator[Arc]:
        for arc in arcs_of(state):
            if arc.kind != "call" or arc.label in found or (doubt and arc.label not in names):
                yield arc

    pending = {network.name: network for network in outline.networks}
    while pending:
        name, network = pending.popitem()
        if name not in found and reached_in(network, usable) & ends:
            found.add(name)
            pending |= {caller.name: caller for caller in callers.get(name, ())}
    return found


def cycles(graph: Mapping[str, Mapping[str, Arc]]) -> Iterator[tuple[list[str], Arc]]:
    """Disjoint cycles found by depth-first search, each with the back edge that closes it."""
    done: set[str] = set()
    reported: set[str] = set()
    for root in graph:
        trail = {root: iter(graph[root].items())} if root not in done else {}
        while trail:
            node = next(reversed(trail))
            target, arc = next(trail[node], ("", None))
            if arc is None:
                done.add(trail.popitem()[0])
            elif target in trail:
                cycle = list(trail)[list(trail).index(target) :]
                if reported.isdisjoint(cycle):
                    reported.update(cycle)
                    yield cycle, arc
            elif target in graph and target not in done:
                trail[target] = iter(graph[target].items())
