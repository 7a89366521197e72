"""The `Grammar` of an RTN or of context-free rules, and how its words are looked up."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain

from snopar.engines.chart.automaton import Automaton
from snopar.engines.chart.forest import Branch, Leaf
from snopar.engines.chart.networks import WORD, Net, looks_like_a_name
from snopar.engines.chart.parser import Chart, LeftCornerChart
from snopar.engines.chart.rules import START, Rule, RuleNet
from snopar.engines.chart.search import ChartSearch
from snopar.lexicon.entries import Entry, Feature
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Grammar, Notation, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import as_name, fold

_MANY_NETWORKS = 2_000


class ChartGrammar(Grammar):
    """In an RTN a label is both a name and a word, so it has an arc of each kind."""

    backtracks = True
    has_probabilities = False

    def __init__(
        self,
        notation: Notation,
        sources: Sequence[Source],
        problems: list[Diagnostic],
        nets: Mapping[str, Net],
        start: str,
        labels_are_words: bool = False,
    ) -> None:
        self.nets, self._start, self.labels_are_words = nets, start, labels_are_words
        labels = dict.fromkeys(chain.from_iterable([net.labels() for net in nets.values()]))
        self._names: dict[str, list[str]] = {}  # Networks and classes, by folded name.
        self._words: dict[str, list[str]] = {}  # Labels that are words, by folded word.
        self._abbreviations: dict[str, dict[str, str]] = {}
        for label in labels | dict.fromkeys(nets):
            index = self._words if label.startswith(WORD) else self._names
            index.setdefault(fold(label.removeprefix(WORD)), []).append(label)
        for net in nets.values():
            for word in net.words:
                self._abbreviations.setdefault(fold(word), {}).setdefault(net.name, word)
        spelt = [word for net in nets.values() for word in net.words]
        spelt += [
            label[1:]
            for label in labels
            if label.startswith(WORD) and not (labels_are_words and label[1:] in nets)
        ]
        self._longest = max((word.count(" ") + 1 for word in spelt), default=1)
        super().__init__(notation, sources, problems, spelt)

    @property
    def start(self) -> str:
        return self._start

    def entry_points(self) -> Iterable[str]:
        return self.nets

    def make_outline(self) -> Outline:
        from snopar.engines.chart.outline import make_outline

        return make_outline(self.nets, self.start, self.labels_are_words)

    @cached_property
    def automaton(self) -> Automaton:
        return Automaton(self.nets)

    def search(self, job: Job) -> Search:
        return EarleySearch(self, job)

    def hints(self, job: Job) -> Iterator[str]:
        """A word of the sentence may stand in a rule without its quotes, and so be a name there."""
        classes = set(map(fold, job.lexicon.categories))
        for word in () if self.labels_are_words else job.unknown():
            names = [name for name in self._names.get(fold(word), ()) if name not in self.nets]
            if names and fold(word) not in classes:
                place = next(arc.place for arc in self.outline.arcs() if arc.label == names[0])
                yield (
                    f"{names[0]} has no quotes ({place}), so it is the name of a class there. "
                    f"To make it a word, write '{names[0]}'."
                )

    def entries_for(self, word: str) -> list[Entry]:
        """From the rules that have just this word on their right side, and from abbreviations."""
        found = [Entry(word, name) for name in self._abbreviations.get(fold(word), ())]
        labels = self._words.get(fold(word), ())
        for net in self.nets.values() if labels else ():
            for rule in net.rules if isinstance(net, RuleNet) else ():
                alone = (at for at in rule.follow[START] if at < len(rule.labels))
                if any(
                    rule.labels[at] in labels and len(rule.labels) in rule.follow[at]
                    for at in alone
                ):
                    features = self.features_of(rule)
                    found += [] if features is None else [Entry(word, net.name, "", features)]
        return list(dict.fromkeys(found))

    def features_of(self, rule: Rule) -> tuple[Feature, ...] | None:
        """Those of a rule's left side, as a lexicon writes them. None if it could not."""
        return ()

    def class_named(self, key: str, spelling: str) -> str | None:
        """The grammar's name for a lexicon's class. In a name, _ may stand for a space."""
        names = self._names.get(key) or self._names.get(as_name(key))
        return (spelling if spelling in names else names[0]) if names else None

    def class_leaves(self, job: Job, start: int) -> Iterator[Leaf]:
        """Each sense of the words from a position on whose class the grammar names."""
        for length, sense in job.look_up(job.words, start):
            if name := self.class_named(sense.key, sense.category):
                yield Leaf(name, name, sense.word, start, start + length, sense)

    def word_leaves(self, job: Job, start: int) -> Iterator[Leaf]:
        """The grammar's own words that stand at a position: abbreviated ones, and those on arcs."""
        words, exact = job.words, job.lexicon.exact_case
        for end in range(start + 1, min(len(words), start + self._longest) + 1):
            typed = " ".join(words[start:end])
            for name, word in self._abbreviations.get(fold(typed), {}).items():
                if word == typed or not exact:
                    yield Leaf(name, name, word, start, end)
            if labels := self._words.get(fold(typed)):
                label = WORD + typed if WORD + typed in labels else labels[0]
                if label[1:] == typed or not exact:
                    yield Leaf(label, "", label[1:], start, end)

    def leaves(self, job: Job, start: int) -> list[Leaf]:
        """Every way to read the words from a position on, no two giving the same tree."""
        found: dict[tuple[str, int], Leaf] = {}
        for leaf in (*self.class_leaves(job, start), *self.word_leaves(job, start)):
            if found and not leaf.category:
                found = {
                    key: each
                    for key, each in found.items()
                    if not self._spells(each, leaf.label, leaf.end)
                }
            found.setdefault((leaf.label, leaf.end), leaf)
        return list(found.values())

    def _spells(self, leaf: Leaf, label: str, end: int) -> bool:
        """Whether a class's own network lists this word too."""
        if leaf.end != end or leaf.label not in self.automaton.has_entry:
            return False
        entry = self.automaton[leaf.label]
        return label in entry.labels and (entry.arcs.get(label) or entry.after(label)).final


class EarleySearch(ChartSearch):
    def __init__(self, grammar: ChartGrammar, job: Job) -> None:
        automaton = grammar.automaton
        self._is_large = len(grammar.nets) > _MANY_NETWORKS and not automaton.lookahead.nullable
        chart = (LeftCornerChart if self._is_large else Chart)(automaton, job, grammar.leaves)
        super().__init__(job, chart.root, grammar.has_probabilities)
        self.grammar, self.furthest = grammar, chart.furthest

    def tell(self, tree: Branch | None, recorder: Recorder) -> None:
        from snopar.engines.chart.trace_events import EventBuilder

        grammar, job = self.grammar, self.job
        builder = EventBuilder(grammar.nets, job.words, recorder)
        if tree:
            builder.tell(tree)
        else:
            if self._is_large:  # Labels that share a bit may have let it read on too far.
                self.furthest = Chart(grammar.automaton, job.again(), grammar.leaves).furthest
            chart = Chart(grammar.automaton, job.again(), grammar.leaves, self.furthest)
            builder.tell_failure(chart, self._is_meant)

    def _is_meant(self, label: str) -> bool:
        """An RTN's label is both a class and a word. Whether to call it this one of them."""
        name, nets = label.removeprefix(WORD), self.grammar.nets
        if not self.grammar.labels_are_words:
            return True
        is_class = fold(name) in map(fold, self.job.lexicon.categories) or looks_like_a_name(
            name, nets
        )
        return is_class != label.startswith(WORD)
