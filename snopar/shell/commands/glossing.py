"""The command for interlinear glosses."""

import re

from snopar.parsing.glosses import glosses_of
from snopar.shell.arguments import first_and_rest
from snopar.shell.commands import command
from snopar.shell.output import format_and_file, show_or_write
from snopar.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.views import glosses

_FORMATS = ("text", "gb4e", "latex")
# To the last quote on the line, since an apostrophe may stand inside.
_TRANSLATION = re.compile(r"""(?:^|\s)(?:['‘`]((?:(?!' ['"]).)*)['’]|["“]([^"“”]*)["”])$""")
_FILE_NAME = re.compile(r".*\w\.[A-Za-z]\w{0,7}")


@command("gloss [FORMAT] [FILE] ['TRANSLATION']", "text gb4e FILE")
def gloss(shell: Shell, arguments: str) -> None:
    """Show the last sentence with each word's gloss below it.

    It follows the Leipzig rules, as in ev-ler over house-PL. The formats are text and gb4e (for
    LaTeX). A translation in quotes becomes the third line.

        :gloss gb4e 'the good woman'
    """
    last = shell.require_last()
    arguments, translation = _without_translation(arguments.strip())
    name, file = format_and_file(arguments, _FORMATS)
    pairs = glosses_of(last.outcome, last.index, strict=True)
    if not any(gloss for _, gloss in pairs):
        raise SnoparError("None of these words has a gloss. An entry gives one as (ENG DOG).")
    latex = name in ("gb4e", "latex") or (not name and file.endswith(".tex"))
    if latex:
        lines = glosses.gb4e(pairs, translation)
    else:
        lines = glosses.interlinear(pairs, 0 if file else shell.screen.width, translation)
    show_or_write(shell, lines, file)


def _without_translation(arguments: str) -> tuple[str, str]:
    """A file's name may be in quotes too, and several words need none to be a translation."""
    quoted = _TRANSLATION.search(arguments)
    if quoted and not _FILE_NAME.fullmatch(text := quoted[1] or quoted[2] or ""):
        return arguments[: quoted.start()].strip(), text.strip()
    first, rest = first_and_rest(arguments)
    name, text = (first, rest) if first.lower() in _FORMATS else ("", arguments)
    if not quoted and " " in text and not _FILE_NAME.fullmatch(text):
        return name, text
    return arguments, ""
