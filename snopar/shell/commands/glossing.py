"""The command for interlinear glosses."""

from snopar.parsing.glosses import glosses_of
from snopar.shell.commands import command
from snopar.shell.output import format_and_file, show_or_write
from snopar.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.views import glosses


@command("gloss [FORMAT] [FILE]", "text gb4e FILE")
def gloss(shell: Shell, arguments: str) -> None:
    """Show the last sentence with each word's gloss below it.

    The formats are text and gb4e (for LaTeX).

        :gloss gb4e
    """
    last = shell.require_last()
    name, file = format_and_file(arguments, ("text", "gb4e", "latex"))
    pairs = glosses_of(last.outcome, last.index)
    if not any(gloss for _, gloss in pairs):
        raise SnoparError("None of these words has a gloss. An entry gives one as (ENG DOG).")
    latex = name in ("gb4e", "latex") or (not name and file.endswith(".tex"))
    room = 0 if file else shell.screen.width
    show_or_write(shell, glosses.gb4e(pairs) if latex else glosses.interlinear(pairs, room), file)
