"""Slips of typing: repairing the evident ones, and leaving out a rule that cannot be repaired.

It is generate and test. Candidates come from the diagnostics, from changing one punctuation mark,
and from names that occur only once; each is run on the suite. No candidate adds a rule, a word or
a test, so the student's linguistics stays as it is.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import copy
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.checks.warnings import check_outline
from snopar.analysis.testing.suites import run_cases
from snopar.course.grading.assignments import Assignment
from snopar.course.grading.formula import credits, parts_of
from snopar.course.grading.vocabulary import bare
from snopar.parsing.editing import Patch
from snopar.text.diagnostics import Diagnostic, Edit, Place, errors_in
from snopar.text.source import Source
from snopar.text.spelling import distance, nearest
from snopar.text.words import fold
from snopar.workspace.session import Session

_NAME = re.compile(r"[^\W\d_]\w*")
_BRACKETS = ("()", "[]", "<>", "{}", "''", '""')
_MARKS = (*"()[]'\",=:>-?.", "->", " ")
_STEPS, _CASES = 50_000, 80
_MOST_ERRORS, _MOST_ERRORS_SEARCHED, _MOST_SILENT_SLIPS = 40, 6, 4
_CANDIDATES_READ, _CANDIDATES_RUN, _SILENT_CANDIDATES = 500, 10, 60


class Slip(NamedTuple):
    place: Place
    change: str  # Such as `read Vp as VP`.
    said: str = ""  # What `snopar check` says of it.
    left_out: bool = False


class Mended(NamedTuple):
    session: Session | None  # None if it still cannot run.
    slips: list[Slip]


class _Candidate(NamedTuple):
    source: Source
    edits: Sequence[Edit]
    problem: Diagnostic | None = None
    is_evident: bool = True  # If not, it must make the grammar accept every good sentence.
    left_out: bool = False

    @property
    def slip(self) -> Slip:
        first, problem = self.edits[0], self.problem
        old, new = (" ".join(e.split()) for e in (self.source.text[slice(*first[:2])], first.text))
        if self.left_out:
            change = f"left out “{old if len(old) < 50 else old[:47] + '...'}”"
        elif old and new:
            change = f"read {old} as {new}"
        else:
            change = (
                f"took out a stray {old or 'space'}"
                if first.end > first.start and not new
                else f"put in a missing {new or 'space'}"
            )
        said = f"{problem.message} {problem.advice}".strip() if problem else ""
        return Slip(self.source.place(first.start), change, said, self.left_out)


class _Score(NamedTuple):
    points: float = -1
    accepts_all: bool = False
    is_perfect: bool = False
    unknown: tuple[str, ...] = ()


def mend(session: Session, assignment: Assignment, own: Collection[str], seconds: float) -> Mended:
    """`own` names the files that are the student's. Neither they nor the session are changed."""
    written = copy(session)
    written.grammar = session.written
    mender = _Mender(Version(written, _STEPS), assignment, own, Allowance(seconds))
    mender.mend_errors()
    if mender.version.grammar.errors:
        return Mended(None, [])
    mender.mend_silent_slips()
    mended = copy(mender.version.session)
    mended.max_steps = session.max_steps
    return Mended(mended, mender.slips)


