"""The shell's state, and the loop that reads lines and outlives whatever goes wrong in them."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from snopar.analysis.stepping import Stops
from snopar.core.diagnostics import SnoparError, Stopped
from snopar.core.events import Record
from snopar.core.semantic import SemanticNet
from snopar.core.stacks import Stacks
from snopar.notations.grammar import Parse
from snopar.notations.outcome import Outcome
from snopar.shell.keyboard import Keyboard, Question
from snopar.shell.transcript import Transcript
from snopar.views.screen import Screen
from snopar.workspace.document import Document
from snopar.workspace.recovery import Recovery
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.suites import Report
    from snopar.notations.snobol.examiner import Examiner
    from snopar.views.trace import Detail
    from snopar.workspace.lessons import Lesson

PROMPT = "snopar> "


class Leave(Exception):
    """The user is leaving the shell."""


class LastParse:
    """The parse that examining commands look at: one of an outcome's, or its failure."""

    def __init__(self, outcome: Outcome, index: int = 0) -> None:
        self.outcome, self.index = outcome, index
        self.examiner: Examiner | None = None

    @property
    def record(self) -> Record:
        return self.outcome.record(self.index)

    @cached_property
    def stacks(self) -> Stacks:
        return Stacks(self.record)

    def require_parse(self) -> Parse:
        found = self.outcome.parse(self.index) if self.outcome.ok else None
        if found is None:
            raise SnoparError(
                "The last sentence did not parse. :why explains, and :registers shows."
            )
        return found


class Shell:
    keyboard: Keyboard

    def __init__(self, session: Session, screen: Screen, classic: bool = False) -> None:
        self.session, self.screen, self.classic = session, screen, classic
        self.last: LastParse | None = None
        self.last_sentence: str | None = None  # Even if its parse was stopped.
        self.trace: Detail = "on"
        self.traced_states: tuple[str, ...] = ()
        # Files that were read but had errors, and so did not replace the working ones.
        self.rejected: list[Document] = []
        self.transcript = Transcript()
        self.recovery = Recovery()
        self.scripts_run = 0  # Since a line was last typed.
        self.stops = Stops()
        self.suite_path: Path | None = None
        self.report: Report | None = None  # Of the suite last run.
        self.earlier_net: SemanticNet | None = None
        self.lesson: Lesson | None = None
        self.lesson_page = 0  # Within a part that is longer than the screen.
        self._recovery_works = True
        screen.overhear = self.transcript.add

    def require_last(self) -> LastParse:
        if self.last is None:
            raise SnoparError("Nothing has been parsed yet. Type a sentence first.")
        return self.last

    def keep_safe(self) -> None:
        """Bring the recovery copies up to date. Call this after each change to a document."""
        try:
            self.recovery.keep(self.session.documents)
        except SnoparError as error:
            if self._recovery_works:
                self.screen.say(str(error), "warning")
            self._recovery_works = False
        else:
            self._recovery_works = True

    @property
    def is_safe(self) -> bool:
        return self._recovery_works

    @contextmanager
    def surviving(self) -> Iterator[None]:
        """Report whatever stops one command, so that the prompt comes back."""
        try:
            self.session.refresh()
            yield
        except (Leave, BrokenPipeError):
            raise
        except (Stopped, KeyboardInterrupt, EOFError) as stop:
            if isinstance(stop, KeyboardInterrupt):
                self.keyboard.waiting.clear()
                self.screen.show([""])
            self.screen.say("Stopped. Nothing is lost.", "warning")
        except SnoparError as error:
            from snopar.views.problems import error_lines

            self.screen.show(error_lines(error, self.screen.width, self.session.grammar))
        except OSError as error:
            where = f" ({error.filename})" if error.filename else ""
            self.screen.say(f"{error.strerror}{where}. Put that right and try again.", "bad")
        except Exception as error:
            if os.environ.get("SNOPAR_DEBUG"):
                raise
            self.screen.say(
                f"SNOPAR itself went wrong here ({type(error).__name__}: {error}). Your work is "
                "safe, and :save will write it. Please report this with the line that you typed.",
                "bad",
            )
        finally:
            self.keep_safe()
            if trouble := self.transcript.flush():
                self.screen.say(trouble, "warning")

    def next_line(self, question: Question) -> str | None:
        """A line from a main prompt, where Ctrl-C only clears the line. None means Ctrl-D."""
        while True:
            if not self.keyboard.waiting:
                self.scripts_run = 0
            try:
                return self.keyboard.ask(question)
            except EOFError:
                return None
            except KeyboardInterrupt:
                if not self.keyboard.is_terminal:
                    raise
                self.screen.say("To leave, press Ctrl-D or type quit.", "quiet")

    def obey(self, line: str | None) -> None:
        """Do what a line says. None is the end of the input."""
        from snopar.shell import files, meaning

        with self.surviving():
            if line is None:
                files.leave(self, at_end=True)
            else:
                meaning.obey(self, line)

    def loop(self) -> None:
        while True:
            self.obey(self.next_line(Question(PROMPT, "main")))
