"""The command for interlinear glosses."""

import re
from pathlib import Path
from weakref import WeakKeyDictionary

from snopar.frontends.shell.arguments import first_and_rest
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.last_parse import LastParse
from snopar.frontends.shell.output import format_and_file, show_or_write
from snopar.frontends.shell.state import Shell
from snopar.parsing.glosses import glosses_of, has_morpheme, other_glosses, read_choice
from snopar.text.diagnostics import SnoparError
from snopar.views.text import glosses

_FORMATS = ("text", "gb4e", "latex")
# To the last quote on the line, since an apostrophe may stand inside.
_TRANSLATION = re.compile(r"""(?:^|\s)(?:['‘`]((?:(?!' ['"]).)*)['’]|["“]([^"“”]*)["”])$""")
_FILE_NAME = re.compile(r".*\w\.[A-Za-z]\w{0,7}")
_chosen: WeakKeyDictionary[LastParse, dict[str, list[str]]] = WeakKeyDictionary()


@command("gloss [WORD=GLOSS] [FORMAT] [FILE] ['TRANSLATION']", "text gb4e FILE")
def gloss(shell: Shell, arguments: str) -> None:
    """Show the last sentence with each word's gloss below it.

    It follows the Leipzig rules, as in ev-ler over house-PL. The formats are text and gb4e (for
    LaTeX). A translation in quotes becomes the third line. If a word has another gloss that fits,
    you are told, and WORD=GLOSS chooses it for this parse.

        :gloss gb4e 'the good woman'
    """
    last = shell.require_last()
    arguments, translation = _without_translation(_without_choices(arguments.strip(), last))
    name, file = format_and_file(arguments, _FORMATS)
    if Path(file).suffix.lower() in (".html", ".htm", ".svg", ".png", ".jpg"):
        raise SnoparError(f"A gloss is text or LaTeX, so {file} would not open. Use .txt or .tex.")
    outcome, choices = last.outcome, _chosen.get(last)
    pairs, starred = glosses_of(outcome, last.index, True, choices), outcome.job.tokens.starred
    if not any(gloss for _, gloss in pairs):
        raise SnoparError(
            "None of these words has a gloss. An entry gives one as (ENG DOG). "
            "Type :add WORD (CLASS)(ENG GLOSS), or for this example alone :gloss WORD=GLOSS"
        )
    latex = name in ("gb4e", "latex") or (not name and file.endswith(".tex"))
    if latex:
        lines = glosses.gb4e(pairs, translation, starred)
    else:
        lines = glosses.interlinear(pairs, 0 if file else shell.screen.width, translation, starred)
    show_or_write(shell, lines, file)
    others = other_glosses(outcome, last.index, choices)
    shell.screen.show(glosses.doubts(outcome, others, "type :gloss"))


def _without_choices(arguments: str, last: LastParse) -> str:
    """Take up each WORD=GLOSS that comes before the file and the translation."""
    choices: dict[str, list[str]] = {}
    rest: list[str] = []
    for text in arguments.split(" "):
        choice = (
            read_choice(text) if all(each.lower() in _FORMATS for each in rest if each) else None
        )
        if choice and has_morpheme(last.outcome, last.index, choice[0]):
            choices.setdefault(choice[0], []).append(choice[1])
        elif choice and text[0] not in "'‘`\"“" and not text.endswith((".txt", ".tex")):
            pieces = " ".join(last.outcome.words_in(last.index))
            raise SnoparError(f"{choice[0]} is not a word or affix of this sentence: {pieces}")
        else:
            rest.append(text)
    earlier = _chosen.get(last, {})
    _chosen[last] = choices | {name: earlier[name] for name in earlier if name not in choices}
    return " ".join(rest).strip()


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
