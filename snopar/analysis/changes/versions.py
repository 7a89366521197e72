"""A grammar and its lexicon as they stand at one moment, and how two of them treat a sentence."""

import time
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from itertools import islice
from typing import TYPE_CHECKING, Literal, NamedTuple

from snopar.lexicon.formats import read_word_list
from snopar.lexicon.model import Lexicon
from snopar.parsing.outcome import Outcome
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault, SnoparError, Stopped
from snopar.text.source import Source
from snopar.text.structures import Tree, walk
from snopar.text.words import fold
from snopar.workspace.document import Document
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.parsing.editing import Patch

_TREES_COMPARED = 30
_RESULTS_KEPT = 50_000

# With `order` the trees are the same, but another of them comes first.
Change = Literal["gained", "lost", "count", "structure", "order"]
_Spans = frozenset[tuple[int, int]]


class Result(NamedTuple):
    """What came of a sentence. `trees` has them all, or only the first if there are many."""

    parses: int | float = 0
    trees: tuple[str, ...] = ()
    fault: str = ""


class Difference(NamedTuple):
    """For a change of structure, each result starts with a tree that the other lacks."""

    sentence: str
    change: Change
    before: Result
    after: Result


class Version:
    """A snapshot of a session, which later edits leave alone. It never changes a file."""

    def __init__(self, session: Session, max_steps: int | None = None) -> None:
        self.session = copy(session)
        self.session.max_steps = min(session.max_steps, max_steps or session.max_steps)
        self.grammar, self.lexicon = session.grammar, session.lexicon
        self.on_progress: Callable[[int], None] | None = None  # Hears of a long parse.
        self._results: dict[str, Result] = {}

    @property
    def sources(self) -> list[Source]:
        """The grammar's files, with any repairs that were made in memory, then the lexicon's."""
        lists = self.lexicon.files[len(self.grammar.word_lists) :]
        return [*self.grammar.sources, *(each.source for each in lists)]

    def edited(self, patch: "Patch", keep_errors: bool = False) -> "Version | None":
        """None if the patch would leave a file with an error. Only its files are read again."""
        grammar, lexicon = self.grammar, self.lexicon
        lists = list(lexicon.files[len(grammar.word_lists) :])
        try:
            sources = tuple(_patched(source, patch) for source in grammar.sources)
        except SnoparError:
            return None
        if sources != grammar.sources:
            grammar = grammar.notation.read(sources)
        for index, old in enumerate(lists):
            if (source := patch.applied_to(old.source)) is not old.source:
                lists[index] = new = read_word_list(source)
                new.exact_case |= old.exact_case
                if len(new.diagnostics) > len(old.diagnostics):
                    return None
        start = self.session.start
        is_broken = grammar.errors or (start and start not in grammar.entry_points())
        if is_broken and not keep_errors:
            return None
        files = (*grammar.word_lists, *lists)
        session = copy(self.session)
        session.written = session.grammar = grammar
        session.lexicon = lexicon if files == lexicon.files else Lexicon(files)
        return Version(session)

    def starting_like(self, other: "Version") -> "Version":
        """This one with the other's start network, if it has that, and its limit on steps."""
        session = copy(self.session)
        start, session.max_steps = other.session.start, other.session.max_steps
        session.start = start if start and start in self.grammar.entry_points() else None
        return Version(session)

    def parse(self, sentence: str) -> Outcome:
        """On a semantic network of its own."""
        return self.session.parse(sentence, net=SemanticNet(), on_progress=self.on_progress)

    def result(self, sentence: str) -> Result:
        if sentence not in self._results:
            if len(self._results) > _RESULTS_KEPT:
                self._results.clear()
            self._results[sentence] = _result(self.parse(sentence))
        return self._results[sentence]

    def has_same_text(self, other: "Version") -> bool:
        return [each.text for each in self.sources] == [each.text for each in other.sources]

    def changed_files(self, newer: "Version") -> list[tuple[Source, Source]]:
        """Each file that an edit of this version changed: as it is here, and as it is there."""
        pairs = zip(self.sources, newer.sources, strict=True)
        return [(old, new) for old, new in pairs if old.text != new.text]

    def diff(self, newer: "Version") -> str:
        """A unified diff, with no lines of context."""
        from difflib import unified_diff

        return "".join(
            f"{line}\n"
            for old, new in self.changed_files(newer)
            for line in unified_diff(old.lines, new.lines, old.name, new.name, n=0, lineterm="")
        )

    def put_into(self, session: Session) -> list[Document]:
        """Give a session's documents these texts, unsaved. Returns those that changed."""
        texts = {source.name: source.text for source in self.sources}
        changed = [
            e for e in session.documents if texts.get(e.name, e.source.text) != e.source.text
        ]
        for document in changed:
            document.require_writable()
        for document in changed:
            document.change(texts[document.name])
        session.refresh()
        return changed


def _patched(source: Source, patch: "Patch") -> Source:
    from snopar.text.program_edits import kept_valid

    new = patch.applied_to(source)
    return source if new is source else source.with_text(kept_valid(source, new.text))


