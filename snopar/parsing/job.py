"""One sentence to parse, with everything that an engine may use."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from snopar.lexicon.affixes import Split
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.lexicon.tokens import Tokens, tokenizer
from snopar.parsing.events import Condition, Recorder
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.words import Spellings, fold

if TYPE_CHECKING:
    from snopar.parsing.constituents import Constituent, Trait

# Given an unknown word, returns the lexicon to go on with, or raises Stopped.
AskForWord = Callable[[str, "Job"], Lexicon]


class Choice(NamedTuple):
    """Which of the parses the user has kept: by what they have and lack, then by their numbers."""

    required: "tuple[Constituent, ...]" = ()
    excluded: "frozenset[Trait]" = frozenset()
    only: tuple[int, ...] | None = None


NO_CHOICE = Choice()


class Job:
    """With no recorder, an engine builds no events. `lexicon` changes if a word is added."""

    def __init__(
        self,
        words: tuple[str, ...],
        lexicon: Lexicon,
        start: str,
        known: Spellings,
        net: SemanticNet,
        max_steps: int = limits.STEPS,
        recorder: Recorder | None = None,
        ask: AskForWord | None = None,
    ) -> None:
        self.words, self.lexicon, self.start, self.known = words, lexicon, start, known
        self.max_steps, self.recorder, self.ask = max_steps, recorder, ask
        # The parse sees the network as it was at this size, whatever is added later.
        self.net, self.net_size = net, len(net)
        # Conditions to let through as if true, to learn by experiment why a sentence fails.
        self.waived: frozenset[Condition] = frozenset()
        # Told the steps so far every `limits.STEPS_BETWEEN_REPORTS`, if anyone is waiting.
        self.on_progress: Callable[[int], None] | None = None
        # The line that the words came from, and its tokens once anyone has needed them.
        self.sentence = ""
        # The constituents that were asked for, as ranges of the characters of `sentence`.
        self.brackets: tuple[Constituent, ...] = ()
        self.choice = NO_CHOICE
        self._tokens: Tokens | None = None
        self._marks: tuple[str, ...] | None = None  # For words other than those typed.
        self._asked: set[str] = set()

    def again(self, recorder: Recorder | None = None) -> "Job":
        """The same job from the beginning, asking no questions."""
        job = Job(self.words, self.lexicon, self.start, self.known, self.net, self.max_steps)
        job.recorder, job.net_size = recorder, self.net_size
        job.waived, job.on_progress = self.waived, self.on_progress
        job.sentence, job._tokens, job._asked = self.sentence, self._tokens, self._asked
        job._marks, job.brackets, job.choice = self._marks, self.brackets, self.choice
        return job

    @property
    def is_constrained(self) -> bool:
        return bool(self.brackets) or self.choice is not NO_CHOICE

    def unconstrained(self, recorder: Recorder | None = None) -> "Job":
        """The same job from the beginning, for all of the sentence's parses."""
        job = self.again(recorder)
        job.brackets, job.choice = (), NO_CHOICE
        return job

    def reworded(self, words: Sequence[str]) -> "Job":
        """The same job with a word changed, added, dropped or moved, and its punctuation kept."""
        job, marks = self.unconstrained(), list(self.marks)
        same = [old == new for old, new in zip(self.words, words, strict=False)]
        at = [*same, False].index(False)
        extra = len(words) - len(self.words)
        if extra < 0:
            marks[at : at + 1 - extra] = [max(marks[at : at + 1 - extra], key=len)]
        marks[at:at] = [""] * extra
        job.words, job._marks = tuple(words), tuple(marks)
        return job

    def part(self, start: int, end: int, recorder: Recorder | None = None) -> "Job":
        """A job for only some of the words."""
        job = self.unconstrained(recorder)
        job.words, job._marks = self.words[start:end], self.marks[start : end + 1]
        return job

    @property
    def punctuated(self) -> str:
        """The words, with the commas and the like that stood between them."""
        between = ("".join(m for m in each if m in ",;") for each in self.marks[1:-1])
        return " ".join(map("".join, zip_longest(self.words, between, fillvalue="")))

    @property
    def tokens(self) -> Tokens:
        if self._tokens is None:
            self._tokens = tokenizer(self.lexicon, self.known).read(self.sentence)
        return self._tokens

    @tokens.setter
    def tokens(self, tokens: Tokens) -> None:
        self._tokens = tokens

    def grouped(self, words: Sequence[str] | None = None) -> list[Split]:
        """These words, or the job's own, as the pieces of the words that were typed."""
        words = self.words if words is None else words
        return self.tokens.grouped(words) or [Split((word,)) for word in words]

    @property
    def typed(self) -> tuple[str, ...]:
        """Each of `words` as the user spelt it."""
        pairs = zip(self.tokens.words, self.tokens.grouped(self.words) or (), strict=False)
        typed = tuple(
            text
            for token, split in pairs
            for text in (split.typed or split.pieces if split.joints else (token.typed,))
        )
        return typed or self.words

    @property
    def marks(self) -> tuple[str, ...]:
        """The punctuation that was dropped before each of `words`, and after the last."""
        if self._marks:
            return self._marks
        splits, dropped = self.tokens.grouped(self.words), self.tokens.marks
        if splits is None:
            return ("",) * (len(self.words) + 1)
        inside = ((mark, *[""] * len(s.joints)) for mark, s in zip(dropped, splits, strict=False))
        return (*(mark for marks in inside for mark in marks), dropped[-1])

    def splits_around_stems(self, word: str) -> list[Split]:
        """How an unknown word could be known affixes and an unknown stem, the likeliest first."""
        return tokenizer(self.lexicon, self.known).splitter.around_stems(word)

    def with_split(self, word: str, split: Split) -> "Job":
        """The same job, with these pieces in the place of a word."""
        job = self.again()
        job.words = tuple(p for w in self.words for p in (split.pieces if w == word else (w,)))
        return job

    def guessed(self) -> list[str]:
        """The words that no file lists, but whose class has been guessed."""
        senses = ((word, self.lexicon.senses(word)) for word in dict.fromkeys(self.words))
        return [word for word, found in senses if found and found[0].guessed]

    def look_up(self, words: Sequence[str], start: int = 0) -> list[tuple[int, Sense]]:
        """As `Lexicon.matches`, but pausing once for a word that nobody knows."""
        found = self.lexicon.matches(words, start)
        word = words[start]
        if found or self.ask is None or self._spells(word) or fold(word) in self._asked:
            return found
        self._asked.add(fold(word))
        if word in self.words and word not in self.unknown():
            return found  # It is part of a headword of several words.
        self.lexicon = self.ask(word, self)
        return self.lexicon.matches(words, start)

    def unknown(self) -> list[str]:
        """The words of the sentence that neither the lexicon nor the grammar has."""
        found, covered = [], 0
        for index, word in enumerate(self.words):
            if matches := self.lexicon.matches(self.words, index):
                covered = max(covered, index + matches[0][0])
            is_node = self.net.node_named(word, self.net_size)
            if index >= covered and not self._spells(word) and not is_node:
                found.append(word)
        return list(dict.fromkeys(found))

    def _spells(self, word: str) -> bool:
        return self.known.get(word, self.lexicon.exact_case) is not None
