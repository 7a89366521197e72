"""An ATN whose file lists its own words, as the notations of the Lisp textbooks do."""

from collections.abc import Iterable, Mapping, Sequence

from snopar.engines.atn.arcs import StateDefinition
from snopar.engines.atn.grammar import AtnGrammar
from snopar.lexicon.entries import Entry
from snopar.lexicon.model import WordList
from snopar.parsing.grammar import Grammar, Notation
from snopar.parsing.outline import Mention
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source


class AtnWithWords(AtnGrammar):
    """Its entries come before those of any lexicon, and its results are printed as Lisp would."""

    def __init__(
        self,
        notation: Notation,
        entries: Mapping[Source, Sequence[Entry]],
        problems: Iterable[Diagnostic],
        states: Mapping[str, StateDefinition],
        start: str,
        words: Iterable[str] = (),
        registers_set: Iterable[Mention] = (),
        registers_read: Iterable[Mention] = (),
    ) -> None:
        super().__init__(
            notation,
            list(entries),
            problems,
            states,
            start,
            words,
            registers_set=registers_set,
            registers_read=registers_read,
            shows_nil=True,
        )
        self.word_lists = tuple(WordList(*each) for each in entries.items() if each[1])

    def python(self) -> str:
        """Refuse to compile, since a module would lack the grammar's own words."""
        return Grammar.python(self)
