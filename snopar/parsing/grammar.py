"""What every notation's grammar offers. Nothing above this layer asks which notation it has."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from snopar.lexicon.entries import Entry
from snopar.lexicon.model import Lexicon, WordList
from snopar.parsing.events import Record
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.parsing.parse import Parse as Parse
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Diagnostic, SnoparError, errors_in
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings

if TYPE_CHECKING:
    from random import Random

    from pygments.lexer import Lexer

    from snopar.parsing.comparisons import Comparison
    from snopar.parsing.constituents import Constituent
    from snopar.parsing.forest import Forest


class Notation(Protocol):
    """A notation's `__init__` stays light: it imports its reader only inside these functions."""

    NAME: str
    TITLE: str
    EXTENSIONS: tuple[str, ...]
    COMMENT: str  # A regular expression.

    def recognise(self, source: Source) -> bool:
        """Whether the content is plainly in this notation, even if it has slips."""

    def read(self, sources: Sequence[Source]) -> "Grammar":
        """Read and combine files. Problems become diagnostics; this never raises for them."""

    def new_lexer(self) -> "Lexer": ...

    def help_topics(self) -> dict[str, str]:
        """The text of `:help NAME` for the notation and each of its functions, with examples."""


class Table(NamedTuple):
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


class Search:
    """The parses of one sentence. A chart overrides `count` to avoid listing them."""

    def __init__(self, job: Job, run: Callable[[Job], Iterator[Parse]]) -> None:
        self.job, self._run = job, run

    def parses(self) -> Iterator[Parse]:
        """Lazily, and with the job's recorder standing at each parse as it is given."""
        return self._run(self.job)

    def count(self) -> int | float:
        """How many parses there are; `math.inf` if there is no end to them."""
        return sum(1 for _ in self._run(self.job.again()))

    def forest(self, brackets: Sequence["Constituent"] = ()) -> "Forest[Any] | None":
        """All the parses as a packed forest, or None if they can only be listed.

        It must mark every constituent that could satisfy one of `brackets`. With none given, the
        calls and the words' classes are enough. The job's recorder is told nothing.
        """
        return None

    def plain_states(self) -> int | None:
        """How many states plain depth-first search enters before its verdict, if that is known."""
        return None


class Grammar(ABC):
    """Source text and what was read from it. It parses only if `errors` is empty."""

    backtracks = False  # Whether a sentence can have more than one parse.
    splits_words = False  # Whether it may cut a word into pieces before looking them up.
    example = ""  # A sentence to try, if the notation has its own way to give one.
    explains = True  # Whether its search can keep a record.

    def __init__(
        self,
        notation: Notation,
        sources: Sequence[Source],
        diagnostics: Iterable[Diagnostic],
        words: Iterable[str] = (),
    ) -> None:
        self.notation, self.sources = notation, tuple(sources)
        order = {source.name: index for index, source in enumerate(sources)}
        guesses = [
            each for source in sources for each in source.encoding_warnings(notation.COMMENT)
        ]
        self.diagnostics = sorted(
            dict.fromkeys([*diagnostics, *guesses]),
            key=lambda each: (order.get(each.place.file, 0), each.place),
        )
        self.errors = errors_in(self.diagnostics)
        # The words that the grammar itself spells out, which need no entry.
        self.words = Spellings(part for word in words for part in word.split())
        self.word_lists: tuple[WordList, ...] = ()  # Entries written inside the grammar.

    @cached_property
    def outline(self) -> Outline:
        """Available even when there are errors, for as much as could be read."""
        return self.make_outline()

    @abstractmethod
    def make_outline(self) -> Outline: ...

    @property
    @abstractmethod
    def start(self) -> str:
        """The network that parses a sentence unless another is chosen."""

    @abstractmethod
    def entry_points(self) -> Iterable[str]:
        """The names that a parse can start from."""

    @abstractmethod
    def search(self, job: Job) -> Search: ...

    def start_named(self, name: str | None) -> str:
        """A start network in the grammar's own spelling."""
        if not name:
            return self.start
        names = Spellings(self.entry_points())
        if found := names.get(name):
            return found
        some = ", ".join(network.name for network in self.outline.networks[:12])
        advice = did_you_mean(nearest(name, names), f"Choose one such as {some}.")
        raise SnoparError(f"The grammar has no network {name}. {advice}")

    def source_named(self, name: str) -> Source | None:
        return next((source for source in self.sources if source.name == name), None)

    def register_table(self, record: Record) -> Table | None:
        """The notation's own way of tabulating registers, if it has one."""
        return None

    def hints(self, job: Job) -> Iterable[str]:
        """What only this notation can say about a sentence that failed."""
        return ()

    def sampler(self, lexicon: Lexicon, start: str) -> "Callable[[Random, int], str | None] | None":
        """Its own way to try for a random sentence of at most so many words, if it has one."""
        return None

    def search_warnings(self) -> Iterable[Diagnostic]:
        """The lines that keep the engine from sharing its work."""
        return ()

    def lexicon_warnings(self, lexicon: Lexicon) -> Iterable[Diagnostic]:
        """What only this notation can see to be amiss between it and a lexicon."""
        return ()

    def comparisons(self) -> "Iterable[Comparison]":
        """The constants that it compares with the features of words."""
        return ()

    def values_in_class(self, category: str) -> list[tuple[str, list[str]]]:
        """The features that the grammar's own words of a class have, each with its values."""
        return []

    def entries_for(self, word: str) -> list[Entry]:
        """A word that the grammar itself spells out, as a lexicon would list it."""
        return []

    def declare(self, line: str, net: SemanticNet) -> str | None:
        """Act on a typed line such as #NOW and give the reply, or None if it is only a comment."""
        return None

    def tidy_line(self, typed: str) -> str:
        """A line typed in FIXUP, as it should stand in the file."""
        return typed

    def python(self) -> str:
        """The source of a Python module that parses as this grammar does."""
        raise SnoparError(
            f"{self.notation.TITLE} grammars are not compiled. Parse with this one as it is."
        )
