"""Marking each student's grammar: the suite, then unseen sentences, then advice."""

import os
from collections.abc import Callable, Generator, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from snopar.analysis.testing.suites import Case, Report, Suite, Verdict, run_cases
from snopar.course.grading.disagreement import Disagreement, shortest_disagreement
from snopar.course.grading.downloads import Submission
from snopar.course.grading.prose import pass_over_prose
from snopar.course.grading.remarks import first_error, quoted, remarks
from snopar.course.grading.submissions import Work
from snopar.course.grading.unseen import Choice, Variants, choose, try_unseen, usual_number
from snopar.course.grading.vocabulary import bare
from snopar.course.grading.workers import NewStage, Run, Send, run_tasks
from snopar.text.diagnostics import GrammarError, SnoparError
from snopar.text.display import counted, listed, shorten
from snopar.workspace.dictionaries import with_supplements
from snopar.workspace.document import Document
from snopar.workspace.loading import kind_of, open_file
from snopar.workspace.session import Session

_SUITE, _UNSEEN, _FEEDBACK, _ADVICE = map(NewStage, ("suite", "unseen", "feedback", "advice"))
_MOST_EXPLAINED = 200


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
    variants: Sequence[Variants] = ()
    # Given a sentence, or none for the grammar's errors, says in words what is wrong.
    explain: Callable[[Session | GrammarError, Verdict | None], str] | None = None


class Grade(NamedTuple):
    student: str
    grammar: str
    report: Report  # A sentence that was never tried has failed.
    unseen: list[Verdict]
    note: str
    advice: str
    explanations: dict[Case | None, str]  # Under None, the errors in the student's files.

    @property
    def unseen_passed(self) -> int:
        return sum(not verdict.problem for verdict in self.unseen)

    @property
    def all_passed(self) -> bool:
        return self.report.all_passed and self.unseen_passed == len(self.unseen)


class _Origin(NamedTuple):
    path: str


class _Explanation(NamedTuple):
    case: Case | None
    text: str


def open_solution(setting: Setting) -> Session:
    document = open_file(setting.solution or "", "grammar", setting.encoding)
    session = Session(
        None if kind_of(document.source) else setting.notation, setting.encoding, setting.exact_case
    )
    session.open(grammars=[setting.solution or ""], lexicons=setting.lexicons)
    return _ready(session, setting)


def _ready(session: Session, setting: Setting) -> Session:
    session.start = session.require_grammar().start_named(setting.start)
    session.max_steps = setting.max_steps
    return session


def grade_all(
    submissions: Sequence[Submission], suite: Suite, setting: Setting, at_once: int
) -> Generator[tuple[int, Grade], None, None]:
    """Each grade with its submission's index, as it is finished."""
    tasks = [partial(_mark, each, suite.cases, setting) for each in submissions]
    for run in run_tasks(tasks, setting.seconds, at_once):
        yield run.task, _grade_of(run, submissions[run.task], suite, setting)


def _grade_of(run: Run, submission: Submission, suite: Suite, setting: Setting) -> Grade:
    stage, origin, advice, notes = _SUITE, submission.origin, "", list(submission.notes)
    verdicts: dict[NewStage, list[Verdict]] = {_SUITE: [], _UNSEEN: []}
    explanations: dict[Case | None, str] = {}
    asked, shortfall = [Case("")] * usual_number(setting.variants), ""
    for message in run.messages:
        match message:
            case NewStage():
                stage = message
            case Verdict():
                verdicts[stage].append(message)
            case Choice():
                asked = message.cases
                shortfall = message.shortfall
            case _Origin():
                origin = message.path
            case _Explanation():
                explanations[message.case] = message.text
            case Disagreement():
                advice = str(message)
            case str():
                notes.append(message)
    notes += filter(None, [shortfall])
    seen, unseen = verdicts[_SUITE], verdicts[_UNSEEN]
    if len(seen) < len(suite.cases) or len(unseen) < len(asked):
        if run.ending == "out of time":
            notes.append(f"Stopped at the limit of {counted(setting.seconds, 'second')}.")
        elif run.ending == "died":
            notes.append("It stopped early; the file may be too large for the memory.")
    notes += [verdict.got for verdict in seen if verdict.problem == "error"][:1]
    seen += [Verdict(case, "error") for case in suite.cases[len(seen) :]]
    unseen += [Verdict(case, "error") for case in asked[len(unseen) :]]
    note = " ".join(
        shorten(" ".join(each.split()), 300) for each in list(dict.fromkeys(notes))[:12]
    )
    return Grade(
        submission.student, origin, Report(suite, seen), unseen, note, advice, explanations
    )


def _mark(
    submission: Submission, cases: list[Case], setting: Setting, send: Send, folder: Path
) -> None:
    """This runs in a worker."""

    def local(text: str) -> str:
        return text.replace(f"{folder}{os.sep}", "")

    def note(text: str) -> None:
        send(local(text))

    def judge(verdicts: Iterator[Verdict]) -> list[Verdict]:
        kept = []
        for verdict in verdicts:
            kept.append(verdict._replace(got=local(verdict.got)[:1000]))
            send(kept[-1])
        return kept

    work = Work(submission, folder, setting.encoding, note)
    try:
        try:
            session = _open(work, setting, cases)
        finally:
            send(_Origin(work.origin))
        verdicts = judge(run_cases(session, cases))
        for remark in remarks(session, verdicts):
            note(remark)
        if setting.solution:
            send(_UNSEEN)
            send(choice := choose(session, setting.variants, verdicts))
            verdicts += (unseen := judge(try_unseen(session, choice.cases)))
            if choice.memorised and any(each.problem for each in unseen):
                note(choice.memorised)
        if setting.explain:
            send(_FEEDBACK)
            for failed in [None, *(each for each in verdicts if each.problem)][:_MOST_EXPLAINED]:
                send(_Explanation(failed and failed.case, local(setting.explain(session, failed))))
        if setting.solution:
            send(_ADVICE)
            send(shortest_disagreement(session, open_solution(setting), cases))
    except GrammarError as error:
        note(first_error(error.diagnostics))
        if setting.explain:
            send(_Explanation(None, local(setting.explain(error, None))))
    except SnoparError as error:
        note(str(error))
    except MemoryError:
        raise
    except Exception as error:
        note(f"SNOPAR itself went wrong on this file ({type(error).__name__}).")


def _open(work: Work, setting: Setting, cases: Sequence[Case]) -> Session:
    session = Session(setting.notation, setting.encoding, setting.exact_case)
    grammars = work.grammars(setting.expected)
    given = [open_file(name, "lexicon", setting.encoding) for name in setting.lexicons]
    session.use(session.completed([*grammars, *(given or work.lexicons(grammars))]))
    if prose := pass_over_prose(session):
        lines = f"line{'s' * (len(prose) > 1)} {listed(map(str, prose), most=6)}"
        work.note(f"Passed over {lines}, as not grammar: {quoted(' / '.join(prose.values()))}")
    _ready(session, setting)
    if not given:
        _add_spare_lexicons(session, work, cases)
    if session.repaired:
        work.note(f"Ran with {counted(len(session.written.errors), 'error')} repaired.")
    if errors := [each for each in session.lexicon.diagnostics if each.is_error and not given]:
        work.note(f"Its lexicon has {first_error(errors)}")
    return session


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
