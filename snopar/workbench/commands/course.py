"""The commands of the coursework."""

from contextlib import suppress
from copy import copy
from typing import TYPE_CHECKING, NamedTuple

from snopar.course.lessons.folders import (
    UNSEEN,
    Lesson,
    Progress,
    bundled_lessons,
    find_lesson,
    lesson_of,
)
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.text.words import fold
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Markdown, Message, Rows
from snopar.workspace.document import Document, shown
from snopar.workspace.library import is_bundled
from snopar.workspace.loading import open_file
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Case
    from snopar.course.grading.assignments import Assignment
    from snopar.course.grading.marking import Judgment

HEADING = "Lessons"
_SECONDS_FOR_ADVICE = 1.5


class Submitted(NamedTuple):
    judgment: "Judgment"


@command("lesson [N|PATH]", "FILE", aliases=("lessons",))
async def lesson(bench: Workbench, arguments: str) -> None:
    """List the lessons, or open one: by its number, or the zip or folder that you were given.

    Opening a lesson copies its files into a folder of its own, inside the current one. It never
    replaces your work, so open it again to go on where you stopped.

        :lesson 1
    """
    if not arguments:
        rows = [
            (f"{n:>3}", each.title, status_of(each)) for n, each in enumerate(bundled_lessons(), 1)
        ]
        bench.show(Rows(rows))
        bench.say("Open one with its number, as in :lesson 1")
        return
    chosen = find_lesson(unquoted(arguments))
    name = chosen.grammar_name
    copied = chosen.hand_out()
    await bench.files.load(
        [_opened(bench, shown(chosen.work / name))], even_if_broken=True, quiet=True
    )
    bench.setup.lesson, bench.setup.suite_path = chosen, chosen.work / chosen.suite.name
    bench.session.start = None
    how = "is in" if len(copied) == len(chosen.handouts) else "is as you left it, in"
    bench.say(f"Your grammar {how} {shown(chosen.work / name)}.", "quiet")
    if chosen.earlier_edition:
        bench.say(
            "This lesson has been revised since you began it. You can finish it as it was. "
            f"To start the new one, rename the folder {shown(chosen.work)} and open it again.",
            "warning",
        )
    _read(bench, chosen, chosen.progress.part)


def _opened(bench: Workbench, name: str) -> Document:
    """The grammar, with its unsaved edits if it is open already."""
    open_now = (each for each in bench.session.grammars if each.name == name)
    return next(open_now, None) or open_file(name, "grammar", bench.session.encoding)


def status_of(each: Lesson) -> str:
    progress = each.progress
    if progress.done:
        return "done"
    if progress.total:
        return f"{progress.passed} of {progress.total} pass"
    return "begun" if each.work.is_dir() else ""


def _open_lesson(bench: Workbench) -> Lesson | None:
    return bench.setup.lesson or lesson_of(bench.session.grammars[-1].save_path.parent)


def current_lesson(bench: Workbench) -> Lesson:
    found = _open_lesson(bench)
    if found is None:
        raise SnoparError("No lesson is open. :lesson lists them, and :lesson 1 opens the first.")
    return found


def _note(bench: Workbench, current: Lesson, progress: Progress) -> None:
    try:
        current.keep(progress)
    except SnoparError as error:
        bench.say(f"Your progress was not recorded. {error}", "warning")


def _read(bench: Workbench, current: Lesson, part: int, page: int = 0) -> None:
    """A screenful of the text on a terminal, so that it stays in sight; in a pipe, all of it."""
    parts = current.sections() or [""]
    part = min(max(part, 1), len(parts))
    text = parts[part - 1] if bench.display.is_terminal else "\n\n".join(parts)
    pages = bench.display.pages(Markdown(text))
    if page >= len(pages) and part < len(parts) and bench.display.is_terminal:
        _read(bench, current, part + 1)
        return
    page = bench.setup.lesson_page = min(page, len(pages) - 1)
    bench.show(Message(""), pages[page], Message(""))
    is_last = not bench.display.is_terminal or (part, page + 1) == (len(parts), len(pages))
    ending = ":hint helps, and :submit checks your work." if is_last else "Type :more to go on."
    if bench.display.is_terminal:
        back = f" :more {part - (not page)} goes back." if part > 1 or page else ""
        ending = f"Part {part} of {len(parts)}{', continued' * bool(page)}. {ending}{back}"
    bench.say(ending, "warning")
    _note(bench, current, current.progress._replace(part=part))


@command("more [PART]")
def more(bench: Workbench, arguments: str) -> None:
    """Go on reading the lesson, or turn to the part with that number.

    The whole text is also in lesson.md, in the lesson's folder.

        :more 2
    """
    if arguments and not (arguments.isdecimal() and len(arguments) < 6):
        raise bench.commands.wrong_usage("more")
    current = current_lesson(bench)
    page = 0 if arguments else bench.setup.lesson_page + 1
    _read(bench, current, int(arguments or current.progress.part), page)


