"""Spectrum-based fault localisation.

An arc or word is suspect if the wrongly judged sentences use it, and the others do not.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from importlib import import_module
from typing import TypeVar

from snopar.analysis.changes.entries import EntryEditor
from snopar.analysis.changes.evidence import Use, Uses, class_features
from snopar.analysis.changes.skeleton import Skeleton, SkeletonChart
from snopar.analysis.changes.versions import Allowance, Version
from snopar.notations import NOTATIONS
from snopar.parsing.editing import Aim, ClassFeatures, Editor, Site
from snopar.parsing.events import ArcRefused, ArcTaken
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Fault, Place
from snopar.text.words import fold

_Item = TypeVar("_Item")
Key = TypeVar("Key", bound=Hashable)
_WRONG_READ, _RIGHT_READ, _LONGEST_SENTENCE, _SITES = 10, 40, 30, 60
# The doubt in an edit if no wrong sentence points to it, or if all the right ones use its arc.
UNEXPLAINED, _WELL_USED = 2.5, 0.4


def editor_for(version: Version, features: ClassFeatures | None = None) -> Editor:
    """Each notation's package has its editor in a module of this name."""
    module = import_module(f"snopar.notations.{NOTATIONS[version.grammar.notation.NAME]}.edits")
    editor: Editor = module.EDITOR(version.grammar, features or class_features(version.lexicon))
    return editor


