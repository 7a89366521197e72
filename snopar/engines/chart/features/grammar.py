"""The `Grammar` of rules with features, and its search."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from random import Random

from snopar.engines.chart.features.display import path_text, value_text
from snopar.engines.chart.features.lexicon_words import LexiconWords, ValueReader
from snopar.engines.chart.features.parser import FeatureChart
from snopar.engines.chart.features.rules import FeatureRule, TopRule, backbone
from snopar.engines.chart.features.transitions import Category, Ignored, Transitions
from snopar.engines.chart.features.values import (
    NAME,
    SLASH,
    Features,
    Freezer,
    Term,
    Variable,
    terms_in,
)
from snopar.engines.chart.forest import Branch, Leaf, Phrase
from snopar.engines.chart.grammar import ChartGrammar
from snopar.engines.chart.rules import Rule, Symbol
from snopar.engines.chart.search import ChartSearch
from snopar.lexicon.entries import Feature
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Notation, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Mention, Outline
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.display import listed
from snopar.text.source import Source
from snopar.text.words import fold

# Past this, what was worked out for earlier sentences is dropped, so that memory stays level.
_WORK_KEPT = 1_500_000
_WORDS_DRAWN = 40


class FeatureGrammar(ChartGrammar):
    """A unification grammar. `top` is a rule with the category of a sentence as its one part."""

    def __init__(
        self,
        notation: Notation,
        sources: Sequence[Source],
        problems: list[Diagnostic],
        rules: Sequence[FeatureRule],
        top: TopRule | None,
        read_value: ValueReader,
    ) -> None:
        self.rules, self._top, self._read_value = rules, top, read_value
        self._transitions: Transitions | None = None
        self.backbone = backbone(rules)
        super().__init__(notation, sources, problems, self.backbone, top.labels[0] if top else "")

    @property
    def transitions(self) -> Transitions:
        if self._transitions is None or self._transitions.work > _WORK_KEPT:
            self._transitions = Transitions(self.rules)
        return self._transitions

    @cached_property
    def lexicon_words(self) -> LexiconWords:
        return LexiconWords(self.rules, self._read_value)

    def top(self, start: str) -> TopRule:
        if self._top and start == self.start:
            return self._top
        net = self.nets[start]
        bare = Symbol(start, net.offset, net.offset + len(start), Features({NAME: start}))
        return TopRule(net.source, bare)

    def make_outline(self) -> Outline:
        """A rule's registers are its variables and the features that it returns."""
        registers: dict[tuple[str, str], Mention] = {}
        for rule in self.rules:
            names = [path_text((name,)) for name in rule.left.features.values if name != NAME]
            for name in (*names, *(each.name for part in rule.variables for each in part)):
                if (rule.name, name) not in registers:
                    registers[rule.name, name] = Mention(name, rule.place)
        # A lexicon's word gives its own features to the level that reads it.
        parts = (part for rule in self.rules for part in rule.right if part.features)
        classes = (part.features.values for part in parts if part.label not in self.nets)
        asked = {name: None for names in classes for name in names if name not in (NAME, SLASH)}
        outline = super().make_outline()._replace(features_read=self._features_of_classes())
        return outline._replace(registers_set=tuple(registers.values()), variables=tuple(asked))

    def _features_of_classes(self) -> tuple[Mention, ...]:
        """The features that rules ask of a lexicon's words, by their innermost names."""
        found: dict[str, Mention] = {}
        for rule in self.rules:
            for part in (
                each for each in rule.right if each.features and each.label not in self.nets
            ):
                for term in terms_in(part.features):
                    for name, value in term.values.items() if isinstance(term, Features) else ():
                        if name not in (NAME, SLASH) and not isinstance(value, Features):
                            found.setdefault(name, Mention(name, rule.source.place(part.start)))
        return tuple(found.values())

    def lexicon_warnings(self, lexicon: Lexicon) -> Iterator[Diagnostic]:
        """Warn of bad formulas, and of a feature that rules test but a whole class lacks."""
        yield from self.lexicon_words.unreadable(lexicon)
        classes = {self.class_named(fold(name), name) for name in lexicon.categories}
        names = list(dict.fromkeys(feature.name for feature in lexicon.features))
        for label in filter(None, classes):
            own = [rule.left.features.values for rule in self.rules if rule.name == label]
            settled = {NAME, SLASH, *self.lexicon_words.supplied(label, names)}
            for rule, part in ((r, p) for r in self.rules for p in r.right if p.label == label):
                for name, value in part.features.values.items():
                    if name in settled or not all(name in each for each in own):
                        continue
                    if isinstance(value, Variable) and sum(value in v for v in rule.variables) < 2:
                        continue
                    settled.add(name)
                    message = f"The lexicon's words have no {name}, so any {label} there fits here."
                    advice = "Give them that feature"
                    advice += f", or use their own: {listed(names, most=12)}." if names else "."
                    yield rule.warning(part, re.escape(name), "unknown-feature", message, advice)

    def features_of(self, rule: Rule) -> tuple[Feature, ...] | None:
        values = rule.left.features.values
        if SLASH in values:
            return None
        frozen = {
            name: Freezer({}, keep_names=True).freeze(value, {})
            for name, value in values.items()
            if name != NAME and not isinstance(value, Variable)
        }
        return tuple(
            Feature(
                name,
                "-+"[each]
                if isinstance(each, bool)
                else each
                if isinstance(each, str)
                else value_text(each),
            )
            for name, each in frozen.items()
        )

    def values_in_class(self, category: str) -> list[tuple[str, list[str]]]:
        label, found = self.class_named(fold(category), category), dict[str, dict[str, None]]()
        lefts = [rule.left.features for rule in self.rules if rule.name == label]
        for features in {each: None for left in lefts for each in terms_in(left)}:
            for name, value in features.values.items() if isinstance(features, Features) else ():
                if name != NAME and not isinstance(value, Term):
                    text = "-+"[value] if isinstance(value, bool) else str(value)
                    found.setdefault(name, {})[text] = None
        return [(name, list(values)) for name, values in found.items()]

    def search(self, job: Job) -> Search:
        return FeatureSearch(self, job)

    def sampler(self, lexicon: Lexicon, start: str) -> Callable[[Random, int], str | None]:
        from snopar.engines.chart.features.sampling import Sampler
        from snopar.lexicon.queries import words_by_class

        classes = {
            self.class_named(key, key): words for key, words in words_by_class(lexicon).items()
        }

        def class_words(name: str, random: Random) -> Iterator[tuple[str, Features]]:
            words = classes.get(name, ())
            for word in random.sample(words, min(len(words), _WORDS_DRAWN)):
                for sense in lexicon.senses(word):
                    if self.class_named(sense.key, sense.category) == name:
                        yield from ((word, e) for e in self.lexicon_words.of(name, sense, lexicon))

        return Sampler(self.rules, self.top(start), class_words).attempt


