"""Finding the lines that keep the search from sharing its work, where that can make it explode."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from snopar.engines.atn.arcs import Arc, StateDefinition
from snopar.engines.atn.keys import ANY
from snopar.engines.atn.visibility import Flow, Step, Wants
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

    def is_seen_by(self, wants: Wants) -> bool:
        details = (wants.results if self.is_result else wants.registers).get(self.state, {})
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


def costs(states: Mapping[str, StateDefinition], wants: Wants) -> list[Cost]:
    flow = wants.flow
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
    growths = [*_nesting_results(wants), *_growing_registers(wants)]
    # The wants of the arcs are added one arc at a time, so the one that tips the scale is known.
    so_far = Wants(flow)
    for step in flow.steps if growths else ():
        if step in builders or len(found) == _MOST_NAMED:
            continue
        so_far.of_tests([step])
        if growth := next((each for each in growths if each.is_seen_by(so_far)), None):
            found.append(growth.cost(step.arc, states))
            so_far = Wants(flow)
    return found


def _nesting_results(wants: Wants) -> Iterator[_Growth]:
    """Those that can have the same result of an inner call among their items."""
    flow = wants.flow
    for network, details in wants.results.items():
        for name in flow.results[network]:
            if details.get(name, 0) & NESTED and _is_recursive(flow, network):
                own = Wants(flow)
                own.want_result(network, name, WHOLE)
                if own.settled().results[network][name] & NESTED:
                    yield _Growth(network, name, is_result=True)


def _growing_registers(wants: Wants) -> Iterator[_Growth]:
    """One arc that adds each word it reads does no harm. It takes a choice of arcs, or a call."""
    flow, adding = wants.flow, defaultdict[str, list[tuple[Step, Term]]](list)
    for step, index in flow.effects_of_kind("set", flow.steps):
        _, name, form, *_ = step.effects[index]
        growth = _Growth(step.target, name, is_result=False)
        if not growth.is_seen_by(wants):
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
    """Only PUSH counts: what CALL scans is not the sentence, and has seldom two readings."""
    inside = flow.reached(network, through_pushes=True)
    return any(step.source in inside and step.arc.kind == "PUSH" for step in flow.calling[network])


def _builders_under_recursion(flow: Flow) -> Iterator[Step]:
    builders = [step for step in flow.steps if any(e.kind == "network" for e in step.effects)]
    nested: set[str] = set()
    for network in flow.networks if builders else ():
        if network not in nested and _is_recursive(flow, network):
            nested |= flow.reached(network, through_pushes=True)
    return (step for step in builders if step.source in nested)