def _spread(items: Sequence[_Item], most: int) -> Sequence[_Item]:
    return items[:: -(-len(items) // most)] if items else ()


def shares_of(tables: Iterable[dict[Key, float]]) -> dict[Key, float]:
    """Each key's total weight as a share of the highest, highest first."""
    totals: dict[Key, float] = {}
    for table in tables:
        for key, weight in table.items():
            totals[key] = totals.get(key, 0) + weight
    most = max([1, *totals.values()])
    return {key: totals[key] / most for key in sorted(totals, key=lambda key: -totals[key])}


def way_of(site: Site) -> Hashable:
    """The same for every network that shares the arc."""
    return site.arc.place, site.arc.on_failure


class Localisation:
    """`too_few` sentences lack a parse, and `too_many` have one that they should not."""

    def __init__(
        self,
        version: Version,
        too_few: Sequence[str],
        too_many: Sequence[str],
        good: Sequence[str],
        starred: Sequence[str],
        allowance: Allowance,
    ) -> None:
        self.version, self.outline, self._allowance = version, version.grammar.outline, allowance
        self.editor, self._uses = editor_for(version), Uses(version.grammar)
        start = version.session.start or self.outline.start
        self._skeleton = Skeleton(version.grammar, start, version.lexicon)
        self._loose = self.editor.loose_ends
        self._refused = self._parsed(too_few, _WRONG_READ)
        self._charts = [SkeletonChart(self._skeleton, each.words) for each in self._refused]
        accepted = self._parsed(too_many, _WRONG_READ)
        self._bad = [uses for each in accepted for uses in self._uses_in(each, 3)]
        self._good = [e for each in self._parsed(good, _RIGHT_READ) for e in self._uses_in(each, 1)]
        self._starred = starred
        self._in_bad = {use.site.arc.place for uses in self._bad for use in uses}
        self._wrong_words = [set(each.words) for each in (*self._refused, *accepted)]
        self._used = Counter(
            key
            for uses in self._good
            for key in {e for use in uses for e in (way_of(use.site), fold(use.word))}
        )
        lists = list(version.lexicon.files[len(version.grammar.word_lists) :])
        self._entries = EntryEditor(version.lexicon, lists, self.editor)

    def _parsed(self, sentences: Sequence[str], most: int) -> list[Outcome]:
        chosen = (each for each in _spread(sentences, most) if self._allowance.share_used < 0.4)
        outcomes = map(self.version.parse, chosen)
        return [each for each in outcomes if 0 < len(each.words) <= _LONGEST_SENTENCE]

    def _uses_in(self, outcome: Outcome, parses: int) -> Iterator[list[Use]]:
        try:
            for index in range(parses if outcome.ok and outcome.grammar.explains else 0):
                if outcome.parse(index):
                    yield self._uses.of(outcome.record(index))
        except Fault:
            return

    def _is_used(self, site: Site) -> bool:
        return bool(self._used[way_of(site)])

    def _is_needed(self, site: Site) -> bool:
        """If bad sentences take an arc, the good ones may have taken it by accident too."""
        return self._is_used(site) and site.arc.place not in self._in_bad

    def _risk(self, site: Site) -> float:
        """To change an arc may lose sentences, and the fewer the user has, the less we can tell."""
        is_tested = self._is_used(site) or site.arc.place in self._in_bad
        return 0 if is_tested else 0.9 * 0.7 ** (len(self._good) + len(self._refused))

    def _one_sided(self, site: Site | None) -> float:
        """One slip that both refuses and lets in sentences is on the way of those let in."""
        return 0.8 * bool(self._bad and not (site and site.arc.place in self._in_bad))

    def _suspects(self, aim: Aim) -> Iterator[tuple[Site, float]]:
        sites: dict[Place, Site] = {}

        def weighed(weight: float, found: Iterable[Site | None]) -> dict[Place, float]:
            places = {site.arc.place: site for site in found if site}
            sites.update(places | sites)
            return dict.fromkeys(places, weight)

        tables = [weighed(1, (use.site for use in each)) for each in self._bad if aim == "fewer"]
        for outcome, chart in zip(self._refused * (aim == "more"), self._charts, strict=False):
            record = outcome.record() if outcome.grammar.explains and not outcome.fault else None
            tried = (
                e for e in (record.events if record else ()) if isinstance(e, ArcTaken | ArcRefused)
            )
            # With no backtracking, an arc that led astray is as likely at fault as any.
            weight = 0.6 if outcome.grammar.backtracks or chart.accepts else 0.9
            table = weighed(weight, (self._uses.site_of(e) for e in tried))
            tables.append(table | weighed(0.95, chart.sites))
            blocked = outcome.failure.blocked if outcome.failure else ()
            tables[-1] |= weighed(1, (self._uses.site_of(e) for e in blocked))
            if outcome.fault:
                at_fault = (
                    e for e in self.editor.sites() if e.arc.place[:2] == outcome.fault.place[:2]
                )
                tables[-1] |= weighed(1, at_fault)
        costs = {
            place: UNEXPLAINED * (1 - share) + self._use_cost(way_of(sites[place]))
            for place, share in shares_of(tables).items()
        }
        # In a very large grammar, leave time to try the edits.
        ranked = sorted(costs, key=costs.__getitem__)[:_SITES]
        limit = self._allowance.share_used + 0.1
        return ((sites[e], costs[e]) for e in ranked if self._allowance.share_used < limit)

    def _use_cost(self, key: Hashable) -> float:
        return _WELL_USED * self._used[key] / max(1, len(self._good))

    def _listed_word(self, site: Site) -> str:
        """The word that leads to this state, in a network that only lists words."""
        arcs = (arc for e in site.network.states for arc in e.arcs) if site.network.lexical else ()
        return next((arc.label for arc in arcs if arc.target == site.state.name), "")

    def _blame(self, word: str) -> float:
        """It is no accident if several wrong sentences share a word that few right ones have."""
        wrong = [fold(word) in map(fold, each) for each in self._wrong_words]
        is_rare = 3 * self._used[fold(word)] <= len(self._good)
        return -0.15 * min(3, len(wrong) - 1) if is_rare and all(wrong) else 0

    def _classes_of(self, word: str) -> list[str]:
        sites = (e for e in self.editor.sites() if e.network.lexical)
        listing = [site.network.name for site in sites if fold(site.arc.label) == fold(word)]
        senses = self.version.lexicon.senses(word)
        classes = [self._skeleton.classes.get(e.key, e.category) for e in senses if not e.guessed]
        return list(dict.fromkeys([*listing, *classes]))
