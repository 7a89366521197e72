"""Warnings for the arcs that defeat memoisation, so that the search may take exponential time."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from snopar.engines.atn.arcs import Arc, StateDefinition
from snopar.engines.atn.keys import ANY
from snopar.engines.atn.visibility import Demands, Flow, Step
from snopar.languages.lisp.details import GROWN, NESTED, WHOLE, state_needed
from snopar.languages.lisp.terms import Term

_MOST_NAMED = 5
_SLOW = "is searched apart, and long sentences may be slow."


class Cost(NamedTuple):
    arc: Arc
    message: str
    advice: str


class _Growth(NamedTuple):
    """A value that is different for each way of parsing the same words."""

    state: str
    name: str
    is_result: bool  # Of the network that starts there; otherwise a register on entering it.

    def is_seen_by(self, demands: Demands) -> bool:
        details = (demands.results if self.is_result else demands.registers).get(self.state, {})
        return (details.get(self.name, 0) | details.get(ANY, 0)) & WHOLE == WHOLE

    def cost(self, arc: Arc, states: Mapping[str, StateDefinition]) -> Cost:
        state = states[self.state].name
        if self.is_result:
            message = f"the whole of what {state} builds, so each way of parsing {state} {_SLOW}"
            advice = f"If they are, let {state} LIFTR the word or feature that is needed here."
        else:
            name = self.name.upper() if state.isupper() else self.name
            message = f"the whole of {name}, which grows in a loop at {state}, so each way round "
            message += _SLOW
            advice = (
                "If they are, keep the word or feature that is needed in a register of its own."
            )
        return Cost(arc, f"This arc depends on {message}", advice)


def costs(states: Mapping[str, StateDefinition], demands: Demands) -> list[Cost]:
    flow = demands.flow
    builders = list(_builders_under_recursion(flow))
    found = [
        Cost(
            step.arc,
            "This arc adds to the semantic network inside phrases that can nest, so each way of "
            f"parsing them {_SLOW}",
            "If they are, build a tree here, and add to the network once the sentence is parsed.",
        )
        for step in builders[:1]
    ]
    growths = [*_nesting_results(demands), *_growing_registers(demands)]
    # The demands of the arcs are added one arc at a time, to learn which of them is to blame.
    so_far = Demands(flow)
    for step in flow.steps if growths else ():
        if step in builders or len(found) == _MOST_NAMED:
            continue
        so_far.of_tests([step])
        if growth := next((each for each in growths if each.is_seen_by(so_far)), None):
            found.append(growth.cost(step.arc, states))
            so_far = Demands(flow)
    return found


def _nesting_results(demands: Demands) -> Iterator[_Growth]:
    """The results of recursive networks that can contain the result of an inner call."""
    flow = demands.flow
    for network, details in demands.results.items():
        for name in flow.results[network]:
            if details.get(name, 0) & NESTED and _is_recursive(flow, network):
                own = Demands(flow)
                own.demand_result(network, name, WHOLE)
                if own.settled().results[network][name] & NESTED:
                    yield _Growth(network, name, is_result=True)


def _growing_registers(demands: Demands) -> Iterator[_Growth]:
    """The registers that a loop can extend in several ways: by rival arcs, or by a call."""
    flow, adding = demands.flow, defaultdict[str, list[tuple[Step, Term]]](list)
    for step, index in flow.effects_of_kind("set", flow.steps):
        _, name, form, *_ = step.effects[index]
        growth = _Growth(step.target, name, is_result=False)
        if not growth.is_seen_by(demands):
            continue
        parts = [part for part, detail in state_needed(form, WHOLE) if detail & (NESTED | GROWN)]
        if name in parts and step.source in flow.reached(step.target):
            rivals = (other for other, added in adding[name] if added != form)
            adds_result = step.arc.kind == "PUSH" and len(set(parts)) > 1
            if adds_result or any(_are_rivals(flow, step, other) for other in rivals):
                yield growth
            adding[name].append((step, form))


def _are_rivals(flow: Flow, one: Step, other: Step) -> bool:
    """Whether two arcs are on one loop, and might read the same word."""
    if one.arc.kind == other.arc.kind == "WRD" and set(one.arc.labels).isdisjoint(other.arc.labels):
        return False
    return other.source in flow.reached(one.target) and one.source in flow.reached(other.target)


def _is_recursive(flow: Flow, network: str) -> bool:
    """Whether a network can PUSH to itself. What CALL scans is seldom ambiguous."""
    inside = flow.reached(network, through_pushes=True)
    return any(step.source in inside and step.arc.kind == "PUSH" for step in flow.calling[network])


def _builders_under_recursion(flow: Flow) -> Iterator[Step]:
    builders = [step for step in flow.steps if any(e.kind == "network" for e in step.effects)]
    nested: set[str] = set()
    for network in flow.networks if builders else ():
        if network not in nested and _is_recursive(flow, network):
            nested |= flow.reached(network, through_pushes=True)
    return (step for step in builders if step.source in nested)
