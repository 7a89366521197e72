"""The edits that might mend some sentences, the likeliest first.

Spectrum-based fault localisation says where to look: an arc or word is suspect if the wrong
sentences use it and the right ones do not. The notation's editor writes the edits.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from importlib import import_module
from itertools import combinations, islice
from typing import TypeVar

from snopar.analysis.changes.entries import EntryEditor
from snopar.analysis.changes.evidence import Use, Uses, class_features, routes_between, value_of
from snopar.analysis.changes.skeleton import JUMP, MissingArc, MissingRule, Skeleton, SkeletonChart
from snopar.analysis.changes.versions import Allowance, Version
from snopar.notations import NOTATIONS
from snopar.parsing.editing import Aim, ClassFeatures, Editor, Patch, Requirement, Route, Site, Step
from snopar.parsing.events import ArcRefused, ArcTaken
from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import RETURNS
from snopar.text.diagnostics import Fault, Place
from snopar.text.words import fold

_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)
_WRONG_READ, _RIGHT_READ, _LONGEST_SENTENCE = 10, 40, 30
_GAPS, _SITES, _PAIRS, _WORDS = 150, 60, 40, 8
# The doubt in an edit if no wrong sentence points to it, or if all the right ones use its arc.
_UNEXPLAINED, _WELL_USED = 2.5, 0.4


def editor_for(version: Version, features: ClassFeatures | None = None) -> Editor:
    """Each notation's package has its editor in a module of this name."""
    module = import_module(f"snopar.notations.{NOTATIONS[version.grammar.notation.NAME]}.edits")
    editor: Editor = module.EDITOR(version.grammar, features or class_features(version.lexicon))
    return editor


