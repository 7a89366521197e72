"""The public API: a few small objects in front of the library."""

import warnings
from collections.abc import Iterable, Iterator
from os import PathLike, fspath
from typing import Any, NamedTuple

from snopar.lexicon import model
from snopar.lexicon.formats import read_word_list
from snopar.parsing import grammar as base
from snopar.parsing.glosses import gloss_line
from snopar.parsing.outcome import Outcome
from snopar.parsing.sentences import parse_sentence
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.structures import Tree, show
from snopar.workspace.dictionaries import with_supplements
from snopar.workspace.document import Document
from snopar.workspace.loading import open_file
from snopar.workspace.session import Session

__all__ = ["SnoparError", "Tree"]


class Lexicon:
    """Words and their senses, from `load_lexicon` or `read_lexicon`. `word in lexicon` works."""

    def __init__(self, lexicon: model.Lexicon) -> None:
        self._lexicon = lexicon
        self._joined: dict[tuple[model.WordList, ...], model.Lexicon] = {}

    def __contains__(self, word: str) -> bool:
        return bool(self._lexicon.senses(word))

    def __iter__(self) -> Iterator[str]:
        return iter(self._lexicon.headwords)

    def __len__(self) -> int:
        return len(self._lexicon.headwords)


class Grammar:
    """A grammar with its lexicon and semantic network, from `load_grammar` or `read_grammar`."""

    def __init__(self, session: Session) -> None:
        self._session = session

    @property
    def notation(self) -> str:
        """The notation's name, as `--notation` takes it."""
        return self._session.grammar.notation.NAME


class Failure(NamedTuple):
    """Where a sentence stopped. `word` is None if the grammar wanted more words."""

    position: int
    word: str | None
    expected: tuple[str, ...]
    state: str
    file: str
    line: int


