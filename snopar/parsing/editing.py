"""An edit as a value, and what a notation must offer so that edits can be proposed in it."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import count
from typing import Literal, NamedTuple

from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import Arc, ArcKind, Network, State, reachable, states_reached
from snopar.text.diagnostics import Edit, Place, apply_edits
from snopar.text.source import Source
from snopar.text.words import fold


class Patch(NamedTuple):
    """Changes to the text of loaded files, each with its file's name.

    `cost` ranks patches that do equally well: about 1 for the correction of a usual slip, and more
    for one that is larger or less likely to be what the writer meant. `doubt` says how unlikely it
    is to work, and only puts off its trial.
    """

    description: str
    changes: tuple[tuple[str, Edit], ...]
    cost: float = 1
    doubt: float = 0
    is_draft: bool = False  # If it works, the editor's `refinements` may narrow it.

    def applied_to(self, source: Source) -> Source:
        """The same object if the patch leaves this file alone."""
        edits = [edit for name, edit in self.changes if name == source.name]
        return source.with_text(apply_edits(source.text, edits)) if edits else source

    def costing(self, more: float, doubt: float = 0) -> "Patch":
        return Patch(*self[:2], self.cost + more, self.doubt + doubt, self.is_draft)


class Site(NamedTuple):
    """An arc of the outline, with the network and state that it is in."""

    network: Network
    state: State
    arc: Arc


class Step(NamedTuple):
    """What an arc or a part of a rule reads."""

    kind: ArcKind
    label: str = ""

    def __str__(self) -> str:
        return f'"{self.label}"' if self.kind == "word" else self.label or "nothing"


# The arcs that call down to a word's network, outermost first, and last the arc that reads it.
Route = tuple[Site, ...]


class Requirement(NamedTuple):
    """A word must have, or must not have, a feature with a value."""

    feature: str
    value: str
    wanted: bool

    def __str__(self) -> str:
        name = self.feature if self.is_flag else f"{self.feature} {self.value}"
        return f"{'has' if self.wanted else 'lacks'} {name}"

    @property
    def is_flag(self) -> bool:
        return self.feature == self.value


# For each class of word, folded: its features, each with its values. A flag's value is its name,
# and an empty value means that some words lack the feature.
ClassFeatures = Mapping[str, Mapping[str, Sequence[str]]]
# Whether the grammar should come to accept more sentences or fewer.
Aim = Literal["more", "fewer"]


class Editor:
    """Writes small edits in one notation's syntax, and in the layout of the file.

    Each method gives every plausible way to write the edit, or none if the notation cannot.
    Nothing here parses: the caller tries the patches, and throws most of them away.
    """

    has_rules = False  # Whether whole rules can be added,
    has_arcs = True  # and whether single arcs can.

    def __init__(self, grammar: Grammar, features: ClassFeatures) -> None:
        self.grammar, self.outline, self.features = grammar, grammar.outline, features

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterable[Patch]:
        """One more arc, which builds structure as its neighbours do."""
        return ()

    def add_rule(self, name: str, steps: Sequence[Step]) -> Iterable[Patch]:
        return ()

    def change_rule(self, site: Site, steps: Sequence[Step]) -> Iterable[Patch]:
        """Make the rule that ends at this arc into these steps, if that is a small change."""
        return ()

    def reclass(self, word: str, old: str, new: str) -> Iterable[Patch]:
        """Move a word between classes that the grammar itself lists. Either may be empty."""
        return ()

    def remove(self, site: Site) -> Iterable[Patch]:
        return ()

    def relabel(self, site: Site, step: Step) -> Iterable[Patch]:
        return ()

    def retarget(self, site: Site, target: str) -> Iterable[Patch]:
        return ()

    def vary(self, site: Site, aim: Aim) -> Iterable[Patch]:
        """Small changes to an arc's tests, actions, features and branches."""
        return ()

    def agree(self, first: Route, second: Route, feature: str) -> Iterable[Patch]:
        """Make two words agree. Both routes start in the lowest network that has both words."""
        return ()

    def require(self, word: Site, site: Site, requirement: Requirement) -> Iterable[Patch]:
        """Let `site` be taken only if the word that `word` read, in the same network, is so."""
        return ()

    def refinements(self, before: "Editor") -> Iterable[Sequence[Patch]]:
        """Groups of rival constraints on what a draft has added, such as its neighbours have."""
        return ()

    def features_of(self, site: Site) -> Mapping[str, Sequence[str]]:
        """Those of the words that an arc reads."""
        return self.features.get(fold(site.arc.label), {}) if site.arc.kind == "class" else {}

    @cached_property
    def values(self) -> dict[str, list[str]]:
        """The values of each feature in the lexicon, whatever the class."""
        found: dict[str, dict[str, None]] = {}
        for features in self.features.values():
            for name, values in features.items():
                found.setdefault(name, {}).update(dict.fromkeys(" ".join(values).split()))
        return {name: list(values) for name, values in found.items()}

    def rivals(self, name: str) -> list[str]:
        """What might have been meant for a feature's value or name: the others of its sort."""
        groups = [each for each in self.values.values() if each[1:]]
        groups.append([each for each, values in self.values.items() if values != [each]])
        groups.append([each for each, values in self.values.items() if values == [each]])
        found = (e for each in groups if fold(name) in map(fold, each) for e in each[:12])
        return [each for each in dict.fromkeys(found) if fold(each) != fold(name)]

    @cached_property
    def loose_ends(self) -> set[tuple[str, str]]:
        """The states that nothing reaches or that lead nowhere. State "" is a whole network."""
        networks = self.outline.networks
        calls = {e.name: [arc.label for state in e.states for arc in state.arcs] for e in networks}
        called = reachable([self.outline.start], lambda name: calls.get(name, ()))
        found = {(name, "") for name in calls.keys() - called}
        for network in networks:
            states = {state.name: state for state in network.states}
            reached = set().union(*(states_reached(each, states) for each in network.initial))
            found |= {(network.name, e) for e in states if e not in reached or not states[e].arcs}
        return found

    def untidiness(self) -> int:
        """A slip tends to leave something unused, which its true correction uses again."""
        return len(self.loose_ends) + len(self.grammar.diagnostics)

    def locate(self, place: Place) -> tuple[Source, int]:
        source = self.grammar.source_named(place.file)
        assert source
        return source, source.offset(place.line, place.column)

    def sites(self) -> Iterator[Site]:
        states = self.outline.states()
        return (Site(network, state, arc) for network, state in states for arc in state.arcs)


