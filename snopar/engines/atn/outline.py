"""The outline of an ATN. A network is a state that is called, with the states it reaches."""

from collections.abc import Iterator, Mapping

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.languages.lisp.values import T, Value, head_of, unquoted, written
from snopar.parsing import outline
from snopar.parsing.outline import RETURNS, ArcKind, Network, State
from snopar.text.words import fold

_KINDS: dict[str, ArcKind] = {
    "CAT": "class",
    "WRD": "word",
    "VIR": "held",
    "TO": "any",
    "TST": "any",
}


def networks(definitions: Mapping[str, StateDefinition], start: str) -> tuple[Network, ...]:
    states = {
        each.name: State(each.name, each.place, each.last_line, tuple(_arcs(each, definitions)))
        for each in definitions.values()
    }
    called = {arc.label for state in states.values() for arc in state.arcs if arc.kind == "call"}
    entries = [
        name
        for name in dict.fromkeys([start, *states])
        if name in states and name in {start, *called}
    ]
    members = {name: outline.states_reached(name, states) for name in entries}
    housed, home = set().union(*members.values()), start
    for name in states:
        home = name if name in members else home
        if name not in housed:
            members[home].add(name)
    order = {name: index for index, name in enumerate(states)}
    return tuple(
        Network(
            name,
            states[name].place,
            (name,),
            tuple(
                states[each] for each in sorted(members[name], key=lambda s: (s != name, order[s]))
            ),
        )
        for name in entries
    )


def _arcs(
    state: StateDefinition, definitions: Mapping[str, StateDefinition]
) -> Iterator[outline.Arc]:
    def spelt(name: str) -> str:
        return definitions[fold(name)].name if fold(name) in definitions else outline.COMPUTED

    for arc in state.plain_arcs():
        target = RETURNS if arc.kind == "POP" else spelt(arc.target)
        test = "" if (test := written(arc.test)) in ("T", "t") else test
        done = [*arc.before, *arc.actions, *([arc.form] if arc.kind == "POP" else [])]
        actions = " ".join(map(written, done))
        jump = outline.Arc("jump", "", target, arc.place, test, _holds(arc), actions=actions)
        if arc.kind in CALLS:
            # What a call scans, or leaves on the input, decides as much as a test does.
            scans = f"scanning {written(arc.form)}" if arc.kind != "PUSH" else ""
            later = "" if arc.test_on_return is T else written(arc.test_on_return)
            test = " ".join(filter(None, (scans, test, later)))
            yield jump._replace(kind="call", label=spelt(arc.labels[0]), test=test)
        elif arc.kind in ("CAT", "WRD", "TST") and not arc.reads:
            yield jump._replace(test=f"{arc.kind} {' '.join(arc.labels)} {test}".strip())
        else:
            for label in arc.outline_labels:
                yield jump._replace(kind=_KINDS.get(arc.kind, "jump"), label=label)


def _holds(arc: Arc) -> str:
    held: Value = next(
        (action[1] for action in arc.actions if head_of(action) == "HOLD" and action[1:]), ""
    )
    return written(unquoted(held))
