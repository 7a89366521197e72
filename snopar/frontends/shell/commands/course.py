"""The commands of the coursework."""

from typing import TYPE_CHECKING

from snopar.course.lessons.folders import Lesson, Progress, bundled_lessons, find_lesson, lesson_of
from snopar.frontends.shell.arguments import unquoted
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.views.text.pages import page_lines, screenfuls
from snopar.views.text.styled import table
from snopar.workspace.document import Document, shown
from snopar.workspace.loading import open_file

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Report

_PROMPT_ROWS = 4  # The footer, a gap above it, the prompt and the status bar.
_SECONDS_FOR_ADVICE = 1.5


@command("lesson [N|PATH]", "FILE", aliases=("lessons",))
def lesson(shell: Shell, arguments: str) -> None:
    """List the lessons, or open one.

    Opening a lesson copies its files into a folder of its own, inside the current one. It never
    replaces your work, so open it again to go on where you stopped.

        :lesson 1
    """
    if not arguments:
        rows = [
            (f"{n:>3}", each.title, _status(each)) for n, each in enumerate(bundled_lessons(), 1)
        ]
        shell.screen.show(table(rows, room=shell.screen.width))
        shell.screen.say("Open one with its number, as in :lesson 1")
        return
    chosen = find_lesson(unquoted(arguments))
    name = chosen.grammar_name
    copied = chosen.hand_out()
    shell.files.load([_opened(shell, shown(chosen.work / name))], even_if_broken=True, quiet=True)
    shell.bench.lesson, shell.bench.suite_path = chosen, chosen.work / chosen.suite.name
    shell.session.start = None
    how = "is in" if len(copied) == len(chosen.handouts) else "is as you left it, in"
    shell.screen.say(f"Your grammar {how} {shown(chosen.work / name)}.", "quiet")
    if chosen.earlier_edition:
        shell.screen.say(
            "This lesson has been revised since you began it. You can finish it as it was. "
            f"To start the new one, rename the folder {shown(chosen.work)} and open it again.",
            "warning",
        )
    _read(shell, chosen, chosen.progress.part)


def _opened(shell: Shell, name: str) -> Document:
    """The grammar, with its unsaved edits if it is open already."""
    open_now = (each for each in shell.session.grammars if each.name == name)
    return next(open_now, None) or open_file(name, "grammar", shell.session.encoding)


def _status(each: Lesson) -> str:
    progress = each.progress
    if progress.done:
        return "done"
    if progress.total:
        return f"{progress.passed} of {progress.total} pass"
    return "begun" if each.work.is_dir() else ""


def _current(shell: Shell) -> Lesson:
    found = shell.bench.lesson or lesson_of(shell.session.grammars[-1].save_path.parent)
    if found is None:
        raise SnoparError("No lesson is open. :lesson lists them, and :lesson 1 opens the first.")
    return found


def _note(shell: Shell, current: Lesson, progress: Progress) -> None:
    try:
        current.keep(progress)
    except SnoparError as error:
        shell.screen.say(f"Your progress was not recorded. {error}", "warning")


def _read(shell: Shell, current: Lesson, part: int, page: int = 0) -> None:
    """A screenful of the text on a terminal, so that it stays in sight; in a pipe, all of it."""
    parts, screen = current.sections() or [""], shell.screen
    part = min(max(part, 1), len(parts))
    text = parts[part - 1] if screen.is_terminal else "\n\n".join(parts)
    pages = screenfuls(page_lines(text, screen.width), screen.height - _PROMPT_ROWS)
    if page >= len(pages) and part < len(parts) and screen.is_terminal:
        _read(shell, current, part + 1)
        return
    page = shell.bench.lesson_page = min(page, len(pages) - 1)
    screen.show(["", *pages[page], ""])
    is_last = not screen.is_terminal or (part, page + 1) == (len(parts), len(pages))
    ending = ":hint helps, and :submit checks your work." if is_last else "Type :more to go on."
    if screen.is_terminal:
        back = f" :more {part - (not page)} goes back." if part > 1 or page else ""
        ending = f"Part {part} of {len(parts)}{', continued' * bool(page)}. {ending}{back}"
    screen.say(ending, "warning")
    _note(shell, current, current.progress._replace(part=part))