def patch(description: str, cost: float, source: Source, *edits: Edit) -> Patch:
    return Patch(description, tuple((source.name, edit) for edit in edits), cost)


def combined(description: str, cost: float, patches: Iterable[Patch]) -> Patch:
    return Patch(description, tuple(change for each in patches for change in each.changes), cost)


def deletion(source: Source, start: int, end: int) -> Edit:
    """Remove a stretch with the space before it, or its whole line if nothing else is there."""
    text = source.plain
    line_start, line_end = text.rfind("\n", 0, start) + 1, end_of_line(source, end)
    if not text[line_start:start].strip():
        if not text[end:line_end].strip():
            return Edit(line_start, min(line_end + 1, len(text)), "")
        if text[end] != ")" or ";" in source.line(source.place(start).line - 1):
            return Edit(start, line_end - len(text[end:line_end].lstrip()), "")
    return Edit(len(text[:start].rstrip()), end, "")


def end_of_line(source: Source, offset: int) -> int:
    found = source.plain.find("\n", offset)
    return len(source.plain) if found < 0 else found


def unused_name(stem: str, taken: Container[str]) -> str:
    """A name for a new register, variable or label. `taken` has folded names."""
    stem = re.sub(r"\W", "", stem) or "X"
    names = (f"{stem}{number if number > 1 else ''}" for number in count(1))
    return next(name for name in names if fold(name) not in taken)
