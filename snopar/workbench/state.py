"""The workbench's state, which outlives whatever goes wrong in one command."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from snopar.analysis.record.stepping import Stops
from snopar.parsing.events import Record
from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import Stacks
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.workbench.dialogue import Dialogue
from snopar.workbench.files import Files
from snopar.workbench.front_end import FrontEnd
from snopar.workbench.registry import Commands
from snopar.workbench.trace import Detail
from snopar.workbench.transcript import Transcript
from snopar.workbench.values import Refusal, Verbatim
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Report
    from snopar.course.lessons.folders import Lesson
    from snopar.workbench.changes import History
    from snopar.workbench.dialogues.new_words import NewWords
    from snopar.workspace.document import Document


class Leave(Exception):
    """The user is leaving the shell."""


class LastParse:
    """What the examining commands look at: one of an outcome's parses, or its failure."""

    def __init__(self, outcome: Outcome, index: int = 0) -> None:
        self.outcome, self.index = outcome, index
        self.examiner: Any = None  # Keeps the variables of SNOBOL statements typed about it.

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


class Setup:
    """What the user has set up for the loaded grammar. Loading another one starts afresh."""

    def __init__(self) -> None:
        self.stops = Stops()
        self.traced_states: tuple[str, ...] = ()
        self.typed: dict[str, bool] = {}  # The sentences parsed so far, and if each had a star.
        self.suite_path: Path | None = None
        self.report: Report | None = None  # Of the suite last run.
        self.last_kept: Document | None = None  # The suite that `:test add` last wrote.
        self.outcome: Outcome | None = None  # The last that ended, for FIXUP to compare with.
        self.history: History | None = None
        self.lesson: Lesson | None = None
        self.lesson_page = 0  # Within a part that is longer than the screen.


class Workbench(Dialogue):
    def __init__(self, session: Session, front: FrontEnd, classic: bool = False) -> None:
        super().__init__(front)
        self.session, self.commands, self.classic = session, Commands(), classic
        self.files = Files(session, self, self._on_new_grammar)
        self.setup = Setup()
        self.last: LastParse | None = None
        self.last_sentence: str | None = None  # Even if its parse was stopped.
        self.chosen_trace: Detail | None = None
        self._said: set[str] = set()
        self.earlier_net: SemanticNet | None = None
        self.transcript = Transcript()
        self.display.on_output = self.transcript.add

    @property
    def trace(self) -> Detail:
        is_long = self.session.asks_for_no_trace or self.hides_trace_of_rules
        return self.chosen_trace or ("off" if is_long else "on")

    @property
    def hides_trace_of_rules(self) -> bool:
        """On a screen, the many steps through a grammar of rules would bury the result."""
        if self.chosen_trace or self.classic or self.setup.lesson or not self.display.is_terminal:
            return False
        return any(network.rules for network in self.session.grammar.outline.networks)

    def say_once(self, tip: str) -> None:
        """A tip for a person at a screen."""
        if self.display.is_terminal and tip not in self._said:
            self._said.add(tip)
            self.say(tip, "quiet")

    def _on_new_grammar(self) -> None:
        self.setup, self.earlier_net = Setup(), self.session.net

    @cached_property
    def new_words(self) -> "NewWords":
        from snopar.workbench.dialogues.new_words import NewWords

        return NewWords(self.files, self.classic, self.commands)

    @property
    def history(self) -> "History":
        from snopar.workbench.changes import History

        self.setup.history = self.setup.history or History(self.session)
        return self.setup.history

    def report_edits(self) -> None:
        """Say what any edits since the last call did to the user's sentences."""
        from snopar.workbench.changes import edit_report

        self.session.refresh()
        if report := edit_report(
            self.history, self.session, self.setup.typed, self.setup.suite_path
        ):
            self.show(report)

    def is_command(self, line: str) -> bool:
        return self.commands.is_command(line, self.session.knows)

    async def run(self, name: str, arguments: str = "") -> None:
        """Run a command, whose name may be cut short."""
        command = self.commands.find(name)
        if command.usage == f":{command.name}":
            self.note_ignored(command.usage, arguments)
        if waiting := command.run(self, arguments):
            await waiting

    def note_ignored(self, name: str, arguments: str) -> None:
        if arguments.strip():
            self.say(
                f"{name} takes nothing after it, so {arguments.strip()} is ignored.", "warning"
            )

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
                self.waiting.clear()
                self.show(Verbatim(""))
            self.say("Stopped. Nothing is lost.", "warning")
        except SnoparError as error:
            self.show(Refusal(error, self.session.grammar))
        except OSError as error:
            where = f" ({error.filename})" if error.filename else ""
            self.say(f"{error.strerror}{where}. Put that right and try again.", "bad")
        except Exception as error:
            if os.environ.get("SNOPAR_DEBUG"):
                raise
            self.say(
                f"SNOPAR itself went wrong here ({type(error).__name__}: {error}). Your work is "
                "safe, and :save will write it. Please report this with the line that you typed.",
                "bad",
            )
        finally:
            self.display.clear_steps()
            self.files.update_recovery()
            if trouble := self.transcript.flush():
                self.say(trouble, "warning")
