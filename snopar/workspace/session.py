"""The loaded files and the settings of a parse. The shell and the batch commands both use one."""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from snopar.lexicon.entries import Entry
from snopar.lexicon.formats import (
    format_of,
    keeps_encoding,
    read_with_addition,
    read_word_list,
    writer_of,
)
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.tokens import Tokenizer, tokenizer
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.parsing.repairs import runnable
from snopar.parsing.sentences import parse_sentence
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, GrammarError, Place, SnoparError
from snopar.text.encodings import can_hold, checked_encoding
from snopar.text.source import Source
from snopar.text.words import Spellings, best_spellings, fold
from snopar.workspace.companions import companion_lexicons, empty_lexicon
from snopar.workspace.dictionaries import supplement_path, understood, with_supplements
from snopar.workspace.document import Document
from snopar.workspace.includes import main_files, with_included
from snopar.workspace.library import DEFAULT_GRAMMAR
from snopar.workspace.loading import open_file, read_grammar

if TYPE_CHECKING:
    from snopar.workspace.models import ModelFile

_NO_TRACE = r"(?im)^(?:\*|;+|#) *trace: *off *$"


class Session:
    """After changing a document, call `refresh` to read it again."""

    written: Grammar  # The grammar as it stands in its files.
    grammar: Grammar  # The same, repaired in memory if every error has a repair.

    def __init__(
        self, notation: str | None = None, encoding: str | None = None, exact_case: bool = False
    ) -> None:
        self.notation, self.exact_case = notation, exact_case
        self.encoding = checked_encoding(encoding) if encoding else None
        self.grammars: list[Document] = []
        self.lexicons: list[Document] = []
        self.lexicon = Lexicon()
        self.start: str | None = None
        self.max_steps = limits.STEPS
        self.net = SemanticNet()
        self.model: ModelFile | None = None  # In which meanings are true or false.
        self.chosen_alone = False  # Whether the user's lexicons were named with no grammar.
        self._chosen: list[Document] = []
        self.loading_problems: list[Diagnostic] = []
        self._word_lists: dict[Source, WordList] = {}

    @property
    def documents(self) -> list[Document]:
        return [*self.grammars, *self.lexicons]

    @property
    def unsaved(self) -> list[Document]:
        return [document for document in self.documents if document.unsaved]

    def open(
        self, files: Sequence[str] = (), grammars: Sequence[str] = (), lexicons: Sequence[str] = ()
    ) -> None:
        """Begin with these files, or with the default grammar if none is a grammar."""
        files = self.take_model(files)
        documents = [open_file(name, "grammar", self.encoding) for name in grammars]
        documents += [open_file(name, None, self.encoding, bool(self.notation)) for name in files]
        documents += [open_file(name, "lexicon", self.encoding) for name in lexicons]
        self.note_choice(documents)
        if all(document.kind == "lexicon" for document in documents):
            documents.append(open_file(DEFAULT_GRAMMAR, "grammar", self.encoding))
        self.use(self.completed(documents))

    def take_model(self, names: Sequence[str]) -> list[str]:
        """Load the model (.val) among these files, and return the others."""
        models = [name for name in names if name.lower().endswith(".val")]
        if models[1:]:
            raise SnoparError("Only one model can be in use. Name one .val file.")
        for name in models:
            self.load_model(name)
        return [name for name in names if name not in models]

    def load_model(self, name: str) -> None:
        from snopar.workspace.models import ModelFile

        self.model = ModelFile(name, self.encoding)

    def note_choice(self, named: Sequence[Document]) -> None:
        """Remember which lexicons the user named, as against those that a grammar brought."""
        if lexicons := [document for document in named if document.kind == "lexicon"]:
            self._chosen, self.chosen_alone = lexicons, len(lexicons) == len(named)

    @property
    def chosen_lexicons(self) -> list[Document]:
        return [document for document in self.lexicons if document in self._chosen]

    def completed(self, documents: Sequence[Document]) -> list[Document]:
        """What would be loaded after loading these: a grammar brings its lexicon along."""
        unique = list({document.save_path: document for document in documents}.values())
        grammars = [document for document in unique if document.kind == "grammar"]
        grammars = with_included(grammars, self.encoding, self.grammars)
        lexicons = [document for document in unique if document.kind == "lexicon"]
        self.loading_problems = []
        if not lexicons:
            lexicons, self.loading_problems = companion_lexicons(grammars, self.encoding)
            # A lexicon that is open already keeps its unsaved words.
            open_now = {document.save_path: document for document in self.lexicons}
            lexicons = [open_now.get(document.save_path, document) for document in lexicons]
        grammars, lexicons = grammars or self.grammars, with_supplements(lexicons, self.lexicons)
        return [*grammars, *(lexicons or [empty_lexicon(main_files(grammars)[0])])]

    def use(self, documents: Sequence[Document]) -> None:
        grammars = [document for document in documents if document.kind == "grammar"]
        if grammars != self.grammars:
            self._take(read_grammar([document.source for document in grammars], self.notation))
            self.grammars, self.start, self.net = grammars, None, SemanticNet()
        self.lexicons = [document for document in documents if document.kind == "lexicon"]
        self.refresh()

    def refresh(self) -> None:
        sources = tuple(document.source for document in self.grammars)
        if sources != self.written.sources:
            self._take(self.written.notation.read(sources))
        known = self._word_lists
        wanted = [document.source for document in self.lexicons]
        self._word_lists = {
            source: known.get(source) or read_word_list(source) for source in wanted
        }
        for word_list in self._word_lists.values():
            word_list.exact_case |= self.exact_case
        files = (*self.grammar.word_lists, *self._word_lists.values())
        if files != self.lexicon.files:
            self.lexicon = Lexicon(files)

    def _take(self, written: Grammar) -> None:
        self.written, self.grammar = written, runnable(written)
        if self.start and not self.grammar.errors:
            self.start = Spellings(self.grammar.entry_points()).get(self.start)

    @property
    def has_default_grammar(self) -> bool:
        return [(each.name, each.bundled) for each in self.grammars] == [(DEFAULT_GRAMMAR, True)]

    @property
    def is_default(self) -> bool:
        lexicons = [(each.name, each.bundled) for each in self.lexicons]
        return (
            self.has_default_grammar and lexicons == [("english.lex", True)] and not self.notation
        )

    @property
    def asks_for_no_trace(self) -> bool:
        """By a comment, in a grammar so large that its trace would bury the result."""
        return any(re.search(_NO_TRACE, each.source.sample) for each in self.grammars)

    @property
    def repaired(self) -> bool:
        return self.grammar is not self.written

    def require_grammar(self) -> Grammar:
        if self.grammar.errors:
            raise GrammarError(self.grammar.errors)
        return self.grammar

    def notices(self) -> list[Diagnostic]:
        """What was found in reading the files, without the analyzer's deeper checks."""
        found = [*self.written.diagnostics, *self.loading_problems, *self.lexicon.diagnostics]
        return list(dict.fromkeys(found))

    def understood(self) -> list[str]:
        """What was made of each dictionary from another program."""
        lists = self._word_lists
        return [line for each in self.lexicons for line in understood(each, lists[each.source])]

    def parse(
        self,
        sentence: str,
        recorder: Recorder | None = None,
        net: SemanticNet | None = None,
        on_progress: Callable[[int], None] | None = None,
        brackets: bool = False,
    ) -> Outcome:
        return parse_sentence(
            sentence,
            self.grammar,
            self.lexicon,
            start=self.start,
            net=self.net if net is None else net,
            max_steps=self.max_steps,
            recorder=recorder,
            on_progress=on_progress,
            brackets=brackets,
        )

    def knows(self, word: str) -> bool:
        """Whether the lexicon or grammar has this word, or every piece of it."""
        return self.tokenizer.knows(word)

    @property
    def tokenizer(self) -> Tokenizer:
        return tokenizer(self.lexicon, self.grammar.words)

    def add_entry(self, entry: Entry) -> Document:
        """Add a sense to the last lexicon, in that file's own format, or else to its .lex."""
        document = self.lexicons[-1]
        source = self._with_entry(document, entry)
        if source is None:
            self.lexicons = with_supplements(self.lexicons)
            path = supplement_path(document)
            self.lexicons.sort(key=lambda each: each.save_path == path)
            self.refresh()
            return self.add_entry(entry)
        before, after, key = (
            self._word_lists[document.source],
            read_with_addition(self._word_lists[document.source], source),
            fold(entry.word),
        )
        if len(after.entries) <= len(before.entries) or after.index.get(key) == before.index.get(
            key
        ):
            raise SnoparError(
                f"{entry.word} cannot be added to {document.name} so that it reads back. "
                "See :check for a slip near the end of the file, or spell the word another way."
            )
        document.change(source.text)
        after.source, self._word_lists[document.source] = document.source, after
        self.refresh()
        return document

    def _with_entry(self, document: Document, entry: Entry) -> Source | None:
        """None if the file would have to change its encoding, and must not."""
        document.require_writable()
        source, writer = document.source, writer_of(document.source)
        assert writer
        if not entry.category and not format_of(source).INHERITS:
            entry = _spelt_out(entry, self.lexicon)
        text = writer.add(source, entry)
        if keeps_encoding(source) and not can_hold(text, source.form):
            return None
        return source.with_text(text)

    def forget(
        self, word: str, place: Place | None = None, tell: Callable[[str], None] | None = None
    ) -> list[Entry]:
        """Remove a word from every lexicon, or its entry at one place. Returns those entries.

        `tell` hears of whatever else goes or changes with them.
        """
        found = [(d, self._word_lists[d.source].find(word)) for d in self.lexicons]
        spellings = [entry.word for _, entries in found for entry in entries]
        meant = best_spellings(word, spellings, self.lexicon.exact_case)
        removed, fixed = [], []
        for document, entries in found:
            entries = [e for e in entries if place in (None, Place(document.name, e.line))]
            doomed = [entry for entry in entries if entry.word in meant]
            if doomed and (writer := writer_of(document.source)):
                for note in _removal_notes(self._word_lists[document.source], doomed):
                    if tell:
                        tell(note)
                document.change(writer.remove(document.source, doomed))
                removed += doomed
            elif doomed:
                fixed.append(document)
        if fixed and not removed:
            fixed[0].require_writable()
        self.refresh()
        return removed

    def document_named(self, name: str) -> Document:
        """`grammar`, `lexicon`, or the name of a loaded file."""
        if name.lower() in ("", "grammar", "lexicon"):
            return (self.lexicons if name.lower() == "lexicon" else self.grammars)[-1]
        for document in self.documents:
            if name in (document.name, document.save_path.name):
                return document
        names = ", ".join(document.save_path.name for document in self.documents)
        raise SnoparError(f"{name} is not loaded. Choose grammar, lexicon, or one of {names}.")


def _removal_notes(words: WordList, doomed: Sequence[Entry]) -> list[str]:
    notes = getattr(format_of(words.source), "removal_notes", None)
    return list(notes(words.source, doomed)) if notes else []


def _spelt_out(entry: Entry, lexicon: Lexicon) -> Entry:
    """An entry with its root's class, for a format in which nothing is inherited."""
    roots = lexicon.senses(entry.root)
    return entry._replace(category=roots[0].category) if roots else entry