class _Mender:
    def __init__(
        self, version: Version, assignment: Assignment, own: Collection[str], allowance: Allowance
    ) -> None:
        self.version, self.own, self.allowance = version, own, allowance
        self.cases = assignment.cases[:: len(assignment.cases) // _CASES + 1]
        self.assignment, self.slips = assignment, list[Slip]()

    def _source(self, version: Version, problem: Diagnostic) -> Source | None:
        file = problem.place.file
        return next((s for s in version.sources if s.name == file and file in self.own), None)

    def _score(self, version: Version | None) -> _Score:
        if version is None or version.grammar.errors:
            return _Score()
        verdicts = list(run_cases(version.session, self.cases))
        parts = parts_of(credits(verdicts, (), self.assignment.non_words))
        right = {part.name: part.right == part.lines for part in parts}
        unknown = tuple(word for each in verdicts for word in each.unknown)
        points = round(sum(part.earned for part in parts), 6)
        return _Score(points, right.get("accepts", False), all(right.values()), unknown)

    def _take(self, version: Version, *candidates: _Candidate) -> None:
        self.version = version
        self.slips += [each.slip for each in candidates]

    def mend_errors(self) -> None:
        for _ in range(_MOST_ERRORS):
            errors = _causes_first(self.version.grammar.errors)
            if not errors:
                return
            sure = [
                _Candidate(source, error.repair, error)
                for error in errors
                if error.repair and (source := self.version.grammar.source_named(error.place.file))
            ]
            if sure and (version := _edited(self.version, *sure)):
                self._take(version, *sure)
            elif len(errors) <= _MOST_ERRORS and (best := self._best_for(errors[0])):
                self._take(*best)
            else:
                return

    def _best_for(self, error: Diagnostic) -> tuple[Version, _Candidate] | None:
        """The repair or omission that does best on the suite, once other errors are left out."""
        if not (source := self._source(self.version, error)):
            return None
        errors = len(self.version.grammar.errors)
        options = self._omissions(self.version, error)
        if errors > _MOST_ERRORS_SEARCHED or self.allowance.is_spent:
            return next(iter(options), None)
        reads = _CANDIDATES_READ // (10 if _is_about_a_name(error) else 1)
        tried = self._tried(
            chain(_offered(source, error), islice(_punctuation(source, error), reads))
        )
        sound = (each for each in tried if len(each[0].grammar.errors) < errors)
        best, best_points = next(iter(options), None), -1.0
        for version, candidate in chain(islice(sound, _CANDIDATES_RUN), options):
            score = self._score(self._runnable(version))
            if score.points > best_points and (candidate.is_evident or score.accepts_all):
                best, best_points = (version, candidate), score.points
            if score.is_perfect or self.allowance.is_spent:
                break
        return best

    def _tried(self, candidates: Iterable[_Candidate]) -> Iterator[tuple[Version, _Candidate]]:
        for candidate in candidates:
            if self.allowance.is_spent:
                return
            if version := _edited(self.version, candidate):
                yield version, candidate

    def _omissions(self, version: Version, error: Diagnostic) -> list[tuple[Version, _Candidate]]:
        """The ways to be rid of an error by blanking text, with those that leave fewest first."""
        source, found = self._source(version, error), []
        for start, end in _spans_around(source, error) if source else ():
            assert source
            blank = Edit(start, end, re.sub(r"[^\n]", " ", source.text[start:end]))
            candidate = _Candidate(source, [blank], error, left_out=True)
            edited = _edited(version, candidate) if source.text[start:end].strip() else None
            if edited and (error.place, error.code) not in (
                (e.place, e.code) for e in edited.grammar.errors
            ):
                found.append((edited, candidate))
        fewest = min((len(each.grammar.errors) for each, _ in found), default=0)
        return [each for each in found if len(each[0].grammar.errors) == fewest]

    def _runnable(self, version: Version) -> Version | None:
        for _ in range(2 * _MOST_ERRORS_SEARCHED):
            if not version.grammar.errors:
                return version
            if not (options := self._omissions(version, _causes_first(version.grammar.errors)[0])):
                break
            version = options[0][0]
        return None

    def mend_silent_slips(self) -> None:
        """Hill climbing over the slips that let a grammar run, but not as it was meant to."""
        score = self._score(self.version)
        for _ in range(_MOST_SILENT_SLIPS):
            best = None
            suspects = () if score.is_perfect else self._suspects(score.unknown)
            sound = (
                each
                for each in self._tried(islice(suspects, _CANDIDATES_READ))
                if self._is_sound(*each)
            )
            for version, candidate in islice(sound, _SILENT_CANDIDATES):
                new = self._score(version)
                if new.points > score.points and (candidate.is_evident or new.accepts_all):
                    best, score = (version, candidate), new
                if score.is_perfect:
                    break
            if not best:
                return
            self._take(*best)

    def _is_sound(self, version: Version, candidate: _Candidate) -> bool:
        """An error in a lexicon does not stop a grammar, but its repair must remove it."""
        before, after = (len(errors_in(e.lexicon.diagnostics)) for e in (self.version, version))
        was_an_error = bool(candidate.problem and candidate.problem.is_error)
        return not version.grammar.errors and after <= before - was_an_error

    def _suspects(self, unknown: Sequence[str]) -> Iterator[_Candidate]:
        version = self.version
        grammar, lexicon = version.grammar, version.lexicon
        problems = [*grammar.diagnostics, *check_outline(grammar, lexicon), *lexicon.diagnostics]
        located = [(s, each) for each in problems if (s := self._source(version, each))]
        for source, problem in located:
            yield from _offered(source, problem)
        for source, problem in [each for each in located if each[1].is_error][:3]:
            yield from islice(_punctuation(source, problem), _CANDIDATES_READ // 4)
        yield from self._rare_names(unknown)

    def _rare_names(self, unknown: Sequence[str]) -> Iterator[_Candidate]:
        """A name that occurs once (a hapax) may be a slip for one that is spelt almost alike."""
        grammar, lexicon = self.version.grammar, self.version.lexicon
        comment = re.compile(f"(?m){grammar.notation.COMMENT}")
        texts = {
            source: comment.sub(lambda found: " " * len(found[0]), source.plain)
            for source in self.version.sources
            if source.name in self.own and len(source.text) < 200_000
        }
        counts = Counter(name for text in texts.values() for name in _NAME.findall(text))
        sentences = [case.sentence for case in self.assignment.cases]
        sentences += [case.sentence for each in self.assignment.variants for case in each.fresh]
        meant = {fold(bare(word.strip("[]"))) for each in sentences for word in each.split()}
        built_in = set(map(fold, grammar.notation.help_topics()))
        is_word = cache(lambda name: bool(lexicon.senses(name)) or name in grammar.words)
        names = [*(name for name in counts if not is_word(name)), *lexicon.categories]
        for source, text in texts.items():
            for found in _NAME.finditer(text):
                name = found[0]
                if counts[name] > 1 or fold(name) in built_in:
                    continue
                if is_word(name):
                    # Another ending makes another form of a word, which is no slip.
                    near = [] if fold(name) in meant else nearest(name, unknown)
                    near = [w for w in near if fold(w)[-1] == fold(name)[-1] or _is_plain(name, w)]
                else:
                    near = nearest(name, (each for each in names if each != name))
                    halves = ((name[:n], name[n:]) for n in range(1, len(name)))
                    near += [" ".join(each) for each in halves if all(map(counts.get, each))]
                for other in (each for each in near if _digits(each) == _digits(name)):
                    edit = Edit(*found.span(), other)
                    yield _Candidate(source, [edit], None, _is_evident(name, other))
            for gap in re.finditer(r"""(?<=\w['"]) +(?=['"]\w)""", text):
                if "|" in source.line(source.place(gap.start()).line):
                    yield _Candidate(source, [Edit(*gap.span(), " | ")], None, False)


def _edited(version: Version, *candidates: _Candidate) -> Version | None:
    changes = tuple((each.source.name, edit) for each in candidates for edit in each.edits)
    return version.edited(Patch("", changes), keep_errors=True)


def _causes_first(errors: Sequence[Diagnostic]) -> list[Diagnostic]:
    """A name may be unknown only because the line that defines it has an error."""
    return sorted(errors, key=_is_about_a_name)


def _is_about_a_name(error: Diagnostic) -> bool:
    return error.code.startswith("unknown")


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))


