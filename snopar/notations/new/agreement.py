"""Working out what each arc of NEW's table must test and remember.

The arcs of a network that agree in a feature share one store. It holds the values that all their
words so far allow, so the order of the words does not matter, and a word that lacks the feature
agrees with any. A phrase's own feature is the store of the arcs that give it.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from snopar.notations.new.table import Plan, Row
from snopar.parsing.outline import reachable

ALL = "ALL"  # After a slash, in the place of the state that says which arc is meant.


class Store(NamedTuple):
    feature: str
    rows: tuple[Row, ...]
    is_given: bool  # It is the phrase's feature, for the network that calls this one.


class Duty(NamedTuple):
    """What an arc does about one feature of the word or phrase that it has found."""

    feature: str
    wanted: tuple[str, ...] | None  # It must have one of these values; if none is named, any.
    store: Store | None
    compares: bool  # An earlier word may have filled the store.
    remembers: bool  # A later word, or the caller, will look at it.


def may_follow(plan: Plan, earlier: Row, later: Row) -> bool:
    def onward(state: str) -> list[str]:
        return [row.target for row in plan.arcs(earlier.network, state)]

    return later.state in reachable([earlier.target], onward)


def rows_named(plan: Plan, network: str, name: str) -> list[Row]:
    """The arcs that fill this register, or else have this label. NP/S is the one from state S."""
    rows = [row for row in plan.rows if row.network == network and row.has_features]
    stem, _, state = name.rpartition("/")
    found = [row for row in rows if row.register == name] or [r for r in rows if r.label == name]
    if found or not stem:
        return found
    return [row for row in rows_named(plan, network, stem) if state in (row.state, ALL)]


def partners(plan: Plan, row: Row, name: str) -> list[Row]:
    """The arcs that `agrees with NAME` can mean: those that share some path with this one."""
    named = rows_named(plan, row.network, name)
    return [each for each in named if may_follow(plan, each, row) or may_follow(plan, row, each)]


def unclear(plan: Plan) -> Iterator[tuple[Row, str, list[Row]]]:
    """Each name to agree with that means no arc, or two that one phrase may both take."""
    for row in plan.rows:
        for name in (each.others[0] for each in row.conditions if each.verb == "agrees"):
            found = partners(plan, row, name)
            others = [each for each in found if each is not row]
            both = any(
                a.state != b.state and may_follow(plan, a, b) for a in others for b in others
            )
            if not found or (both and not name.endswith(f"/{ALL}")):
                yield row, name, others


def stores(plan: Plan, network: str) -> list[Store]:
    rows = [row for row in plan.rows if row.network == network]
    groups: list[tuple[str, set[Row | None]]] = []  # None stands for the phrase itself.
    for row in rows:
        for verb, feature, others in row.conditions:
            if verb != "has":
                group = {row, *(partners(plan, row, others[0]) if others else [None])}
                joined = [each for each in groups if each[0] == feature and each[1] & group]
                groups = [each for each in groups if each not in joined]
                groups.append((feature, group.union(*(members for _, members in joined))))
    return [
        Store(feature, tuple(row for row in rows if row in group), None in group)
        for feature, group in groups
    ]


def duties(plan: Plan, row: Row, known: Sequence[Store]) -> list[Duty]:
    """`known` are the stores of the row's network."""
    found = [
        Duty(feature, others, None, False, False)
        for verb, feature, others in row.conditions
        if verb == "has"
    ]
    for store in (each for each in known if row in each.rows):
        compares = any(may_follow(plan, other, row) for other in store.rows)
        remembers = store.is_given or any(may_follow(plan, row, other) for other in store.rows)
        alike = next((d for d in found if d.feature == store.feature and d.wanted), None)
        found = [each for each in found if each is not alike]
        found.append(Duty(store.feature, alike and alike.wanted, store, compares, remembers))
    return found


def features_not_given(plan: Plan) -> Iterator[tuple[str, str]]:
    """Each network that is asked for a feature which none of its arcs gives, and that feature."""
    known = {network: stores(plan, network) for network in plan.states}
    for row in (each for each in plan.rows if each.kind == "network"):
        given = {store.feature for store in known[row.label] if store.is_given}
        for duty in duties(plan, row, known[row.network]):
            if duty.feature not in given:
                yield row.label, duty.feature


def likely_givers(plan: Plan, network: str, feature: str) -> list[Row]:
    """The arcs that agree in the feature, or else those that read a word, or else the calls."""
    rows = [row for row in plan.rows if row.network == network and row.has_features]
    agreeing = (store.rows for store in stores(plan, network) if store.feature == feature)
    return [*next(agreeing, ())] or [row for row in rows if row.kind == "class"] or rows
