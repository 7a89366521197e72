"""One sentence to parse, with everything that an engine may use."""

from collections.abc import Callable, Sequence

from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Condition, Recorder
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.words import Spellings, fold

# Given an unknown word, returns the lexicon to go on with, or raises Stopped.
AskForWord = Callable[[str, "Job"], Lexicon]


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
        self._asked: set[str] = set()

    def again(self, recorder: Recorder | None = None) -> "Job":
        """The same job from the beginning, asking no questions."""
        job = Job(self.words, self.lexicon, self.start, self.known, self.net, self.max_steps)
        job.recorder, job.net_size = recorder, self.net_size
        job.waived, job.on_progress = self.waived, self.on_progress
        return job

    def look_up(self, words: Sequence[str], start: int = 0) -> list[tuple[int, Sense]]:
        """As `Lexicon.matches`, but pausing once for a word that nobody knows."""
        found = self.lexicon.matches(words, start)
        word = words[start]
        if found or self.ask is None or word in self.known or fold(word) in self._asked:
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
            if index >= covered and word not in self.known:
                found.append(word)
        return list(dict.fromkeys(found))