def _is_plain(typed: str, meant: str) -> bool:
    """Whether they differ only in punctuation and case, or by a doubled or swapped letter."""
    old, new = _letters(typed), _letters(meant)
    is_doubled = any(old == new[: n + 1] + new[n:] for n in range(len(new)))
    return is_doubled or (sorted(old) == sorted(new) and distance(old, new) < 2)


def _is_evident(typed: str, meant: str) -> bool:
    """Short names lie close together: PP may be a network that is not written yet, and not NP."""
    old, new = _letters(typed), _letters(meant)
    is_long = len(new) > 3 and distance(old, new) == 1 and _digits(old) == _digits(new)
    return _is_plain(typed, meant) or (is_long and old[:1] == new[:1])


def _offered(source: Source, problem: Diagnostic) -> Iterator[_Candidate]:
    """A diagnostic's own repair, and those of its choices that change at most two letters."""
    if problem.repair:
        yield _Candidate(source, problem.repair, problem)
    for edits in filter(None, problem.choices):
        old = "".join(source.text[edit.start : edit.end] for edit in edits)[:200]
        new = "".join(edit.text for edit in edits)[:200]
        letters = _letters(old), _letters(new)
        if _is_plain(old, new) or distance(*letters) < min(3, max(map(len, letters))):
            yield _Candidate(source, edits, problem, _is_evident(old, new))


