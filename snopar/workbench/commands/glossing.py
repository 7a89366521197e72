"""The command for interlinear glosses."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from snopar.parsing.glosses import glosses_of, has_morpheme, other_glosses, read_choice
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.workbench.arguments import first_and_rest, format_and_file
from snopar.workbench.commands import command
from snopar.workbench.state import LastParse, Workbench

HEADING = "The lexicon"
_FORMATS = ("text", "gb4e", "latex")
# To the last quote on the line, since an apostrophe may stand inside.
_TRANSLATION = re.compile(r"""(?:^|\s)(?:['‘`]((?:(?!' ['"]).)*)['’]|["“]([^"“”]*)["”])$""")
_FILE_NAME = re.compile(r".*\w\.[A-Za-z]\w{0,7}")
_chosen: WeakKeyDictionary[LastParse, dict[str, list[str]]] = WeakKeyDictionary()
_translations: WeakKeyDictionary[LastParse, str] = WeakKeyDictionary()


class Interlinear(NamedTuple):
    pairs: Sequence[tuple[str, str]]
    translation: str
    starred: bool
    latex: bool


class GlossDoubts(NamedTuple):
    outcome: Outcome
    others: Sequence[str]


@command("gloss [WORD=GLOSS] [FORMAT] [FILE] ['TRANSLATION']", "text gb4e FILE")
async def gloss(bench: Workbench, arguments: str) -> None:
    """Show the last sentence with each word's gloss below it.

    It follows the Leipzig rules, as in ev-ler over house-PL. The formats are text and gb4e (for
    LaTeX). A translation in quotes becomes the third line, until you give another, or '' for none.
    If a word has another gloss that fits, you are told, and WORD=GLOSS chooses it for this parse.

        :gloss gb4e 'the good woman'
    """
    last = bench.require_last()
    arguments, typed = _without_translation(_without_choices(arguments.strip(), last))
    translation = _translations[last] = _translations.get(last, "") if typed is None else typed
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
    await bench.files.show_or_export(file, Interlinear(pairs, translation, starred, latex))
    bench.show(GlossDoubts(outcome, other_glosses(outcome, last.index, choices)))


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


def _without_translation(arguments: str) -> tuple[str, str | None]:
    """A file's name may be in quotes too, and several words need none to be a translation."""
    quoted = _TRANSLATION.search(arguments)
    if quoted and not _FILE_NAME.fullmatch(text := quoted[1] or quoted[2] or ""):
        return arguments[: quoted.start()].strip(), text.strip()
    first, rest = first_and_rest(arguments)
    name, text = (first, rest) if first.lower() in _FORMATS else ("", arguments)
    if not quoted and " " in text and not _FILE_NAME.fullmatch(text):
        return name, text
    return arguments, None
