"""A random walk through viable prefixes, asking the parser itself what may come next.

The record of a parse that meets an unknown word lists all that the grammar wanted there. So
tests, agreement and held constituents are respected without our knowing what they are.
"""

from collections.abc import Callable, Sequence
from random import Random

from snopar.analysis.generation.enumeration import UNKNOWN_WORD
from snopar.parsing.events import ClassMissing, Recorder, WordMissing
from snopar.parsing.outcome import Outcome

_WRONG_GUESSES = 12
_FEW_BEGINNINGS = 16
_LARGE_CLASS = 60


class _Prefix:
    def __init__(self, words: tuple[str, ...], complete: bool, choices: list[Sequence[str]]):
        self.words = words
        self.fresh = complete  # It is a sentence, and has not been given out.
        self.choices = choices  # The words of each class that may come next.
        self.longer: dict[str, _Prefix] = {}

    @property
    def is_spent(self) -> bool:
        return not self.fresh and not self.choices


class Prefixes:
    """What is learnt about each beginning is kept, so a small language is listed whole."""

    def __init__(
        self,
        parse: Callable[[str, Recorder | None], Outcome],
        words_of_class: Callable[[str], Sequence[str]],
        any_words: Sequence[str],
    ) -> None:
        self.parse, self.words_of_class, self.any_words = parse, words_of_class, any_words
        self._root = self._explore(())
        self._is_broad = len(self._root.choices) > _FEW_BEGINNINGS

    def _explore(self, words: tuple[str, ...]) -> _Prefix:
        complete = bool(words) and self.parse(" ".join(words), None).ok
        recorder = Recorder(summary=True, furthest_only=True)
        outcome = self.parse(" ".join([*words, UNKNOWN_WORD]), recorder)
        end, record = len(outcome.words) - 1, outcome.record()
        misses = [miss for miss in record.misses if miss.position >= end]
        wanted = dict.fromkeys((type(miss), miss.name) for miss in misses if miss.position == end)
        choices = [self.words_of_class(name) for kind, name in wanted if kind is ClassMissing]
        choices += [[name] for kind, name in wanted if kind is WordMissing]
        takes_anything = outcome.ok or any(miss.position > end for miss in misses)
        if takes_anything or (not any(choices) and (not words or (misses and not complete))):
            choices.append(self.any_words)
        return _Prefix(words, complete, [each for each in choices if each])

    def attempt(self, random: Random, most_words: int) -> str | None:
        aim = random.randint(min(2, most_words), most_words)
        prefix, best = self._root, None
        while not (best and len(best.words) >= aim):
            longer = self._extend(prefix, random, most_words)
            if longer is None:
                break
            prefix = longer
            best = longer if longer.fresh else best
        if best:
            best.fresh = False
        return " ".join(best.words) if best else None

    def _choose(self, choices: Sequence[Sequence[str]], random: Random) -> int:
        """A broad grammar has many rare turns, and a walk that takes them seldom ends."""
        if not self._is_broad:
            return random.randrange(len(choices))
        weights = [min(len(words), _LARGE_CLASS) for words in choices]
        return random.choices(range(len(choices)), weights)[0]

    def _extend(self, prefix: _Prefix, random: Random, most_words: int) -> _Prefix | None:
        for _ in range(_WRONG_GUESSES if len(prefix.words) < most_words else 0):
            if not prefix.choices:
                break
            index = self._choose(prefix.choices, random)
            word = random.choice(choice := prefix.choices[index])
            if word not in prefix.longer:
                prefix.longer[word] = self._explore((*prefix.words, *word.split()))
            longer = prefix.longer[word]
            if not longer.is_spent and len(longer.words) <= most_words:
                return longer
            if longer.is_spent and len(choice) < 100:
                rest = [each for each in choice if each != word]
                prefix.choices[index : index + 1] = [rest] if rest else []
        return None