def _result(outcome: Outcome) -> Result:
    if outcome.first is None:
        return Result(fault=str(outcome.fault or ""))
    try:
        count = outcome.count()
        few = 1 < count <= _TREES_COMPARED
        parses = islice(outcome.every_parse(), _TREES_COMPARED) if few else [outcome.first]
        return Result(count, tuple(each.text for each in parses))
    except Fault as fault:
        return Result(1, (outcome.first.text,), str(fault))


def compare(old: Version, new: Version, sentence: str) -> Difference | None:
    """Two notations build trees in their own ways, so between them only brackets are compared."""
    before, after = old.result(sentence), new.result(sentence)
    if bool(before.parses) != bool(after.parses):
        return Difference(sentence, "gained" if after.parses else "lost", before, after)
    if before == after or not before.parses or before.fault or after.fault:
        return None
    if before.parses != after.parses:
        return Difference(sentence, "count", before, after)
    is_whole = len(before.trees) == before.parses
    keys: list[list[object]]
    if old.grammar.notation is new.grammar.notation:
        keys = [[_tokens(tree) for tree in each.trees] for each in (before, after)]
    else:
        keys = [list(_bracketings(each, sentence)) for each in (old, new) if is_whole]
        if not keys or None in keys[0] + keys[1]:
            return None
    if is_whole and set(keys[0]) != set(keys[1]):
        before, after = _lacking_first(before, *keys), _lacking_first(after, *keys[::-1])
        return Difference(sentence, "structure", before, after)
    return Difference(sentence, "order", before, after) if keys[0][0] != keys[1][0] else None


def _tokens(tree: str) -> tuple[str, ...]:
    return tuple(fold(tree).replace("(", " ( ").replace(")", " ) ").split())


def _lacking_first(result: Result, own: list[object], others: list[object]) -> Result:
    pairs = sorted(zip(own, result.trees, strict=True), key=lambda pair: pair[0] in others)
    return result._replace(trees=tuple(tree for _, tree in pairs))


def _bracketings(version: Version, sentence: str) -> Iterator[_Spans | None]:
    """The runs of several words that each tree groups; None if its leaves are not the words."""
    outcome = version.parse(sentence)
    for parse in islice(outcome.every_parse(), _TREES_COMPARED):
        tree, opened, spans, leaves = parse.tree(), list[int](), set(), list[str]()
        for depth, node in (*(walk(tree) if tree else ()), (0, Tree("", ()))):
            while len(opened) > depth:
                spans.add((opened.pop(), len(leaves)))
            if isinstance(node, Tree):
                opened.append(len(leaves))
            else:
                leaves.append(fold(node))
        is_plain = leaves == [fold(word) for word in outcome.words]
        yield frozenset(span for span in spans if span[1] - span[0] > 1) if is_plain else None


class Allowance:
    """The processor time that a search may take, and someone to tell how it is going."""

    def __init__(self, seconds: float, on_progress: Callable[[str], None] | None = None) -> None:
        self.seconds, self._on_progress = seconds, on_progress
        self._began = self._told = time.process_time()
        self.interrupted = False  # By Ctrl-C.

    @property
    def share_used(self) -> float:
        return (time.process_time() - self._began) / self.seconds

    @property
    def is_spent(self) -> bool:
        return self.interrupted or self.share_used >= 1

    @property
    def stopped(self) -> str:
        """Why a search must end now, if it must."""
        at_limit = f"at the limit of {self.seconds:g} seconds" * self.is_spent
        return "by Ctrl-C" if self.interrupted else at_limit

    def renew(self) -> None:
        self._began = time.process_time()

    def report(self, progress: str) -> None:
        if self._on_progress and time.process_time() - self._told > 0.4:
            self._told = time.process_time()
            self._on_progress(progress)


class Effects(NamedTuple):
    """What an edit did to some sentences. There was time for the first `tried` of `total`."""

    differences: list[Difference]
    tried: int
    total: int


def effects(
    old: Version,
    new: Version,
    sentences: Iterable[str],
    allowance: Allowance,
    is_limited: bool = True,
) -> Effects:
    """Compare sentences in order, until the time is spent or Ctrl-C is pressed."""
    distinct = list({fold(sentence): sentence for sentence in sentences}.values())
    found, tried = [], 0

    def stop_if_late(steps: int) -> None:
        if is_limited and allowance.is_spent:
            raise Stopped

    old.on_progress = new.on_progress = stop_if_late
    try:
        while tried < len(distinct) and not (is_limited and tried and allowance.is_spent):
            allowance.report(f"Compared {tried:,} of {len(distinct):,} sentences")
            if difference := compare(old, new, distinct[tried]):
                found.append(difference)
            tried += 1
    except KeyboardInterrupt:
        allowance.interrupted = True
    except Stopped:
        pass
    finally:
        old.on_progress = new.on_progress = None
    return Effects(found, tried, len(distinct))
