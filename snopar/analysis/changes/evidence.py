"""What the parse of an accepted sentence did: which arcs it took, and which words they read."""

from collections.abc import Iterator
from typing import NamedTuple

from snopar.lexicon.entries import ALTERNATE, GLOSS, Sense
from snopar.lexicon.model import Lexicon
from snopar.lexicon.queries import feature_of
from snopar.parsing.editing import ClassFeatures, Route, Site
from snopar.parsing.events import AnyEvent, ArcRefused, ArcTaken, Call, Called, Record, WordRead
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import ArcId
from snopar.text.diagnostics import Place

_WORDS_SURVEYED = 5_000
_MOST_VALUES = 16  # A feature with more, such as a gloss or a plural's spelling, is no grammar.


class Use(NamedTuple):
    """An arc in one call of its network. `calls` lead down to that call from the top."""

    site: Site
    calls: tuple[tuple[Call, Site], ...]
    word: str = ""
    sense: Sense | None = None


class Uses:
    """Reads records as the arcs of a grammar's outline."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._sites: dict[tuple[str, ArcId | Place], Site] = {}
        for network, state in grammar.outline.states():
            for number, arc in enumerate(state.arcs):
                for key in (ArcId(state.name, number), arc.place):
                    self._sites.setdefault((network.name, key), Site(network, state, arc))

    def site_of(self, event: AnyEvent) -> Site | None:
        """One statement can be several arcs, or none."""
        call = event.call.caller if isinstance(event, Called) else event.call
        site = self._sites.get((call.network, event.arc)) if call and event.arc else None
        return site or (self._sites.get((call.network, event.place)) if call else None)

    def of(self, record: Record) -> list[Use]:
        """In order. With no backtracking, an arc's failing is also a way on."""
        history: list[AnyEvent] = list(record.history(Called, ArcTaken, WordRead))
        if not self._grammar.backtracks:
            calls = {event.call for event in history}
            history += (e for e in record.events if isinstance(e, ArcRefused) and e.call in calls)
            order = {event: index for index, event in enumerate(record.events)}
            history.sort(key=lambda event: order.get(event, -1))
        above: dict[Call | None, tuple[tuple[Call, Site], ...]] = {}
        found = []
        for event in history:
            if not (site := self.site_of(event)):
                continue
            call = event.call
            if isinstance(event, Called):
                above[call] = (*above.get(call.caller, ()), (call, site))
            elif isinstance(event, WordRead):
                found.append(Use(site, above.get(call, ()), event.name, event.value))
            else:
                arc = site.arc._replace(on_failure=isinstance(event, ArcRefused))
                found.append(Use(site._replace(arc=arc), above.get(call, ())))
        return found


def routes_between(first: Use, second: Use) -> tuple[Route, Route]:
    """The arcs down to two words, from the lowest call that has them both."""
    pairs = zip(first.calls, second.calls, strict=False)
    shared = sum(one[0] is other[0] for one, other in pairs)
    one, other = ((*(site for _, site in use.calls[shared:]), use.site) for use in (first, second))
    return one, other


def value_of(lexicon: Lexicon, sense: Sense, name: str) -> str:
    feature = feature_of(lexicon, [sense], name)
    return feature.text if feature else ""


def class_features(lexicon: Lexicon) -> ClassFeatures:
    senses: dict[str, list[Sense]] = {}
    for sense in _surveyed(lexicon):
        senses.setdefault(sense.key, []).append(sense)
    found = {}
    for key, members in senses.items():
        kinds = {each.features for each in members}
        tables = [{feature.name: feature.text for feature in each} for each in kinds]
        names = sorted({name for table in tables for name in table})
        values = {name: sorted({table.get(name, "") for table in tables}) for name in names}
        found[key] = {
            name: texts
            for name, texts in values.items()
            if name.upper() not in (GLOSS, ALTERNATE) and len(texts) <= _MOST_VALUES
        }
    return found


def _surveyed(lexicon: Lexicon) -> Iterator[Sense]:
    words = lexicon.headwords
    for word in words[:: 1 + len(words) // _WORDS_SURVEYED]:
        yield from lexicon.senses(word)
        if lexicon.files[-1].inflects:
            yield from lexicon.senses(word + "s")
