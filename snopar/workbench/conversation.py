"""Driving the workbench one line at a time, from the greeting to the end."""

import glob
import re
from collections.abc import Callable, Coroutine
from typing import Any

from snopar import __version__
from snopar.text.display import listed, printable
from snopar.workbench.dialogue import Question
from snopar.workbench.dispatch import classic_dialogue, dispatch
from snopar.workbench.files import summary
from snopar.workbench.state import Leave, Workbench
from snopar.workbench.values import Verbatim
from snopar.workspace.includes import main_files
from snopar.workspace.library import own_grammars
from snopar.workspace.session import Session

MAIN = Question("snopar> ", "main")
_EXAMPLE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*try:[ \t]*(\S.*)")
_NOTE = re.compile(r"(?im)^(?:\*|;+|#)[ \t]*note:[ \t]*(\S.*)")


class Conversation:
    """Runs a coroutine, by default the whole shell, up to each of its questions.

    `question` is what is being asked now, or None once the coroutine has ended.
    """

    def __init__(self, bench: Workbench, work: Coroutine[Any, Any, object] | None = None) -> None:
        self.bench, self._work = bench, work or whole_session(bench)
        self.question: Question | None = None
        self._resume(None)

    def send(self, text: str, echo: bool = False) -> Question | None:
        """Answer the question. Further lines of the text answer those that follow.

        With `echo` the line is shown after its prompt, for a front end that has not shown it.
        """
        assert self.question
        line, *more = text.split("\n")
        self.bench.queue_first(more)
        if echo:
            self.bench.echo(self.question, line)
        else:
            self.bench.transcript.add(printable(self.question.prompt + line))
        return self._resume(line)

    def throw(self, error: BaseException) -> Question | None:
        """Give no answer: KeyboardInterrupt() is Ctrl-C, and EOFError() is Ctrl-D."""
        return self._resume(error)

    def hold(self, read: Callable[[Question], str], echo: bool = False) -> None:
        """Go on to the end, for a front end that can wait for each line."""
        while self.question:
            try:
                line = read(self.question)
            except (Exception, KeyboardInterrupt) as error:
                self.throw(error)
            else:
                self.send(line, echo)

    def _resume(self, answer: str | BaseException | None) -> Question | None:
        work, self.question = self._work, None
        try:
            self.question = (
                work.throw(answer) if isinstance(answer, BaseException) else work.send(answer)
            )
            assert isinstance(self.question, Question)
        except (StopIteration, Leave):
            return None
        return self.question


async def whole_session(bench: Workbench, greeting: bool = True) -> None:
    with bench.reporting_errors():
        if greeting and not bench.classic:
            greet(bench)
        if not bench.session.is_default:  # The tests see to it that those files have none.
            bench.files.report_problems()
        await bench.files.offer_recovery(bench.session.documents)
    await (classic_dialogue(bench) if bench.classic else read_lines(bench))


async def read_lines(bench: Workbench) -> None:
    """Run each line until one raises `Leave`."""
    while True:
        await dispatch(bench, await bench.next_line(MAIN))


def _worth_trying(session: Session) -> list[str]:
    grammar = session.grammar
    if grammar.errors:
        return [":check", ":edit", ":fixup", ":help"]
    if session.asks_for_no_trace:
        own = [":why", ":which", ":tree"]
    elif grammar.backtracks:
        own = [":which", ":why", ":step", ":draw"]
    else:
        own = [":why", ":step", ":pop PATH", ":registers"]
    return [*own, ":lesson" if session.has_default_grammar else ":edit", ":help"]


def greet(bench: Workbench) -> None:
    session = bench.session
    main = main_files(session.grammars)[0].source
    comment = _EXAMPLE.search(main.sample)
    example = comment[1].strip() if comment else session.grammar.example
    bench.say(f"SNOPAR {__version__}. {summary(session)}")
    if note := _NOTE.search(main.sample):
        bench.say(note[1])
    bench.show(
        Verbatim(f"Type a sentence, such as:  {example}" if example else "Type a sentence."),
        Verbatim("Then try  " + "   ".join(_worth_trying(session))),
    )
    if session.has_default_grammar and bench.front.is_terminal and (own := own_grammars()):
        bench.say(f"For your own work here, :load {listed(map(str, own), 'or', most=3)}")
    if glob.glob("[0-9][0-9]-*/progress.json"):
        from snopar.course.lessons.folders import bundled_lessons

        for number, lesson in enumerate(bundled_lessons(), 1):
            if lesson.work.is_dir() and not lesson.progress.done:
                bench.say(f":lesson {number} goes on with {lesson.title}.")
