"""NEW's table as a feature grammar. Arcs that agree in a feature share a variable."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from snopar.notations.new import agreement
from snopar.notations.new.as_rules import Way, rules_text, symbol
from snopar.notations.new.table import Plan, Row, unused

_ON_FEATURES = """\
# Features are in brackets. A variable such as ?nbr has one value throughout
# its rule, and a word that lacks a feature agrees with any value.
"""


def grammar_text(plan: Plan, lexicons: Sequence[str]) -> str:
    return rules_text(plan, lexicons, _spell, _ON_FEATURES)


def _spell(plan: Plan, network: str, state: str, way: Way) -> Iterator[tuple[str, str]]:
    """A rule for each choice among the values that `has` allows."""
    stores, taken = agreement.stores(plan, network), set[str]()
    # A state's own phrase carries every variable, so two of one feature need two names.
    names = {store: unused(store.feature, taken, "_") for store in stores}
    duties = [agreement.duties(plan, x, stores) if isinstance(x, Row) else [] for x in way]
    choices = [product(*(duty.wanted or [""] for duty in each)) for each in duties]
    for chosen in product(*choices):
        pairs = [list(zip(*each, strict=True)) for each in zip(duties, chosen, strict=True)]
        fixed = {(d.store, value) for each in pairs for d, value in each if d.store and value}
        if len(dict(fixed)) < len(fixed):
            continue  # Arcs that agree would have different values.
        values = {store: "?" + _name(name).lower() for store, name in names.items()}
        values |= {store: _atom(value) for store, value in fixed}
        every = [f"{names[store]}={values[store]}" for store in stores]
        given = [f"{store.feature}={values[store]}" for store in stores if store.is_given]
        parts = []
        for part, wanted in zip(way, pairs, strict=True):
            features = [
                f"{duty.feature}={values[duty.store] if duty.store else _atom(value)}"
                if duty.store or value
                else f"+{duty.feature}"
                for duty, value in wanted
            ]
            if isinstance(part, str):
                parts.append(_category(_name(f"{network}_{part}"), every))
            else:
                label = _name(part.label) if part.kind == "network" else symbol(part)
                parts.append(_category(label, features))
        left = _category(
            _name(f"{network}_{state}" if state else network), every if state else given
        )
        yield left, " ".join(parts)


def _name(text: str) -> str:
    return re.sub(r"\W", "_", text)


def _atom(value: str) -> str:
    return value if re.fullmatch(r"[A-Za-z_]\w*|[0-9]+", value, re.ASCII) else f"'{value}'"


def _category(name: str, features: Sequence[str]) -> str:
    return f"{name}[{', '.join(features)}]" if features else name
