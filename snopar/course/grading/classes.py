"""Marking a whole class, with each student's work in a worker process of its own."""

import os
from collections.abc import Callable, Generator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from snopar.analysis.testing.suites import Case, Report, Suite, Verdict
from snopar.course.grading.assignments import Assignment
from snopar.course.grading.downloads import Submission
from snopar.course.grading.feedback import Feedback, feedback_on
from snopar.course.grading.formula import Mark
from snopar.course.grading.marking import Judgment, Stage, advice, examine, own_files
from snopar.course.grading.prose import pass_over_prose
from snopar.course.grading.remarks import first_error, on_the_mark, quoted, remarks
from snopar.course.grading.submissions import Work
from snopar.course.grading.vocabulary import bare
from snopar.course.grading.workers import Run, Send, run_tasks
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed, shorten
from snopar.workspace.dictionaries import with_supplements
from snopar.workspace.document import Document
from snopar.workspace.loading import kind_of, open_file
from snopar.workspace.session import Session

_SECONDS_FOR_ADVICE = 5


class Setting(NamedTuple):
    """What is the same for every student."""

    lexicons: list[str]
    notation: str | None
    encoding: str | None
    exact_case: bool
    start: str | None
    max_steps: int
    seconds: int
    expected: list[str]  # The names that the grammar is likeliest to resemble.
    solution: str | None = None
    starter: str | None = None
    explain: Callable[[Session, Verdict], str] | None = None  # Says why a sentence failed.


class Grade(NamedTuple):
    """`report` and `unseen` are of the grammar as it was handed in, and `mark` as repaired."""

    submission: Submission
    grammar: str
    report: Report
    unseen: list[Verdict]
    judgment: Judgment
    mark: Mark
    notes: list[str]  # About the files: what was chosen, missing or unreadable.
    remarks: list[str]  # About the grammar and its mark.
    feedback: Feedback

    @property
    def student(self) -> str:
        return self.submission.student

    @property
    def note(self) -> str:
        return self.note_without("")

    def note_without(self, remark: str) -> str:
        parts = [each for each in dict.fromkeys([*self.notes, *self.remarks]) if each != remark]
        return " ".join(parts[:12])

    @property
    def unseen_passed(self) -> int:
        return sum(not verdict.problem for verdict in self.unseen)

    @property
    def all_passed(self) -> bool:
        return self.report.all_passed and self.unseen_passed == len(self.unseen)


class _Origin(NamedTuple):
    path: str


class _Remark(NamedTuple):
    text: str


def open_teachers(name: str, setting: Setting) -> Session:
    """The solution or the starter. One that has no lexicon borrows the other's."""
    document = open_file(name, "grammar", setting.encoding)
    notation = None if kind_of(document.source) else setting.notation
    session = Session(notation, setting.encoding, setting.exact_case)
    session.open(grammars=[name], lexicons=setting.lexicons)
    other = setting.solution if name == setting.starter else setting.starter
    if other and other != name and not session.lexicons[0].source.path:
        lender = open_teachers(other, setting._replace(solution=None, starter=None))
        session.use([*session.grammars, *lender.lexicons])
    return _ready(session, setting)


def _ready(session: Session, setting: Setting) -> Session:
    is_sound = not session.grammar.errors
    session.start = (
        session.grammar.start_named(setting.start) if is_sound and setting.start else setting.start
    )
    session.max_steps = setting.max_steps
    return session


def grade_all(
    submissions: Sequence[Submission],
    suite: Suite,
    assignment: Assignment,
    setting: Setting,
    at_once: int,
) -> Generator[tuple[int, Grade], None, None]:
    """Each grade with its submission's index, as it is finished."""
    tasks = [partial(_mark, each, assignment, setting) for each in submissions]
    for run in run_tasks(tasks, setting.seconds, at_once):
        yield run.task, _grade_of(run, submissions[run.task], suite, Judgment(assignment), setting)


def _grade_of(
    run: Run, submission: Submission, suite: Suite, judgment: Judgment, setting: Setting
) -> Grade:
    origin, notes, said, feedback = submission.origin, list(submission.notes), [], Feedback()
    stage = ""
    for message in run.messages:
        match message:
            case _Origin():
                origin = message.path
            case Feedback():
                feedback = message
            case _Remark():
                said.append(message.text)
            case str():
                notes.append(message)
            case _:
                stage = message.name if isinstance(message, Stage) else stage
                judgment.add(message)
    if not judgment.trial.is_complete or stage == "slips":
        if run.ending == "out of time":
            notes.append(f"Stopped at the limit of {counted(setting.seconds, 'second')}.")
        elif run.ending == "died":
            notes.append("It stopped early; the file may be too large for the memory.")
    mark, handed_in = judgment.mark, judgment.as_handed_in
    notes, said = (
        [shorten(" ".join(each.split()), 300) for each in texts]
        for texts in (notes, [*said, *on_the_mark(judgment, mark)])
    )
    report = Report(suite, handed_in.seen)
    return Grade(
        submission, origin, report, handed_in.unseen, judgment, mark, notes, said, feedback
    )


