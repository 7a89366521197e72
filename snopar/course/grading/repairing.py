"""Slips of typing: repairing the evident ones, and leaving out a rule that cannot be repaired.

It is generate and test. Candidates come from the diagnostics, from changing one punctuation mark,
and from names that occur only once. Each is run on the suite, and the best is kept.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import copy
from itertools import chain, islice
from typing import NamedTuple

from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.checks.warnings import check_outline
from snopar.analysis.testing.suites import run_cases
from snopar.course.grading.assignments import Assignment
from snopar.course.grading.file_names import PROGRAMS
from snopar.course.grading.formula import credits, parts_of
from snopar.course.grading.quoting import evident_repair, unquoted_words, with_pieces, words_asked
from snopar.course.grading.slips import (
    Candidate,
    Slip,
    offered,
    parentheses,
    punctuation,
    rare_names,
    separators,
    spans_around,
)
from snopar.parsing.editing import Patch
from snopar.text.diagnostics import Diagnostic, Edit, errors_in
from snopar.text.source import Source
from snopar.text.spelling import nearest
from snopar.workspace.session import Session

_STEPS, _CASES, _LONGEST_SEARCHED = 50_000, 80, 200_000
_MOST_ERRORS, _MOST_ERRORS_SEARCHED, _MOST_SILENT_SLIPS = 40, 6, 4
_CANDIDATES_READ, _CANDIDATES_RUN, _SILENT_CANDIDATES = 500, 10, 60


class Mended(NamedTuple):
    session: Session | None  # None if it still cannot run.
    slips: list[Slip]


class _Score(NamedTuple):
    points: float = -1
    accepts_all: bool = False
    is_perfect: bool = False

    def is_enough_for(self, candidate: Candidate) -> bool:
        return {"gain": True, "acceptance": self.accepts_all, "all": self.is_perfect}[
            candidate.proof
        ]


def mend(session: Session, assignment: Assignment, own: Collection[str], seconds: float) -> Mended:
    """`own` names the files that are the student's. Neither they nor the session are changed."""
    written = copy(session)
    written.grammar = session.written
    mender = _Mender(Version(written, _STEPS), assignment, own, Allowance(seconds))
    mender.mend_errors()
    if mender.version.grammar.errors:
        return Mended(None, [])
    mender.quote_words()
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
        self.words = words_asked(assignment)
        self.pieces = with_pieces(self.words)

    def _source(self, version: Version, problem: Diagnostic) -> Source | None:
        file = problem.place.file
        return next((s for s in version.sources if s.name == file and file in self.own), None)

    def _score(self, version: Version | None) -> _Score:
        if version is None or version.grammar.errors:
            return _Score()
        verdicts = list(run_cases(version.session, self.cases))
        parts = parts_of(credits(verdicts, (), self.assignment.non_words))
        right = {part.name: part.right == part.lines for part in parts}
        points = round(sum(part.earned for part in parts), 6)
        return _Score(points, right.get("accepts", False), all(right.values()))

    def _take(self, version: Version, *candidates: Candidate) -> None:
        self.version = version
        self.slips += [each.slip for each in candidates]

    def mend_errors(self) -> None:
        for _ in range(_MOST_ERRORS):
            errors = _causes_first(self.version.grammar.errors)
            if not errors:
                return
            sure = [
                Candidate(source, edits, error)
                for error in errors
                if (edits := evident_repair(error, self.pieces))
                and (source := self.version.grammar.source_named(error.place.file))
            ]
            if sure and (version := _edited(self.version, *sure)):
                self._take(version, *sure)
            elif best := self._best_for(errors[0]):
                self._take(*best)
            else:
                return

    def _best_for(self, error: Diagnostic) -> tuple[Version, Candidate] | None:
        """The repair or omission that does best on the suite, once other errors are left out."""
        if not (source := self._source(self.version, error)):
            return None
        errors = len(self.version.grammar.errors)
        options = self._omissions(self.version, error)
        near = islice(punctuation(source, error), 50 if _is_about_a_name(error) else None)
        # The slip may be far from the error, as where a name is defined.
        candidates = chain(offered(source, error), parentheses(source, error), self._rare(), near)
        # Of many errors, either one slip is the cause of all, or there is no time for each.
        reads = _CANDIDATES_READ if errors <= _MOST_ERRORS_SEARCHED else _CANDIDATES_READ // errors
        tried, fewer = (
            self._tried(islice(candidates, reads + 5)),
            min(errors, _MOST_ERRORS_SEARCHED),
        )
        sound = (each for each in tried if len(each[0].grammar.errors) < fewer)
        options = options if errors <= _MOST_ERRORS_SEARCHED else options[:1]
        best, best_points = next(iter(options), None), -1.0
        for version, candidate in chain(islice(sound, _CANDIDATES_RUN), options):
            runnable = self._runnable(version)
            quoted = runnable and self._quoted(runnable)
            score = self._score(quoted[0] if quoted else runnable)
            if score.points > best_points and score.is_enough_for(candidate):
                best, best_points = (version, candidate), score.points
            if score.is_perfect or self.allowance.is_spent:
                break
        return best

    def _tried(self, candidates: Iterable[Candidate]) -> Iterator[tuple[Version, Candidate]]:
        for candidate in candidates:
            if self.allowance.is_spent:
                return
            if version := _edited(self.version, candidate):
                yield version, candidate

    def _omissions(self, version: Version, error: Diagnostic) -> list[tuple[Version, Candidate]]:
        """The ways to be rid of an error by blanking text, with those that leave fewest first."""
        source, found = self._source(version, error), []
        for start, end in spans_around(source, error) if source else ():
            assert source
            blank = Edit(start, end, re.sub(r"[^\n]", " ", source.text[start:end]))
            candidate = Candidate(source, [blank], error, left_out=True)
            edited = _edited(version, candidate) if source.text[start:end].strip() else None
            if edited and (error.place, error.code) not in (
                (e.place, e.code) for e in edited.grammar.errors
            ):
                found.append((edited, candidate))
        return sorted(found, key=lambda each: len(each[0].grammar.errors))

    def _runnable(self, version: Version) -> Version | None:
        for _ in range(2 * _MOST_ERRORS_SEARCHED):
            if not version.grammar.errors:
                return version
            errors = _causes_first(version.grammar.errors)
            if errors[_MOST_ERRORS_SEARCHED:] or not (
                options := self._omissions(version, errors[0])
            ):
                break
            version = options[0][0]
        return None

    def _quoted(self, version: Version) -> tuple[Version, list[Candidate]] | None:
        texts = [e for e in self._texts(version).items() if e[0] in version.grammar.sources]
        found = [e for each in texts for e in unquoted_words(version, *each, self.pieces)]
        edited = _edited(version, *found) if found else None
        return (edited, found) if edited and not edited.grammar.errors else None

    def quote_words(self) -> None:
        """Without a lexicon, another slip may hide the gain, and quoting can lose nothing."""
        if quoted := self._quoted(self.version):
            old, new = self._score(self.version).points, self._score(quoted[0]).points
            if new > old or not (old or self.version.lexicon.categories):
                self._take(quoted[0], *quoted[1])

    def mend_silent_slips(self) -> None:
        """Hill climbing over the slips that let a grammar run, but not as it was meant to."""
        score = self._score(self.version)
        for _ in range(_MOST_SILENT_SLIPS):
            best = None
            suspects = () if score.is_perfect else self._suspects()
            sound = (
                each
                for each in self._tried(islice(suspects, _CANDIDATES_READ))
                if self._is_sound(*each)
            )
            for version, candidate in islice(sound, _SILENT_CANDIDATES):
                new = self._score(version)
                if new.points > score.points and (new.is_enough_for(candidate)):
                    best, score = (version, candidate), new
                if score.is_perfect:
                    break
            if not best:
                return
            self._take(*best)

    def _is_sound(self, version: Version, candidate: Candidate) -> bool:
        """An error in a lexicon does not stop a grammar, but its repair must remove it."""
        before, after = (len(errors_in(e.lexicon.diagnostics)) for e in (self.version, version))
        was_an_error = bool(candidate.problem and candidate.problem.is_error)
        return not version.grammar.errors and after <= before - was_an_error

    def _suspects(self) -> Iterator[Candidate]:
        version = self.version
        grammar, lexicon = version.grammar, version.lexicon
        problems = [*grammar.diagnostics, *check_outline(grammar, lexicon), *lexicon.diagnostics]
        located = [(s, each) for each in problems if (s := self._source(version, each))]
        for source, problem in located:
            yield from offered(source, problem)
            start = source.offset(*problem.place[1:])
            name = source.text[start : start + problem.length]
            if (
                problem.code == "unknown-class" and len(name) == 2
            ):  # Too short for `check` to guess.
                for other in nearest(name, lexicon.categories):
                    yield Candidate(source, [Edit(start, start + 2, other)], problem, "acceptance")
        for source, problem in [each for each in located if each[1].is_error][:3]:
            yield from islice(punctuation(source, problem), _CANDIDATES_READ // 4)
        yield from self._rare()
        for source, problem in [each for each in located if not each[1].is_error][:2]:
            for candidate in islice(
                punctuation(source, problem), 10 * (source.extension not in PROGRAMS)
            ):
                yield candidate._replace(proof="all")
        for source, text in self._texts(version).items():
            yield from separators(source, text)

    def _texts(self, version: Version) -> dict[Source, str]:
        """The student's files, with their comments blanked."""
        comment = re.compile(f"(?m){version.grammar.notation.COMMENT}")
        return {
            source: comment.sub(lambda found: " " * len(found[0]), source.plain)
            for source in version.sources
            if source.name in self.own and len(source.text) < _LONGEST_SEARCHED
        }

    def _rare(self) -> Iterator[Candidate]:
        return rare_names(self.version, self._texts(self.version), self.words)


def _edited(version: Version, *candidates: Candidate) -> Version | None:
    changes = tuple((each.source.name, edit) for each in candidates for edit in each.edits)
    return version.edited(Patch("", changes), keep_errors=True)


def _causes_first(errors: Sequence[Diagnostic]) -> list[Diagnostic]:
    """A name may be unknown only because the line that defines it has an error."""
    return sorted(errors, key=_is_about_a_name)


def _is_about_a_name(error: Diagnostic) -> bool:
    return error.code.startswith("unknown")
