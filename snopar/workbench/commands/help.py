"""The help, made from the commands' and the notations' own docstrings."""

from inspect import cleandoc
from itertools import groupby

from snopar.notations import NOTATIONS, notations
from snopar.parsing.grammar import Notation
from snopar.text.diagnostics import SnoparError
from snopar.text.spelling import did_you_mean, nearest
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.registry import Commands
from snopar.workbench.state import Workbench
from snopar.workbench.values import Markdown, Message, Rows

HEADING = "The shell"
_LEXICON = """Lexicons

A lexicon gives each word a class and features, one sense a line:

    BOY= (N)(NBR SING).
    GIRLS= (FORM GIRL)(NBR PL).
    AS= (NOUN)(ENG DOG).

The first bare name is the class. FORM names a root, whose class and features the word takes.
ENG is the gloss, and ALT an alternate class. A repeated word has several senses.

Spreadsheets (CSV, TSV), Toolbox files and Lisp lexicons load too, and any lexicon serves any
grammar. See :help add and :help looklex.
"""


@command("help [TOPIC]", "TOPIC", aliases=("h", "?"))
def show_help(bench: Workbench, arguments: str) -> None:
    """Explain a command, a notation or a parser function.

    :help commands gives a line on each command.

        :help CAT
    """
    bench.show(*_help(unquoted(arguments), bench.commands, bench.session.written.notation))


def _help(topic: str, commands: Commands, notation: Notation) -> list[object]:
    if not topic:
        return _overview(commands, notation)
    if topic.lower() == "commands":
        return [Rows([(f":{each.name}", each.summary) for each in commands.values()])]
    name = topic.removeprefix(":").removesuffix("()").lower()
    found = [c for c in commands.matching(name) if name in (c.name, *c.aliases)]
    pages = [f"{each.usage}\n\n{cleandoc(each.help)}" for each in found]
    if not topic.startswith(":"):
        pages += _pages(name, notation, elsewhere=not pages)
    if not pages and len(found := commands.matching(name)) == 1:
        return _help(f":{found[0].name}", commands, notation)
    if not pages:
        near = nearest(name, [*commands, *NOTATIONS, *notation.help_topics(), "lexicon"])
        raise SnoparError(
            f"There is no help on {topic}. {did_you_mean(near, ':help lists the topics.')}"
        )
    return [value for page in pages for value in _page(page)][:-1]


def _pages(name: str, notation: Notation, elsewhere: bool) -> list[str]:
    """The loaded notation's page on a name, or perhaps those of the others."""
    if name in ("lexicon", "lexicons", "features"):
        return [_LEXICON]
    pages = []
    for each in [
        notation,
        *(other for other in notations() if elsewhere and other is not notation),
    ]:
        for topic, text in each.help_topics().items():
            if topic.lower() == name:
                note = f"\n\nThis is part of the {each.TITLE} notation." * (name != each.NAME)
                pages.append(cleandoc(text) + note * (each is not notation))
        if pages and each is notation:
            break
    return list(dict.fromkeys(pages))


def _page(page: str) -> list[object]:
    title, _, body = page.strip().partition("\n\n")
    return [Message(title, "strong"), Message(""), Markdown(body), Message("")]


def _overview(commands: Commands, notation: Notation) -> list[object]:
    groups = groupby(commands.values(), key=lambda each: each.group)
    rows = [(f"  {title}", " ".join(f":{each.name}" for each in group)) for title, group in groups]
    return [
        Message("Type a sentence to parse it, or one of these commands:", "strong"),
        Rows(rows),
        Message(""),
        Rows(
            [
                ("  :help commands", "one line on each command"),
                ("  :help pop", "a command, with an example"),
                (
                    f"  :help {notation.NAME}",
                    f"this grammar's notation (of {', '.join(NOTATIONS)})",
                ),
                ("  :help CAT", "a function of that notation"),
                ("  :help lexicon", "how words are written"),
            ],
        ),
        Message(""),
        Message("Tab completes, the up arrow recalls, Ctrl-C stops a parse and Ctrl-D leaves."),
    ]
