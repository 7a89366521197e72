"""What the workbench may ask of whatever is in front of it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Protocol, TypeVar

from snopar.workspace.document import Document

_Item = TypeVar("_Item")


class Display(Protocol):
    """Where values go as they are made. `views.screen.Screen` is one."""

    is_terminal: bool  # A person is reading, so very long output is cut short.
    on_output: Callable[[str], None] | None  # Hears each line as text, for the transcript.

    def present(self, value: object) -> None: ...

    def pages(self, value: object) -> Sequence[object]:
        """The value in screenfuls, each of which can be presented."""

    def files(self, value: object, name: str) -> Iterable[tuple[str, str | bytes, str]]:
        """The value as files, each with its name, its content and perhaps a note for the user."""

    def show_steps(self, steps: int | str) -> None:
        """A long parse is still going on."""

    def clear_steps(self) -> None: ...

    def progress(self, items: Sequence[_Item], title: str) -> Iterator[_Item]:
        """Go through items, showing how far we are."""


class FrontEnd:
    """As it stands, this is a script: nobody is there, and every request is declined."""

    is_terminal = False  # A person can edit a ready answer, and is offered work to recover.
    has_person = False  # So questions may be asked that a script could not foresee.
    keeps_recovery_files = True

    def __init__(self, display: Display) -> None:
        self.display = display

    def can_answer(self) -> bool:
        """If not, a parse does not stop to ask about an unknown word."""
        return True

    def edit(self, document: Document) -> bool:
        """Open a document in the front end's own editor, or decline with False."""
        return False

    def editor_program(self) -> Callable[[Path], int] | None:
        """A function that runs the user's editor on a file and gives its exit status."""
        return None

    def step_through(self, moves: Any) -> str | None:
        """Run the front end's own stepper on a `steps.Moves`, or decline with None.

        Returns `fixup` or `quit`, or "" if the stepper stays open beside the prompt.
        """
        return None

    def before_leaving(self, unsaved: Sequence[Document]) -> None:
        """Raise SnoparError if there is nothing to leave."""