@command("hint")
def hint(bench: Workbench, arguments: str) -> None:
    """Give the lesson's next hint.

    Each says more than the one before.

        :hint
    """
    current = current_lesson(bench)
    hints, progress = current.hints, current.progress
    fresh = 0 <= progress.hints < len(hints)
    for text in hints[progress.hints : progress.hints + 1] if fresh else hints:
        bench.show(Markdown(text))
    if fresh:
        left = len(hints) - progress.hints - 1
        bench.say(f"{counted(left, 'more hint')} left." if left else "That was the last.", "quiet")
        _note(bench, current, progress._replace(hints=progress.hints + 1))
    else:
        bench.say("There are no more hints. After a sentence fails, try :why.", "quiet")


def before_suggesting(bench: Workbench) -> None:
    """A lesson may turn `:suggest` off. In a bundled one, it counts as the last hint."""
    current = _open_lesson(bench)
    if current and not current.allows_suggestions:
        raise SnoparError("This lesson has :suggest turned off. Try :why, or ask for a :hint.")
    if current and is_bundled(current.folder) and current.progress.hints < len(current.hints):
        bench.say("In a lesson, :suggest counts as the last hint.", "quiet")
        _note(bench, current, current.progress._replace(hints=len(current.hints)))


@command("submit")
def submit(bench: Workbench, arguments: str) -> None:
    """Mark your work as your teacher would, and say what is left.

    The lesson's suite is tried, and then its sentences with other words of the same kind.
    Nothing is sent anywhere, and you can submit as often as you like.

        :submit
    """
    from snopar.analysis.testing.explained import with_reasons
    from snopar.analysis.testing.suites import Report, read_suite
    from snopar.course.grading.marking import Judgment, advice, examine, own_files, with_starter

    current = current_lesson(bench)
    bench.files.reread()
    session = copy(bench.session)
    session.start = None
    suite = read_suite(read_source(current.suite, name=current.suite.name))
    bench.show_problems(suite.warnings)
    solution, assignment = _assignment(bench, current, suite.cases)
    judgment = Judgment(assignment)
    if not examine(session, assignment, own_files(session), judgment.add):
        session.require_grammar()
    if judgment.mark.total < 100:
        with suppress(SnoparError):  # A starter may be an empty file.
            starter = current.open_starter(session)
            judgment.assignment = with_starter(assignment, starter, bool(judgment.slips))
    report = Report(suite, judgment.as_handed_in.seen)
    bench.setup.suite_path = current.work / current.suite.name
    if session.grammar.errors:
        bench.show_problems(session.grammar.errors)
    else:
        bench.setup.report = report
        bench.show(with_reasons(session, report))
    bench.show(Submitted(judgment))
    done = judgment.mark.total == 100
    progress = current.progress._replace(passed=report.passed, total=len(report.verdicts))
    _note(bench, current, progress._replace(done=done or progress.done))
    if not done:
        bench.say(_what_is_left(judgment))
        return
    if solution and (said := advice(session, solution, suite.cases, _SECONDS_FOR_ADVICE)):
        bench.say(f"To think about, though it does not count: {said}", "quiet")
    saving = " Type :save to keep your changes." * bool(session.unsaved)
    bench.say(f"The lesson is done.{saving} :lesson lists the others.", "good")


def _assignment(
    bench: Workbench, current: Lesson, cases: list["Case"]
) -> tuple[Session | None, "Assignment"]:
    """With the lesson's solution, or else with the unseen sentences that were packed."""
    from snopar.course.grading.assignments import from_json, set_assignment

    try:
        solution = current.open_solution(bench.session)
    except SnoparError:
        bench.say("The lesson's own solution does not load. Tell your teacher.", "warning")
        solution = None
    if not solution and (path := current.file(UNSEEN)).is_file():
        assignment = from_json(read_source(path).text, f"The lesson's {UNSEEN}", cases)
    else:
        # The same work gets the same sentences, but adding those to a list only brings others.
        seed = "".join(document.source.text for document in bench.session.grammars)
        assignment = set_assignment(cases, solution, seed)
    return solution, assignment


def _what_is_left(judgment: "Judgment") -> str:
    trial, non_words = judgment.trial, judgment.assignment.non_words
    if judgment.slips and judgment.mark.is_all_right:
        written = judgment.as_handed_in
        if written.tried_seen and (left := sum(bool(each.problem) for each in written.seen)):
            return f"{counted(left, 'sentence')} left. Mend the slip above, and :submit again."
        return "The grammar still has errors. Mend them, or try :check fix; then :submit again."
    if left := sum(bool(each.problem) for each in trial.for_the_mark):
        return f"{counted(left, 'sentence')} left. Type one to watch it parse, or ask for a :hint."
    if words := [w for each in trial.seen for w in each.unknown if fold(w) not in non_words]:
        return f"A starred sentence must fail by the grammar's rules, so :add {words[0]} first."
    return (
        "Unseen sentences are the suite's, with other words of the same class and features. "
        "Treat such words alike: ask for classes and features, and not for particular words."
    )