def _mark(
    submission: Submission, assignment: Assignment, setting: Setting, send: Send, folder: Path
) -> None:
    """This runs in a worker."""
    judgment, cases = Judgment(assignment), assignment.cases

    def local(text: str) -> str:
        return text.replace(f"{folder}{os.sep}", "")

    def note(text: str) -> None:
        send(local(text))

    def report(finding: object) -> None:
        if isinstance(finding, Verdict):
            finding = finding._replace(got=local(finding.got)[:1000])
        judgment.add(finding)
        send(finding)

    def explain(session: Session, verdict: Verdict) -> str:
        return local(setting.explain(session, verdict)) if setting.explain else ""

    work = Work(submission, folder, setting.encoding, note)
    try:
        try:
            session, own = _open(work, setting, cases)
        finally:
            send(_Origin(work.origin))
        if session.grammar.errors:
            send(_Remark(local(first_error(session.grammar.errors))))
        if errors := [e for e in session.lexicon.diagnostics if e.is_error and e.place.file in own]:
            send(_Remark(local(f"Its lexicon has {first_error(errors)}")))
        marked = examine(session, assignment, own, report)
        send(Stage("feedback"))
        for remark in remarks(marked, judgment.trial.for_the_mark) if marked else ():
            send(_Remark(local(remark)))
        send(feedback := feedback_on(marked or session, judgment, own, explain))
        if setting.solution and marked:
            send(Stage("advice"))
            solution = open_teachers(setting.solution, setting)
            send(feedback._replace(advice=advice(marked, solution, cases, _SECONDS_FOR_ADVICE)))
    except SnoparError as error:
        note(str(error))
    except MemoryError:
        raise
    except Exception as error:
        if os.environ.get("SNOPAR_DEBUG"):
            raise
        note(f"SNOPAR itself went wrong on this file ({type(error).__name__}).")


def _open(work: Work, setting: Setting, cases: Sequence[Case]) -> tuple[Session, set[str]]:
    """The student's grammar with its lexicons, and the names of the files that are their own."""
    session = Session(setting.notation, setting.encoding, setting.exact_case)
    grammars = work.grammars(setting.expected)
    given = [open_file(name, "lexicon", setting.encoding) for name in setting.lexicons]
    session.use(session.completed([*grammars, *(given or work.lexicons(grammars))]))
    if prose := pass_over_prose(session):
        lines = f"line{'s' * (len(prose) > 1)} {listed(map(str, prose), most=6)}"
        work.note(f"Passed over {lines}, as not grammar: {quoted(' / '.join(prose.values()))}")
    if not given:
        _add_spare_lexicons(session, work, cases)
    if setting.starter and not session.lexicons[0].source.path and _has_classes(session):
        starter = open_teachers(setting.starter, setting._replace(solution=None))
        if starter.lexicons[0].source.path:
            session.use([*session.grammars, *(given := starter.lexicons)])
            work.note("It has no lexicon, so it was given the starter's.")
    return _ready(session, setting), own_files(session, given)


def _has_classes(session: Session) -> bool:
    arcs = session.grammar.outline.arcs()
    return not session.grammar.word_lists and any(arc.kind == "class" for arc in arcs)


def _add_spare_lexicons(session: Session, work: Work, cases: Sequence[Case]) -> None:
    """A student may have loaded by hand a lexicon that the grammar does not name."""
    words = {bare(word) for case in cases if case.parses != 0 for word in case.sentence.split()}
    spare = work.spare_lexicons(session.lexicons, session.grammars[-1])

    def missing_with(lexicons: Sequence[Document]) -> int:
        session.use([*session.grammars, *lexicons])
        return sum(not session.knows(word) for word in words)

    start = session.lexicons
    used = [each for each in start if each.source.path]
    while spare:
        best = min(spare, key=lambda each: missing_with([*used, each]))
        # A grammar that splits words knows few whole ones, so any lexicon is better than none.
        if used and missing_with([*used, best]) == missing_with(used):
            break
        name = best.save_path.name
        work.note(
            f"Added {name} for words that it lacked." if used else f"Took {name} as its lexicon."
        )
        used.append(best)
        spare.remove(best)
    if spare and not start[0].source.path:
        work.note(f"Did not use {listed((each.save_path.name for each in spare), 'or', most=4)}.")
    session.use([*session.grammars, *(with_supplements(used) or start)])