class FeatureSearch(ChartSearch):
    def __init__(self, grammar: FeatureGrammar, job: Job) -> None:
        super().__init__(job, None)
        self.grammar, self.transitions = grammar, grammar.transitions
        self.top = grammar.top(job.start)
        self.ignored: Ignored = {}
        if job.waived:
            from snopar.engines.chart.features.clashes import ignored_by

            self.ignored = ignored_by(job.waived, [self.top, *grammar.rules])
        sentences = self._chart(job).sentences(len(job.words))
        root = Phrase("", 0, len(job.words), max((e.serial for e in sentences), default=0) + 1)
        root.ways += [(item,) for item in sentences]
        self.root = root if sentences else None

    def _chart(self, job: Job, explaining: bool = False) -> FeatureChart:
        backbone = self.grammar.automaton
        with limits.deep_recursion():
            return FeatureChart(
                self.transitions, backbone, job, self._leaves, self.top, self.ignored, explaining
            )

    def _leaves(self, job: Job, start: int) -> list[tuple[Leaf, Category | None]]:
        found: dict[tuple[Category, int], Leaf] = {}
        for leaf in self.grammar.class_leaves(job, start):
            assert leaf.sense
            for features in self.grammar.lexicon_words.of(leaf.label, leaf.sense, job.lexicon):
                category = self.transitions.category(features, {})
                titled = leaf._replace(category=category.title, features=category)
                found.setdefault((category, leaf.end), titled)
        words = self.grammar.word_leaves(job, start)
        return [*((leaf, None) for leaf in words), *((e, e.features) for e in found.values())]

    def parse_of(self, top: Branch | Leaf, recorder: Recorder | None) -> Parse:
        """`top` is the top rule's own node, whose one child is the sentence."""
        assert isinstance(top, Branch)
        sentence = top.parts[0]
        category = sentence.features if isinstance(sentence, Leaf) else sentence.stage.category
        return super().parse_of(sentence, recorder)._replace(meaning=category.meaning)

    def tell(self, tree: Branch | None, recorder: Recorder) -> None:
        from snopar.engines.chart.features.trace_events import FeatureEventBuilder

        builder = FeatureEventBuilder(self.grammar.backbone, self.job.words, recorder)
        if tree:
            builder.tell(tree)
        else:
            builder.tell_clashes(self._chart(self.job.again(), explaining=True))
