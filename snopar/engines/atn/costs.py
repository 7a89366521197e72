"""Finding the lines that keep the search from sharing its work, where that can make it explode."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from snopar.engines.atn.arcs import Arc, StateDefinition
from snopar.engines.atn.details import NESTED
from snopar.engines.atn.keys import WHOLE
from snopar.engines.atn.visibility import Flow, Step, Wants

_MOST_NAMED = 5


class Cost(NamedTuple):
    arc: Arc
    message: str
    advice: str


def costs(states: Mapping[str, StateDefinition], wants: Wants) -> list[Cost]:
    """Only a network that can contain itself has parses enough to matter."""
    flow = wants.flow
    builders = list(_builders_under_recursion(flow))
    found = [
        Cost(
            step.arc,
            "This arc adds to the semantic network inside phrases that can nest, so each way of "
            "parsing them is searched apart, and long sentences may be slow.",
            "If they are, build a tree here, and add to the network once the sentence is parsed.",
        )
        for step in builders[:1]
    ]
    nesting = [each for each in _seen_whole(wants) if _contains_itself(flow, *each)]
    for step in flow.steps if nesting else ():
        if step in builders or len(found) == _MOST_NAMED:
            continue
        seen = _seen_whole(Wants(flow).of_tests([step]))
        if network := next((each[0] for each in nesting if each in seen), None):
            name = states[network].name
            message = (
                f"This arc depends on the whole of what {name} builds, so each way of parsing "
                f"{name} is searched apart, and long sentences may be slow."
            )
            advice = f"If they are, let {name} LIFTR the word or feature that is needed here."
            found.append(Cost(step.arc, message, advice))
    return found


def _seen_whole(wants: Wants) -> list[tuple[str, str]]:
    return [
        (network, name)
        for network, details in wants.results.items()
        for name, detail in details.items()
        if detail & WHOLE == WHOLE
    ]


def _contains_itself(flow: Flow, network: str, name: str) -> bool:
    """Whether a result of a network can have the same result of an inner call among its items."""
    wants = Wants(flow)
    wants.want_result(network, name, WHOLE)
    return bool(wants.settled().results[network][name] & NESTED) and _is_recursive(flow, network)


def _is_recursive(flow: Flow, network: str) -> bool:
    """Only PUSH counts: what CALL scans is not the sentence, and has seldom two readings."""
    inside = flow.reached(network, through_pushes=True)
    return any(step.source in inside and step.arc.kind == "PUSH" for step in flow.calling[network])


def _builders_under_recursion(flow: Flow) -> Iterator[Step]:
    builders = [
        step
        for step in flow.steps
        if any(e.kind == "strict" and e.name in ("BUILD", "FINDORBUILD", "#") for e in step.effects)
    ]
    nested: set[str] = set()
    for network in flow.networks if builders else ():
        if network not in nested and _is_recursive(flow, network):
            nested |= flow.reached(network, through_pushes=True)
    return (step for step in builders if step.source in nested)
