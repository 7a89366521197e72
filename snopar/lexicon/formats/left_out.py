"""Counting whatever a reader leaves out, so that each reason takes one line."""

from collections import Counter

from snopar.lexicon.word_list import PASSED_OVER
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.display import counted, listed, shorten
from snopar.text.source import Source

MOST_READINGS = 24
NO_CLASS = "with no class"
NO_WORD = "with no word"
NO_MAIN_ENTRY = "whose main entry is missing or has no class"
MORE_READINGS = f"the readings after the first {MOST_READINGS}"
UNCLEAR_INFLECTION = "the number, tense and the like of inflected forms with an unclear label"
CIRCUMFIX = "the link between the two halves of a circumfix"
_PARTS = (MORE_READINGS, UNCLEAR_INFLECTION, CIRCUMFIX)  # Here the rest of the record is read.
_ADVICE = {
    CIRCUMFIX: "List each half as an affix, and let the grammar ask for both.",
    UNCLEAR_INFLECTION: "They agree with anything. Give each a label such as Plural or Past.",
    NO_CLASS: "To use one, give it a class (a part of speech).",
    NO_MAIN_ENTRY: "Check the entry that each one points to.",
}
_NAMED = 3


class LeftOut:
    def __init__(self, source: Source, record: str) -> None:
        """`record` is the format's own name for one, such as `row`."""
        self._source, self._record = source, record
        self._found: dict[str, list[tuple[int, str]]] = {}
        self.advice = dict(_ADVICE)
        # What is no use to a parser, such as examples, by a noun that takes -s. It is no fault.
        self.passed_over: Counter[str] = Counter()

    def add(self, reason: str, line: int, word: str = "") -> None:
        self._found.setdefault(reason, []).append((line, word))

    def warnings(self) -> list[Diagnostic]:
        """The problems, after a count of all that was passed over."""
        counts = listed(
            (counted(n, kind) for kind, n in self.passed_over.most_common() if n), most=20
        )
        said = Diagnostic(Place(self._source.name, 0), "warning", PASSED_OVER, counts)
        return [said] * bool(counts) + self.problems()

    def problems(self) -> list[Diagnostic]:
        """One for each reason, at the first such record."""
        warnings = []
        for reason, found in self._found.items():
            words = listed((shorten(word, 24) for _, word in found if word), most=_NAMED + 1)
            message = f"Left out {counted(len(found), self._record)} {reason}"
            if reason in _PARTS:
                message = f"Left out {reason}, in {counted(len(found), self._record)}"
            message += f": {words}." if words else "."
            place, advice = Place(self._source.name, min(found)[0]), self.advice.get(reason, "")
            warnings.append(Diagnostic(place, "warning", "left-out", message, advice))
        return warnings