@command("more [PART]")
def more(shell: Shell, arguments: str) -> None:
    """Go on reading the lesson, or turn to the part with that number.

    The whole text is also in lesson.md, in the lesson's folder.

        :more 2
    """
    if arguments and not (arguments.isdecimal() and len(arguments) < 6):
        raise shell.commands.wrong_usage("more")
    current = _current(shell)
    page = 0 if arguments else shell.bench.lesson_page + 1
    _read(shell, current, int(arguments or current.progress.part), page)


@command("hint")
def hint(shell: Shell, arguments: str) -> None:
    """Give the lesson's next hint.

    Each says more than the one before.

        :hint
    """
    current, screen = _current(shell), shell.screen
    hints, progress = current.hints, current.progress
    fresh = 0 <= progress.hints < len(hints)
    for text in hints[progress.hints : progress.hints + 1] if fresh else hints:
        screen.show(page_lines(text, screen.width))
    if fresh:
        left = len(hints) - progress.hints - 1
        screen.say(f"{counted(left, 'more hint')} left." if left else "That was the last.", "quiet")
        _note(shell, current, progress._replace(hints=progress.hints + 1))
    else:
        screen.say("There are no more hints. After a sentence fails, try :why.", "quiet")


@command("submit")
def submit(shell: Shell, arguments: str) -> None:
    """Check your work against the lesson's suite, and say what is left.

    Once the suite passes, its sentences are tried again with other words of the same kind.
    Nothing is sent anywhere, and you can submit as often as you like.

        :submit
    """
    from snopar.frontends.shell.suites import run_suite
    from snopar.views.text.reports import report_lines

    current, session, screen = _current(shell), shell.session, shell.screen
    shell.files.reread()
    session.require_grammar()
    start, session.start = session.start, None
    try:
        report = run_suite(shell, read_source(current.suite, name=current.suite.name))
        screen.show(report_lines(report, screen.width))
        general = report.all_passed and _passes_unseen(shell, current, report)
    finally:
        session.start, shell.bench.suite_path = start, current.work / current.suite.name
    total, done = len(report.verdicts), general and not session.repaired
    progress = current.progress._replace(passed=report.passed, total=total)
    _note(shell, current, progress._replace(done=done or progress.done))
    if done:
        saving = " Type :save to keep your changes." * bool(session.unsaved)
        screen.say(f"The lesson is done.{saving} :lesson lists the others.", "good")
    elif general:
        screen.say("The grammar still has errors. :check fix mends them; then :submit again.")
    elif report.all_passed:
        screen.say(
            "These are the suite's sentences with other words of the same class and features. "
            "Let the grammar ask for classes and features, and not for particular words."
        )
    else:
        left = counted(total - report.passed, "sentence")
        screen.say(f"{left} left. Type one to watch it parse, or ask for a :hint.")


def _passes_unseen(shell: Shell, current: Lesson, report: "Report") -> bool:
    """Try sentences that are in no suite, and if they pass, look for advice to give."""
    from snopar.course.grading.disagreement import shortest_disagreement
    from snopar.course.grading.unseen import choose, make_variants, try_unseen
    from snopar.views.text.marks import unseen_lines

    session, screen, cases = shell.session, shell.screen, report.suite.cases
    try:
        solution = current.open_solution()
    except SnoparError:
        screen.say("The lesson's own solution does not load. Tell your teacher.", "warning")
        return True
    if solution is None:
        return True
    # The same work gets the same sentences, but adding those to a list only brings others.
    seed = "".join(document.source.text for document in session.grammars)
    choice = choose(session, make_variants(solution, cases, seed), report.verdicts)
    verdicts = list(try_unseen(session, choice.cases))
    screen.show(unseen_lines(verdicts, screen.width))
    if any(verdict.problem for verdict in verdicts):
        return False
    if advice := shortest_disagreement(session, solution, cases, _SECONDS_FOR_ADVICE):
        screen.say(f"To think about, though it does not count: {advice}", "quiet")
    return True
