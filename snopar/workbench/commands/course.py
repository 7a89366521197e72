"""The commands of the coursework."""

from typing import TYPE_CHECKING, NamedTuple

from snopar.course.lessons.folders import Lesson, Progress, bundled_lessons, find_lesson, lesson_of
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.commands.suites import run_suite
from snopar.workbench.state import Workbench
from snopar.workbench.values import Markdown, Message, Rows
from snopar.workspace.document import Document, shown
from snopar.workspace.loading import open_file

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Report, Verdict

HEADING = "Lessons"
_SECONDS_FOR_ADVICE = 1.5


class UnseenVerdicts(NamedTuple):
    verdicts: list["Verdict"]


@command("lesson [N|PATH]", "FILE", aliases=("lessons",))
async def lesson(bench: Workbench, arguments: str) -> None:
    """List the lessons, or open one.

    Opening a lesson copies its files into a folder of its own, inside the current one. It never
    replaces your work, so open it again to go on where you stopped.

        :lesson 1
    """
    if not arguments:
        rows = [
            (f"{n:>3}", each.title, _status(each)) for n, each in enumerate(bundled_lessons(), 1)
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


def _status(each: Lesson) -> str:
    progress = each.progress
    if progress.done:
        return "done"
    if progress.total:
        return f"{progress.passed} of {progress.total} pass"
    return "begun" if each.work.is_dir() else ""


def _current(bench: Workbench) -> Lesson:
    found = bench.setup.lesson or lesson_of(bench.session.grammars[-1].save_path.parent)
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
    current = _current(bench)
    page = 0 if arguments else bench.setup.lesson_page + 1
    _read(bench, current, int(arguments or current.progress.part), page)


@command("hint")
def hint(bench: Workbench, arguments: str) -> None:
    """Give the lesson's next hint.

    Each says more than the one before.

        :hint
    """
    current = _current(bench)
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


@command("submit")
def submit(bench: Workbench, arguments: str) -> None:
    """Check your work against the lesson's suite, and say what is left.

    Once the suite passes, its sentences are tried again with other words of the same kind.
    Nothing is sent anywhere, and you can submit as often as you like.

        :submit
    """
    current, session = _current(bench), bench.session
    bench.files.reread()
    session.require_grammar()
    start, session.start = session.start, None
    try:
        report = run_suite(bench, read_source(current.suite, name=current.suite.name))
        bench.show(report)
        general = report.all_passed and _passes_unseen(bench, current, report)
    finally:
        session.start, bench.setup.suite_path = start, current.work / current.suite.name
    total, done = len(report.verdicts), general and not session.repaired
    progress = current.progress._replace(passed=report.passed, total=total)
    _note(bench, current, progress._replace(done=done or progress.done))
    if done:
        saving = " Type :save to keep your changes." * bool(session.unsaved)
        bench.say(f"The lesson is done.{saving} :lesson lists the others.", "good")
    elif general:
        bench.say("The grammar still has errors. :check fix mends them; then :submit again.")
    elif report.all_passed:
        bench.say(
            "These are the suite's sentences with other words of the same class and features. "
            "Let the grammar ask for classes and features, and not for particular words."
        )
    else:
        left = counted(total - report.passed, "sentence")
        bench.say(f"{left} left. Type one to watch it parse, or ask for a :hint.")


def _passes_unseen(bench: Workbench, current: Lesson, report: "Report") -> bool:
    """Try sentences that are in no suite, and if they pass, look for advice to give."""
    from snopar.course.grading.disagreement import shortest_disagreement
    from snopar.course.grading.unseen import choose, make_variants, try_unseen

    session, cases = bench.session, report.suite.cases
    try:
        solution = current.open_solution()
    except SnoparError:
        bench.say("The lesson's own solution does not load. Tell your teacher.", "warning")
        return True
    if solution is None:
        return True
    # The same work gets the same sentences, but adding those to a list only brings others.
    seed = "".join(document.source.text for document in session.grammars)
    choice = choose(session, make_variants(solution, cases, seed), report.verdicts)
    verdicts = list(try_unseen(session, choice.cases))
    bench.show(UnseenVerdicts(verdicts))
    if any(verdict.problem for verdict in verdicts):
        return False
    if advice := shortest_disagreement(session, solution, cases, _SECONDS_FOR_ADVICE):
        bench.say(f"To think about, though it does not count: {advice}", "quiet")
    return True