def _punctuation(source: Source, error: Diagnostic) -> Iterator[_Candidate]:
    """One mark added, dropped or changed near an error, nearest first and unpaired marks first."""
    line, at = error.place.line, source.offset(error.place.line, error.place.column)
    start, end = source.offset(line), source.offset(line + 1)
    start, end = max(start, at - 200), min(end, at + 200)
    text = source.plain[start:end]
    unpaired = [
        mark
        for left, right in map(tuple, _BRACKETS)
        if (
            text.count(left) % 2
            if left == right
            else text.replace("->", "").count(left) != text.replace("->", "").count(right)
        )
        for mark in dict.fromkeys(right + left)
    ]
    tokens = [*re.finditer(r"\w+|[^\w\s]", text)]
    gaps = sorted(
        {start + edge for each in tokens for edge in each.span()}, key=lambda n: abs(n - at)
    )
    marks = [start + each.start() for each in tokens if not each[0].isalnum() and len(each[0]) == 1]
    marks.sort(key=lambda n: abs(n - at))
    for wanted in (unpaired, [each for each in _MARKS if each not in unpaired]):
        edits = [Edit(gap, gap, mark) for gap in gaps for mark in wanted]
        edits += [Edit(n, n + 1, mark) for n in marks for mark in wanted if mark != " "]
        drops = [
            Edit(n, n + 1, "")
            for n in marks
            if (source.plain[n] in unpaired) == (wanted is unpaired)
        ]
        ordered = [*edits, *drops] if wanted is unpaired else [*drops, *edits]
        yield from (_Candidate(source, [edit], error) for edit in ordered)


def _spans_around(source: Source, error: Diagnostic) -> Iterator[tuple[int, int]]:
    """What could be an error's own rule or arc, from small to large.

    That is an alternative between bars, a form in brackets that stands alone in its parent, the
    line after its label, the line, or the line with its continuations.
    """
    text, line = source.plain, error.place.line
    at, start = source.offset(line, error.place.column), source.offset(line)
    end = start + len(source.line(line))
    if (bar := text.rfind("|", start, at)) >= 0:
        yield bar, after if (after := text.find("|", at, end)) >= 0 else end
    elif (bar := text.find("|", at, end)) >= 0 and (arrow := text.find(">", start, at)) >= 0:
        yield arrow + 1, bar + 1
    yield from _enclosing_forms(text, at)
    if label := re.match(r"[^\s(]+\s(?!.*(?:->|→))", text[start:end]):
        yield start + label.end(), end
    yield start, end
    if more := re.compile(r"(?:\n[ \t]*[|+.].*)+").match(text, end):
        yield start, more.end()


def _enclosing_forms(text: str, at: int) -> list[tuple[int, int]]:
    """Of the Lisp forms round a place: the arc, which is one level down, and then its state."""
    opened, found = list[int](), []
    for bracket in re.finditer(r";.*|[()]", text):
        if bracket[0] == "(":
            opened.append(bracket.start())
        elif bracket[0] == ")" and opened and (first := opened.pop()) <= at < bracket.end():
            found.append((first, bracket.end()))
    is_lisp = found and not text[text.rfind("\n", 0, found[-1][0]) + 1 : found[-1][0]].strip()
    return found[::-1][1:4] + found[-1:] if is_lisp else []
