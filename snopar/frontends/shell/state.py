"""The shell's state, which outlives whatever goes wrong in one command."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from snopar.analysis.record.stepping import Stops
from snopar.frontends.shell.files import Files
from snopar.frontends.shell.last_parse import LastParse
from snopar.frontends.shell.registry import Commands
from snopar.frontends.shell.terminal.keyboard import Keyboard
from snopar.frontends.shell.terminal.transcript import Transcript
from snopar.parsing.outcome import Outcome
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Report
    from snopar.course.lessons.folders import Lesson
    from snopar.frontends.shell.dialogues.new_words import NewWords
    from snopar.views.text.trace import Detail
    from snopar.workspace.document import Document


class Leave(Exception):
    """The user is leaving the shell."""


class Bench:
    """What the user has set up for the loaded grammar. It would only mislead with another."""

    def __init__(self) -> None:
        self.stops = Stops()
        self.traced_states: tuple[str, ...] = ()
        self.suite_path: Path | None = None
        self.report: Report | None = None  # Of the suite last run.
        self.last_kept: Document | None = None  # The suite that `:test add` last wrote.
        self.outcome: Outcome | None = None  # The last that ended, for FIXUP to compare with.
        self.lesson: Lesson | None = None
        self.lesson_page = 0  # Within a part that is longer than the screen.


class Shell:
    def __init__(
        self, session: Session, keyboard: Keyboard, commands: Commands, classic: bool = False
    ) -> None:
        self.session, self.keyboard, self.screen = session, keyboard, keyboard.screen
        self.commands, self.classic = commands, classic
        self.files = Files(session, keyboard, self._clear_bench)
        self.bench = Bench()
        self.last: LastParse | None = None
        self.last_sentence: str | None = None  # Even if its parse was stopped.
        self._chosen_trace: Detail | None = None
        self.earlier_net: SemanticNet | None = None
        self.transcript = Transcript()
        self.screen.on_output = self.transcript.add

    @property
    def trace(self) -> "Detail":
        return self._chosen_trace or ("off" if self.trace_is_withheld else "on")

    @trace.setter
    def trace(self, detail: "Detail") -> None:
        self._chosen_trace = detail

    @property
    def trace_is_withheld(self) -> bool:
        return not self._chosen_trace and self.session.asks_for_no_trace

    def _clear_bench(self) -> None:
        self.bench, self.earlier_net = Bench(), self.session.net

    @cached_property
    def new_words(self) -> "NewWords":
        from snopar.frontends.shell.dialogues.new_words import NewWords

        return NewWords(self.files, self.classic, self.commands)

    def require_last(self) -> LastParse:
        if self.last is None and self.last_sentence:
            raise SnoparError(
                "The last sentence was stopped before its parse ended, so there is nothing to "
                "examine. :run tries it again."
            )
        if self.last is None:
            raise SnoparError("Nothing has been parsed yet. Type a sentence first.")
        return self.last

    @contextmanager
    def reporting_errors(self) -> Iterator[None]:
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
            from snopar.views.text.problems import error_lines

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
            self.screen.clear_steps()
            self.files.update_recovery()
            if trouble := self.transcript.flush():
                self.screen.say(trouble, "warning")
