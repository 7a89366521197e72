"""A network's arcs as the textbooks label them: a number, a type and one name, as in 3: CAT V."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from snopar.analysis.record.routes import Move
from snopar.parsing.outline import RETURNS, Arc, Network, Traits
from snopar.text.display import counted, shorten

_TYPES = {"class": "CAT", "word": "WRD", "call": "PUSH", "held": "VIR", "any": "ANY"}
_LONGEST_NAME = 22
_LONGEST_NOTE = 700
_MOST_WORDS_APART, _MOST_RULES = 8, 12


class Label(NamedTuple):
    """One arc as it was written, which may be several in the outline; or a long list of words."""

    number: int
    state: str
    arcs: tuple[Arc, ...]
    text: str  # Empty for a plain exit, which a final state's double ring shows.
    note: str  # Its entry in the key.
    steps: tuple[
        tuple[int, str], ...
    ]  # Each time that the sentence took it: which step, what words.

    @property
    def target(self) -> str:
        return self.arcs[0].target

    @property
    def is_exit(self) -> bool:
        """Whether it returns without reading, which makes its state final."""
        return self.target == RETURNS and self.arcs[0].kind == "jump"


def labels_of(network: Network, traits: Traits, route: Iterable[Move] = ()) -> list[Label]:
    labels, number = list[Label](), 1
    own = (move for move in route if move.way.network == network.name)
    moves = [move for move in own if not _is_plain_exit(move.way.arc, traits)]
    steps: dict[tuple[str, Arc], list[tuple[int, str]]] = {}
    for step, move in enumerate(moves, 1):
        steps.setdefault((move.way.state, move.way.arc), []).append((step, move.words))
    for state in network.states:
        for arcs in _grouped_by_label(state.arcs):
            taken = tuple(sorted(s for arc in set(arcs) for s in steps.get((state.name, arc), ())))
            if _is_plain_exit(arcs[0], traits):
                labels.append(Label(0, state.name, arcs, "", "", ()))
                continue
            kind, names = _type_of(arcs[0], traits), _names(arcs, traits)
            short = counted(len(arcs), "word") if len(arcs) > _MOST_WORDS_APART else names
            short = shorten(short, _LONGEST_NAME)
            text = " ".join(filter(None, [f"{number}:", kind, short]))
            note = _note(arcs[0], f"{kind} {names}" if short != names else "")
            labels.append(Label(number, state.name, arcs, text, note, taken))
            number += 1
    return labels


def rules_of(network: Network) -> list[Label]:
    """Entries for the key, with no numbers: the rules as written, if they are more than words."""
    rules = [] if network.lexical else [shorten(rule, 200) for rule in network.rules]
    if rules[_MOST_RULES:]:
        rules[_MOST_RULES - 1 :] = [f"… {len(rules) - _MOST_RULES + 1:,} more rules"]
    return [Label(0, "", (), "", rule, ()) for rule in rules]


def _is_plain_exit(arc: Arc, traits: Traits) -> bool:
    is_exit = arc.kind == "jump" and arc.target == RETURNS
    return is_exit and not traits.has_tests and not (arc.test or arc.actions)


def _grouped_by_label(arcs: Sequence[Arc]) -> list[tuple[Arc, ...]]:
    def is_bare_word(arc: Arc) -> bool:
        return arc.kind == "word" and not (arc.test or arc.actions)

    found: list[tuple[Arc, ...]] = []
    for (bare_words, _), group in groupby(arcs, lambda arc: (is_bare_word(arc), arc.target)):
        run = tuple(group)
        if bare_words and len(run) > _MOST_WORDS_APART:
            found.append(run)
        else:
            lines = groupby(run, lambda arc: (arc.place, arc.on_failure, arc.kind))
            found += [tuple(same) for _, same in lines]
    return found


def _type_of(arc: Arc, traits: Traits) -> str:
    descent = traits.takes_first_arc
    if arc.kind != "jump":
        if not traits.has_tests:
            return ""
        if arc.kind == "any" and not descent:
            return "TST" if arc.label else "TO"
        scans = arc.test.startswith("scanning ")  # Shapiro's CALL.
        return "CALL" if arc.kind == "call" and (descent or scans) else _TYPES[arc.kind]
    if arc.on_failure:
        return "ELSE"
    if descent and arc.test:
        return "TEST"
    return "JUMP" if arc.target != RETURNS else "RETURN" if descent else "POP"


def _names(arcs: Iterable[Arc], traits: Traits) -> str:
    quoted = not traits.has_tests
    names = (f'"{arc.label}"' if quoted and arc.kind == "word" else arc.label for arc in arcs)
    return " | ".join(dict.fromkeys(names))


def _note(arc: Arc, whole_label: str) -> str:
    actions = arc.actions or (f"hold {arc.holds}" if arc.holds else "")
    condition = f"if {arc.test}{' then' * bool(actions)}" if arc.test else ""
    parts = [f"first {arc.before}" * bool(arc.before), whole_label, f"{condition} {actions}"]
    if arc.before and not condition:
        parts[-1] = f"then {actions}" * bool(actions)
    note = "; ".join(filter(None, map(str.strip, parts)))
    return note if len(note) <= _LONGEST_NOTE else f"{note[:_LONGEST_NOTE]}… (see {arc.place})"
