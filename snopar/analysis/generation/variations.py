"""Random sentences as variations on a grammar's own examples.

A random walk through a broad grammar takes its rare arcs as often as its common ones, and gives
nothing that a person would say.
"""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from random import Random

from snopar.analysis.generation.preferences import Preferences
from snopar.analysis.testing.suites import Case, read_suite
from snopar.lexicon.entries import Sense
from snopar.parsing.events import WordRead
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.text.source import read_source
from snopar.workspace.library import SUITE_EXTENSION, find_bundled
from snopar.workspace.session import Session

_WORDS_COMPARED, _SWAPS_TRIED = 150, 3


def example_cases(session: Session) -> list[Case]:
    """Those of the suites that are named after the grammar's files."""
    found: list[Case] = []
    for document in session.grammars:
        name = Path(document.name).with_suffix(SUITE_EXTENSION).name
        path = (
            find_bundled(name, "suite") if document.bundled else document.save_path.with_name(name)
        )
        with suppress(SnoparError):
            found += read_suite(read_source(path)).cases if path and os.path.isfile(path) else ()
    return found


class Variations:
    """Each noun, verb and so on is changed for the most similar of some preferred words."""

    def __init__(
        self, examples: Sequence[str], words: Preferences, parse: Callable[[str], Outcome]
    ) -> None:
        self._examples, self._words, self._parse = examples, words, parse

    def attempt(self, random: Random, most_words: int) -> str | None:
        example = random.choice(self._examples)
        if len(example.split()) > most_words or not (outcome := self._parse(example)).ok:
            return None
        words, senses = [outcome.words[0], *outcome.job.typed[1:]], _senses(outcome)
        commas = ["," * ("," in each) for each in outcome.job.marks[1:]]

        def joined(parts: Sequence[str]) -> str:
            return " ".join(map("".join, zip(parts, commas, strict=False)))

        for index, sense in senses.items():
            if "".join(words[index + 1 : index + 2]).startswith("'"):
                continue  # The form of a clitic depends on its host.
            for word in self._stand_ins(sense, outcome, random):
                changed = self._parse(joined([*words[:index], word, *words[index + 1 :]]))
                # It must be read in the same way, and not as some other construction.
                if changed.ok and _classes(_senses(changed)) == _classes(senses):
                    words[index] = word
                    break
            else:
                if self._words.is_named_in(sense.key) and sense.word not in self._words.of_class(
                    sense.key
                ):
                    return None
        return joined(words)

    def _stand_ins(self, old: Sense, outcome: Outcome, random: Random) -> list[str]:
        def likeness(word: str) -> float:
            senses = (e for e in outcome.job.lexicon.senses(word) if e.key == old.key)
            return max((-len({*each.features} ^ {*old.features}) for each in senses), default=-99)

        if not self._words.is_open(old.key):
            return []
        words = self._words.of_class(old.key)
        some = random.sample(words, min(len(words), _WORDS_COMPARED))
        is_named = self._words.is_named_in(old.key)
        alike = (e for e in some if " " not in e and (is_named or likeness(e) >= -1))
        return sorted(alike, key=likeness, reverse=True)[:_SWAPS_TRIED]


def _senses(outcome: Outcome) -> dict[int, Sense]:
    """By position, for the words that stand alone."""
    read = outcome.record().history(WordRead)
    return {e.position - 1: e.value for e in read if e.value and " " not in e.value.word}


def _classes(senses: dict[int, Sense]) -> list[tuple[int, str]]:
    return [(index, sense.key) for index, sense in senses.items()]
