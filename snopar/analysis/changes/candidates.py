"""The edits that might mend some sentences, the likeliest first.

Fault localisation says where to look, abduction what is missing, and the notation's editor writes
the edits.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from itertools import combinations, islice

from snopar.analysis.changes.evidence import Use, routes_between, value_of
from snopar.analysis.changes.localisation import UNEXPLAINED, Key, Localisation, shares_of, way_of
from snopar.analysis.changes.skeleton import JUMP, MissingArc, MissingRule, SkeletonChart
from snopar.parsing.editing import Patch, Requirement, Route, Site, Step
from snopar.parsing.outline import RETURNS, State
from snopar.text.diagnostics import Place
from snopar.text.words import fold

_GAPS, _PAIRS, _WORDS = 150, 40, 8


class Candidates(Localisation):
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
        self, mending: Iterable[dict[Key, float]], breaking: Iterable[dict[Key, float]]
    ) -> dict[Key, float]:
        """The doubt in each gap, by the wrong sentences that it explains and starred it fits."""
        broken = {gap for table in breaking for gap, weight in table.items() if weight == 1}
        # If the skeleton takes the sentences, a test is more likely at fault than a missing arc.
        tested = 0.8 * all(chart.accepts for chart in self._charts)
        return {
            gap: UNEXPLAINED * (1 - share) + 1.5 * (gap in broken) + tested
            for gap, share in shares_of(mending).items()
        }

    def _missing_arcs(self) -> Iterator[Patch]:
        stuck = (each.failure.position if each.failure else None for each in self._refused)
        mending = map(SkeletonChart.missing_arcs, self._charts, stuck)
        doubts = self._explaining(mending, (e.missing_arcs(None) for e in self._starred_charts))
        costs = {gap: self._arc_cost(gap) for gap in doubts if self._is_general(gap)}
        for rank, gap in enumerate(sorted(costs, key=lambda e: costs[e] + doubts[e])[: 10 * _GAPS]):
            network = self._skeleton.networks[gap.network]
            state = network.state(gap.state) or State(RETURNS, network.place, 0, ())
            patches, is_new = list[Patch](), rank < _GAPS
            for arc in state.arcs:
                site = Site(network, state, arc)
                step = JUMP if arc.kind in ("held", "any") else Step(*arc[:2])
                changed: Iterable[Patch] = ()
                if step == gap.step and arc.target != gap.target:
                    changed = (
                        e.costing(self._risk(site), 0.4 * self._is_needed(site))
                        for e in self.editor.retarget(site, gap.target)
                    )
                elif arc.target == gap.target and JUMP not in (gap.step, step) and step != gap.step:
                    changed = (
                        e.costing(self._risk(site), 1.5 * self._is_needed(site))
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
                doubt = 0.9 * self._is_needed(site) + self._one_sided(site)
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

    def _variations(self) -> Iterator[Patch]:
        for site, doubt in self._suspects("more"):
            doubt += self._one_sided(site)
            blame = self._blame(self._listed_word(site))
            yield from (each.costing(blame, doubt) for each in self.editor.vary(site, "more"))
        for site, doubt in self._suspects("fewer"):
            patches = list(self.editor.vary(site, "fewer"))
            if not (self._is_used(site) or site.network.lexical):
                # That no good sentence needs an arc means little if there are few of them.
                more = 1.7 * 0.85 ** len(self._good) - 0.7
                patches += (each.costing(more) for each in self.editor.remove(site))
            for state in () if self.editor.has_rules else site.network.states:
                if state.name != site.arc.target:
                    more = 0.2 if (site.network.name, state.name) in self._loose else 0.7
                    patches += (e.costing(more) for e in self.editor.retarget(site, state.name))
            for step in self._narrower(site):
                patches += (each.costing(0.8) for each in self.editor.relabel(site, step))
            yield from (each.costing(0, doubt + 0.5 * bool(self._refused)) for each in patches)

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
        shares = shares_of(map(self._clashes, self._bad))
        harmless = {key for uses in (self._good if shares else ()) for key in self._clashes(uses)}
        for key in islice((each for each in shares if each not in harmless), _PAIRS):
            cost = 0.1 * len(key[0]), 0.6 * UNEXPLAINED * (1 - shares[key])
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
            good.setdefault((word.site.arc.place, way_of(use.site)), []).append(word)
        tables, sites = [], dict[Hashable, tuple[Site, Site]]()
        key: Hashable
        for uses in self._bad:
            tables.append(table := dict[tuple[Hashable, Requirement], float]())
            for word, use in self._words_in_view(uses):
                sites[key := (word.site.arc.place, way_of(use.site))] = word.site, use.site
                for name in self.editor.features_of(word.site):
                    seen = {self._value(each, name) for each in good.get(key, ())}
                    if (value := self._value(word, name)) not in seen and (seen or word is use):
                        needed = [Requirement(name, e, True) for e in seen if len(seen) == 1]
                        for each in (*needed, Requirement(name, value, False)):
                            table.update(
                                {(key, each): 1} if each.value and " " not in each.value else {}
                            )
        for (key, requirement), share in islice(shares_of(tables).items(), _PAIRS):
            # The more good sentences bear a test out, the less it is an accident.
            cost = 0.6 / (1 + len(good.get(key, ()))), UNEXPLAINED * (1 - share)
            yield from (e.costing(*cost) for e in self.editor.require(*sites[key], requirement))

    def _words(self) -> Iterator[Patch]:
        shares = shares_of(dict.fromkeys(sorted(words), 1.0) for words in self._wrong_words)
        costs = {
            word: UNEXPLAINED * (1 - share) + 0.1 * min(6, self._used[fold(word)])
            for word, share in shares.items()
        }
        for word in sorted(costs, key=costs.__getitem__)[:_WORDS]:
            patches = list(self._entries.with_other_features(word))
            classes = self._classes_of(word)
            for old in classes if self._bad and classes[1:] else ():  # It must stay a word.
                patches += self.editor.reclass(word, old, "")
            yield from (each.costing(self._blame(word), costs[word]) for each in patches)
        wanted = shares_of(
            {(chart.words[index], name): 1 for index, name in chart.missing_classes()}
            for chart in self._charts
        )
        for word, name in islice(wanted, _GAPS):
            network, olds = self._skeleton.networks.get(name), self._classes_of(word)
            if name in olds or not (network.lexical if network else True):
                continue
            cost = UNEXPLAINED * (1 - wanted[word, name]) + 0.1 * min(6, self._used[fold(word)])
            word = self._spelt_for(word, name)
            patches = [] if network else list(self._entries.with_class(word, name))
            patches += (e.costing(0.5 * bool(olds)) for e in self.editor.reclass(word, "", name))
            patches += (e for old in olds for e in self.editor.reclass(word, old, name))
            yield from (each.costing(self._blame(word), cost) for each in patches)

    def _spelt_for(self, word: str, name: str) -> str:
        """A capital that only began a sentence is dropped, unless the class has capitals."""
        others = [e.arc.label for e in self.editor.sites() if e.network.name == name]
        others += (e.word for e in self.version.lexicon.entries() if e.category == name)
        is_first = word.istitle() and all(word not in each.words[1:] for each in self._charts)
        has_capitals = self.version.lexicon.exact_case or any(map(str.istitle, others))
        return word.lower() if is_first and not has_capitals else word