class Result:
    """What came of parsing a sentence. Get one from `parse`."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self.sentence: str = outcome.sentence
        self.ok: bool = outcome.ok
        self.structure: str | None = outcome.first.text if outcome.first else None
        self.error: str | None = str(outcome.fault) if outcome.fault else None

    def __repr__(self) -> str:
        return f"<Result {self.sentence!r}: {self.structure or self.error or 'did not parse'}>"

    def parses(self) -> Iterator[str]:
        """Every structure in bracket form, each found only when it is asked for."""
        yield from (found.text for found in self._finished().every_parse())

    def count(self) -> int | float:
        """How many parses there are, or `math.inf`."""
        return self._finished().count()

    def _finished(self) -> Outcome:
        """A search that was stopped has not shown that there is no parse."""
        if self._outcome.fault and self.sentence.strip():
            raise self._outcome.fault
        return self._outcome

    @property
    def tree(self) -> Tree | None:
        """The first parse as a `label` and `children`, each of them a tree or a word."""
        return self._outcome.first.tree() if self._outcome.first else None

    def to_nltk(self) -> Any:
        """The same as an `nltk.Tree`, or None."""
        try:
            import nltk
        except ImportError:
            raise SnoparError("This needs NLTK. Install it with: pip install nltk") from None

        def converted(node: Tree | str) -> Any:
            if isinstance(node, str):
                return node
            return nltk.Tree(node.label, [converted(child) for child in node.children])

        with limits.deep_recursion():
            return converted(tree) if (tree := self.tree) else None

    @property
    def trace(self) -> list[tuple[str, str, str]]:
        """The state, complement string and build structure of each block of the trace."""
        return [(e.name, show(e.rest), show(e.value)) for e in self._outcome.record().path]

    @property
    def path(self) -> list[str]:
        return [event.name for event in self._outcome.record().path]

    @property
    def gloss(self) -> str | None:
        return gloss_line(self._outcome)

    @property
    def unknown(self) -> list[str]:
        return self._outcome.job.unknown()

    @property
    def failure(self) -> Failure | None:
        found = self._outcome.failure
        if found is None:
            return None
        expected = tuple(found.expected)
        return Failure(found.position, found.word, expected, found.state, *found.place[:2])


def load_grammar(
    file: str | PathLike[str],
    *more: str | PathLike[str],
    notation: str | None = None,
    encoding: str | None = None,
    exact_case: bool = False,
) -> Grammar:
    """Read and combine grammar files, by path or bundled name, with the lexicon they name."""
    session = Session(notation, encoding, exact_case)
    session.open(grammars=[_file_name(each, "grammar") for each in (file, *more)])
    return _grammar_of(session)


def read_grammar(text: str, *, notation: str | None = None, exact_case: bool = False) -> Grammar:
    """Read a grammar from a string, with the lexicon that it names."""
    from snopar.workspace.texts import open_text

    session = Session(notation, None, exact_case)
    session.use(session.completed([open_text(text, "grammar", "<grammar>", notation)]))
    return _grammar_of(session)


def _file_name(file: str | PathLike[str], kind: str) -> str:
    if not isinstance(file, str | PathLike) or "\n" in str(file):
        raise SnoparError(f"load_{kind} takes the name of a file. For the text, use read_{kind}.")
    return fspath(file)


def _grammar_of(session: Session) -> Grammar:
    session.require_grammar()
    _warn(session.notices())
    return Grammar(session)


def load_lexicon(
    file: str | PathLike[str],
    *more: str | PathLike[str],
    encoding: str | None = None,
    exact_case: bool = False,
) -> Lexicon:
    """Read and combine lexicon files. A bad entry gives a warning; the others load."""
    documents = [
        open_file(_file_name(each, "lexicon"), "lexicon", encoding) for each in (file, *more)
    ]
    return _lexicon_of(with_supplements(documents), exact_case)


def read_lexicon(text: str, *, exact_case: bool = False) -> Lexicon:
    """Read a lexicon from a string, in any of the formats that are text."""
    from snopar.workspace.texts import open_text

    return _lexicon_of([open_text(text, "lexicon", "<lexicon>")], exact_case)


def _lexicon_of(documents: Iterable[Document], exact_case: bool) -> Lexicon:
    word_lists = [read_word_list(document.source) for document in documents]
    for word_list in word_lists:
        word_list.exact_case |= exact_case
    lexicon = model.Lexicon(word_lists)
    _warn(lexicon.diagnostics)
    return Lexicon(lexicon)


def parse(
    sentence: str | Iterable[str],
    grammar: Grammar,
    lexicon: Lexicon | None = None,
    *,
    start: str | None = None,
    max_steps: int = limits.STEPS,
    brackets: bool = False,
) -> Result:
    """Parse a string or a list of words, with the grammar's own lexicon unless given another.

    With `brackets`, only the parses that have the sentence's [bracketed phrases] are found.
    """
    if not isinstance(sentence, str):
        sentence = _joined(sentence)
    if not isinstance(grammar, Grammar):
        raise _not_ours("grammar", grammar)
    if lexicon is not None and not isinstance(lexicon, Lexicon):
        raise _not_ours("lexicon", lexicon)
    if start is not None and not isinstance(start, str):
        raise SnoparError('start is the name of a network or state, as in start="NP".')
    if not isinstance(max_steps, int | float):
        raise SnoparError("max_steps is a number, as in max_steps=10_000.")
    session = grammar._session
    words = session.lexicon if lexicon is None else with_own_words(session.grammar, lexicon)
    return Result(
        parse_sentence(
            sentence,
            session.grammar,
            words,
            start=start,
            net=session.net,
            max_steps=max_steps,
            brackets=brackets,
        )
    )


def _joined(sentence: Iterable[str]) -> str:
    try:
        return " ".join(sentence)
    except TypeError:
        raise SnoparError(
            "The sentence comes first, as a string or a list of strings: "
            'parse("dogs sleep", grammar).'
        ) from None


def _not_ours(kind: str, given: object) -> SnoparError:
    return SnoparError(
        f"The {kind} must come from snopar.load_{kind}(file) or snopar.read_{kind}(text), "
        f"and this is of type {type(given).__name__}."
        + " Give read_grammar the text that NLTK was given."
        * hasattr(given, "productions")
    )


def with_own_words(grammar: base.Grammar, lexicon: Lexicon | None) -> model.Lexicon:
    """A lexicon together with any entries that are written inside the grammar."""
    own = tuple(grammar.word_lists)
    if lexicon is None:
        return model.Lexicon(own)
    if not own:
        return lexicon._lexicon
    # A lexicon keeps what it has worked out, so the same one should serve every sentence.
    if own not in lexicon._joined:
        lexicon._joined[own] = model.Lexicon([*own, *lexicon._lexicon.files])
    return lexicon._joined[own]


def _warn(diagnostics: Iterable[Diagnostic]) -> None:
    for diagnostic in diagnostics:
        warnings.warn(str(diagnostic), stacklevel=4)
