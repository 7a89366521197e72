"""Counting the records that a reader cannot use, so that each reason takes one line."""

from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.display import counted, listed, shorten
from snopar.text.source import Source

NO_CLASS = "with no class"
NO_WORD = "with no word"
NO_MAIN_ENTRY = "whose main entry is missing or has no class"
_ADVICE = {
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

    def add(self, reason: str, line: int, word: str = "") -> None:
        self._found.setdefault(reason, []).append((line, word))

    def warnings(self) -> list[Diagnostic]:
        """One for each reason, at the first such record."""
        warnings = []
        for reason, found in self._found.items():
            words = listed((shorten(word, 24) for _, word in found if word), most=_NAMED + 1)
            message = f"Left out {counted(len(found), self._record)} {reason}"
            message += f": {words}." if words else "."
            place, advice = Place(self._source.name, min(found)[0]), self.advice.get(reason, "")
            warnings.append(Diagnostic(place, "warning", "left-out", message, advice))
        return warnings