def _spread(items: Sequence[_Item], most: int) -> Sequence[_Item]:
    return items[:: -(-len(items) // most)] if items else ()


def _shares(tables: Iterable[dict[_Key, float]]) -> dict[_Key, float]:
    """Each key's total weight as a share of the highest, highest first."""
    totals: dict[_Key, float] = {}
    for table in tables:
        for key, weight in table.items():
            totals[key] = totals.get(key, 0) + weight
    most = max([1, *totals.values()])
    return {key: totals[key] / most for key in sorted(totals, key=lambda key: -totals[key])}


class Candidates:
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
            for key in {e for use in uses for e in (_taken(use.site), fold(use.word))}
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

    def patches(self) -> list[Patch]:
        """In the order in which to try them."""
        gaps = [*(self._missing_rules() if self.editor.has_rules else ())]
        gaps += self._missing_arcs() if self.editor.has_arcs else ()
        found = [*gaps, *self._variations(), *self._agreements(), *self._requirements()]
        merged: dict[Hashable, Patch] = {}
        for each in sorted([*found, *self._words()], key=lambda each: each.cost + each.doubt):
            first = merged.setdefault(each.changes, each)
            if each.cost < first.cost:
                merged[each.changes] = each._replace(doubt=first.cost + first.doubt - each.cost)
        return list(merged.values())

    @cached_property
    def _starred_charts(self) -> list[SkeletonChart]:
        """Those that the skeleton refuses, and a new arc must not let in."""
        outcomes = self._parsed(self._starred if self._charts else (), 20)
        charts = (SkeletonChart(self._skeleton, each.words) for each in outcomes)
        return list(islice((e for e in charts if not e.accepts), 20))

    def _explaining(
        self, mending: Iterable[dict[_Key, float]], breaking: Iterable[dict[_Key, float]]
    ) -> dict[_Key, float]:
        """The doubt in each gap, by the wrong sentences that it explains and starred it fits."""
        broken = {gap for table in breaking for gap, weight in table.items() if weight == 1}
        # If the skeleton takes the sentences, a test is more likely at fault than a missing arc.
        tested = 0.8 * all(chart.accepts for chart in self._charts)
        return {
            gap: _UNEXPLAINED * (1 - share) + 1.5 * (gap in broken) + tested
            for gap, share in _shares(mending).items()
        }

    def _missing_arcs(self) -> Iterator[Patch]:
        stuck = (each.failure.position if each.failure else None for each in self._refused)
        mending = map(SkeletonChart.missing_arcs, self._charts, stuck)
        doubts = self._explaining(mending, (e.missing_arcs(None) for e in self._starred_charts))
        costs = {gap: self._arc_cost(gap) for gap in doubts if self._is_general(gap)}
        for rank, gap in enumerate(sorted(costs, key=lambda e: costs[e] + doubts[e])[: 10 * _GAPS]):
            network = self._skeleton.networks[gap.network]
            state = next(each for each in network.states if each.name == gap.state)
            patches, is_new = list[Patch](), rank < _GAPS
            for arc in state.arcs:
                site = Site(network, state, arc)
                step = JUMP if arc.kind in ("held", "any") else Step(*arc[:2])
                changed: Iterable[Patch] = ()
                if step == gap.step and arc.target != gap.target:
                    changed = (
                        e.costing(self._risk(site), 0.4 * self._is_used(site))
                        for e in self.editor.retarget(site, gap.target)
                    )
                elif arc.target == gap.target and JUMP not in (gap.step, step) and step != gap.step:
                    changed = (
                        e.costing(self._risk(site), 1.5 * self._is_used(site))
                        for e in self.editor.relabel(site, gap.step)
                    )
                patches += (each.costing(0, self._one_sided(site)) for each in changed)
                is_new &= not (
                    Step(*arc[:2]) == gap.step and arc.target == gap.target and not arc.test
                )
            # Arcs often run side by side, as for a noun phrase and for one that is on hold.
            parallel = -0.1 * any(arc.target == gap.target for arc in state.arcs)
            added = self.editor.add_arc(network, state, gap.step, gap.target) if is_new else ()
            patches += (each.costing(parallel, self._one_sided(None)) for each in added)
            yield from (each.costing(costs[gap], doubts[gap]) for each in patches)

    def _is_used(self, site: Site) -> bool:
        return bool(self._used[_taken(site)])

    def _risk(self, site: Site) -> float:
        """To change an arc may lose sentences, and the fewer the user has, the less we can tell."""
        is_tested = self._is_used(site) or site.arc.place in self._in_bad
        return 0 if is_tested else 0.9 * 0.7 ** (len(self._good) + len(self._refused))

    def _one_sided(self, site: Site | None) -> float:
        """One slip that both refuses and lets in sentences is on the way of those let in."""
        return 0.8 * bool(self._bad and not (site and site.arc.place in self._in_bad))

    def _is_general(self, gap: MissingArc) -> bool:
        """An arc for one word that has a class would only list words, unless a state awaits it."""
        if gap.step.kind != "word":
            return gap.step != JUMP or gap.state != gap.target
        has_class = self.version.lexicon.headword(gap.step.label)
        is_awaited = {(gap.network, gap.target), (gap.network, gap.state)} & self._loose
        return not has_class or fold(gap.step.label) in self._skeleton.phrases or bool(is_awaited)

    def _arc_cost(self, gap: MissingArc) -> float:
        ends = {(gap.network, gap.target), (gap.network, gap.state)}
        cost = self._step_cost(gap.step) - 0.4 * len(ends & self._loose)
        names = [state.name for state in self._skeleton.networks[gap.network].states]
        if gap.target != RETURNS:  # Most arcs lead to the next state that is written, or loop.
            ahead = names.index(gap.target) - names.index(gap.state)
            cost += 0.3 if ahead < 0 else 0.02 * max(0, ahead - 1)
        return cost - 0.08 * min(2, self._callers[gap.network])

    @cached_property
    def _callers(self) -> Counter[str]:
        return Counter(arc.label for arc in self.outline.arcs())

    def _step_cost(self, step: Step) -> float:
        """A phrase is more general than a class, and a name that nothing uses must belong here."""
        if step.kind in ("word", "jump"):
            return 0.6 * (step.kind == "word")
        is_phrase = step.kind == "call" and not self._skeleton.networks[step.label].lexical
        is_unused = not self._callers[step.label] and step.label != self._skeleton.start
        return -0.05 * is_phrase - 0.3 * is_unused

    def _missing_rules(self) -> Iterator[Patch]:
        longest = 4 if self._charts and len(self._skeleton.arcs) < 1_000 else 3
        charts = self._charts, self._starred_charts
        tables = ((chart.missing_rules(longest) for chart in each) for each in charts)
        doubts = self._explaining(*tables)
        costs = {e: sum(map(self._step_cost, e.steps)) for e in doubts if self._is_phrasal(e)}
        for gap in sorted(costs, key=lambda e: doubts[e] + costs[e] + 0.3 * len(e.steps))[:_GAPS]:
            patches = [
                each.costing(0, self._one_sided(None)) for each in self.editor.add_rule(*gap)
            ]
            for site in self._exits(gap.name):
                doubt = 0.9 * self._is_used(site) + self._one_sided(site)
                patches += (
                    each.costing(self._risk(site), doubt)
                    for each in self.editor.change_rule(site, gap.steps)
                )
            yield from (each.costing(costs[gap], doubts[gap]) for each in patches)

    def _exits(self, name: str) -> Iterator[Site]:
        network = self._skeleton.networks.get(name)
        if network and not network.lexical:
            sites = (Site(network, state, arc) for state in network.states for arc in state.arcs)
            yield from (site for site in sites if site.arc.target == RETURNS)

    def _is_phrasal(self, gap: MissingRule) -> bool:
        """A class of words gets no phrases, and no rule spells out more than one word."""
        network = self._skeleton.networks.get(gap.name)
        if network.lexical if network else fold(gap.name) in self.editor.features:
            return not gap.steps
        words = sum(step.kind == "word" for step in gap.steps)
        return words <= 1 and gap.steps != (Step("call", gap.name),)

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
            place: _UNEXPLAINED * (1 - share) + self._use_cost(_taken(sites[place]))
            for place, share in _shares(tables).items()
        }
        # In a very large grammar, leave time to try the edits.
        ranked = sorted(costs, key=costs.__getitem__)[:_SITES]
        limit = self._allowance.share_used + 0.1
        return ((sites[e], costs[e]) for e in ranked if self._allowance.share_used < limit)

    def _use_cost(self, key: Hashable) -> float:
        return _WELL_USED * self._used[key] / max(1, len(self._good))

    def _variations(self) -> Iterator[Patch]:
        for site, doubt in self._suspects("more"):
            doubt += self._one_sided(site)
            blame = self._blame(self._listed_word(site))
            yield from (each.costing(blame, doubt) for each in self.editor.vary(site, "more"))
        for site, doubt in self._suspects("fewer"):
            patches = list(self.editor.vary(site, "fewer"))
            if not self._is_used(site):  # No sentence bears out a finer change.
                patches += (each.costing(-0.7) for each in self.editor.remove(site))
            for state in () if self.editor.has_rules else site.network.states:
                if state.name != site.arc.target:
                    more = 0.2 if (site.network.name, state.name) in self._loose else 0.7
                    patches += (e.costing(more) for e in self.editor.retarget(site, state.name))
            for step in self._narrower(site):
                patches += (each.costing(0.8) for each in self.editor.relabel(site, step))
            yield from (each.costing(0, doubt + 0.5 * bool(self._refused)) for each in patches)

    def _listed_word(self, site: Site) -> str:
        """The word that leads to this state, in a network that only lists words."""
        arcs = (arc for e in site.network.states for arc in e.arcs) if site.network.lexical else ()
        return next((arc.label for arc in arcs if arc.target == site.state.name), "")

    def _narrower(self, site: Site) -> list[Step]:
        """What a called network starts with, which may be all that was meant."""
        network = self._skeleton.networks.get(site.arc.label) if site.arc.kind == "call" else None
        firsts = (e for e in network.states if e.name in network.initial) if network else ()
        arcs = (arc for state in firsts for arc in state.arcs if arc.kind in ("class", "call"))
        return list(dict.fromkeys(Step(*arc[:2]) for arc in arcs))

    def _value(self, use: Use, name: str) -> str:
        return value_of(self.version.lexicon, use.sense, name) if use.sense else ""

    def _clashes(self, uses: list[Use]) -> dict[tuple[tuple[Place, ...], int, str], float]:
        """The pairs of words that differ in a feature which both their classes have."""
        found = {}
        for one, other in combinations([use for use in uses if use.sense], 2):
            theirs = self.editor.features_of(other.site)
            for name in (each for each in self.editor.features_of(one.site) if each in theirs):
                values = [set(fold(self._value(use, name)).split()) for use in (one, other)]
                is_flag = name in theirs[name]
                if (
                    values[0] != values[1]
                    if is_flag
                    else all(values) and values[0].isdisjoint(values[1])
                ):
                    first, second = routes_between(one, other)
                    key = tuple(site.arc.place for site in first + second), len(first), name
                    found[key], self._routes[key] = 1.0, (first, second)
        return found

    def _agreements(self) -> Iterator[Patch]:
        self._routes: dict[Hashable, tuple[Route, Route]] = {}
        shares = _shares(map(self._clashes, self._bad))
        harmless = {key for uses in (self._good if shares else ()) for key in self._clashes(uses)}
        for key in islice((each for each in shares if each not in harmless), _PAIRS):
            cost = 0.1 * len(key[0]), 0.6 * _UNEXPLAINED * (1 - shares[key])
            yield from (
                each.costing(*cost) for each in self.editor.agree(*self._routes[key], key[2])
            )

    def _words_in_view(self, uses: list[Use]) -> Iterator[tuple[Use, Use]]:
        """Each arc taken, with each word that its own call of the network had read by then."""
        read: dict[Hashable, dict[Place, Use]] = {}
        for use in uses:
            own = read.setdefault(use.calls[-1][0] if use.calls else None, {})
            if use.sense:
                own[use.site.arc.place] = use
                yield use, use
            else:
                yield from (
                    (e, use) for e in own.values() if e.site.arc.place != use.site.arc.place
                )

    def _requirements(self) -> Iterator[Patch]:
        """Tests of one feature that all the good sentences pass at an arc, and a bad one fails."""
        good: dict[Hashable, list[Use]] = {}
        for word, use in (pair for uses in self._good for pair in self._words_in_view(uses)):
            good.setdefault((word.site.arc.place, _taken(use.site)), []).append(word)
        tables, sites = [], dict[Hashable, tuple[Site, Site]]()
        key: Hashable
        for uses in self._bad:
            tables.append(table := dict[tuple[Hashable, Requirement], float]())
            for word, use in self._words_in_view(uses):
                sites[key := (word.site.arc.place, _taken(use.site))] = word.site, use.site
                for name in self.editor.features_of(word.site):
                    seen = {self._value(each, name) for each in good.get(key, ())}
                    if (value := self._value(word, name)) not in seen and (seen or word is use):
                        needed = [Requirement(name, e, True) for e in seen if len(seen) == 1]
                        for each in (*needed, Requirement(name, value, False)):
                            table.update(
                                {(key, each): 1} if each.value and " " not in each.value else {}
                            )
        for (key, requirement), share in islice(_shares(tables).items(), _PAIRS):
            # The more good sentences bear a test out, the less it is an accident.
            cost = 0.6 / (1 + len(good.get(key, ()))), _UNEXPLAINED * (1 - share)
            yield from (e.costing(*cost) for e in self.editor.require(*sites[key], requirement))

    def _words(self) -> Iterator[Patch]:
        shares = _shares(dict.fromkeys(sorted(words), 1.0) for words in self._wrong_words)
        costs = {
            word: _UNEXPLAINED * (1 - share) + 0.1 * min(6, self._used[fold(word)])
            for word, share in shares.items()
        }
        for word in sorted(costs, key=costs.__getitem__)[:_WORDS]:
            patches = list(self._entries.with_other_features(word))
            for old in self._classes_of(word) if self._bad else ():
                patches += self.editor.reclass(word, old, "")
            yield from (each.costing(self._blame(word), costs[word]) for each in patches)
        wanted = _shares(
            {(chart.words[index], name): 1 for index, name in chart.missing_classes()}
            for chart in self._charts
        )
        for word, name in islice(wanted, _GAPS):
            network, olds = self._skeleton.networks.get(name), self._classes_of(word)
            if name in olds or not (network.lexical if network else True):
                continue
            patches = [] if network else list(self._entries.with_class(word, name))
            patches += (e.costing(1.2 * bool(olds)) for e in self.editor.reclass(word, "", name))
            patches += (e for old in olds for e in self.editor.reclass(word, old, name))
            cost = _UNEXPLAINED * (1 - wanted[word, name]) + 0.1 * min(6, self._used[fold(word)])
            yield from (each.costing(self._blame(word), cost) for each in patches)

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


def _taken(site: Site) -> Hashable:
    return site.arc.place, site.arc.on_failure
