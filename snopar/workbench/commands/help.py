"""The help, made from the commands' and the notations' own docstrings."""

import re
from inspect import cleandoc
from itertools import groupby

from snopar.notations import NOTATIONS, notations
from snopar.parsing.grammar import Notation
from snopar.text.diagnostics import SnoparError
from snopar.text.display import shorten
from snopar.text.spelling import did_you_mean, nearest
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.registry import Command, Commands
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
grammar. A parse pauses at an unknown word, so that you can add it. See :help add and :help looklex.
"""
_NOTATIONS = """Which notation?

Begin with **.cfg** if your course writes phrase structure rules, and with **.sno** if it draws
networks. `:new mine.cfg` or `:new mine.sno` builds one from your answers. The others are for
following a particular book, or for more power. The commands are the same for all.

| Help | File | Choose it for | To see one |
| --- | --- | --- | --- |
| cfg | .cfg | Rules such as S -> NP VP | :load attachment |
| fcfg | .fcfg | Rules with agreement, gaps and meanings | :load agreement |
| snopar | .sno | Networks with registers (Kehler) | :load english |
| woods | .atn | Networks that backtrack (Woods) | :load questions |
| rtn | .rtn | Gazdar and Mellish's networks | :load simple |
| winston | .wh | Winston and Horn's networks | :load clauses |
| onlisp | .lisp | The ATNs of Graham's On Lisp | :load headlines |
"""
_QUESTIONS = (
    ("Why did it fail, or why did it parse?", ":why"),
    ("What did the parser do?", ":step"),
    ("Which parse do I mean?", ":which"),
    ("How do I draw the parse, or the grammar?", ":tree  :draw"),
    ("How do I add a word?", ":add"),
    ("How do I change the grammar?", ":edit  :fixup  :save"),
    ("What should I add to it?", ":suggest"),
    ("What did my edit change?", ":diff  :test"),
    ("How do I start my own, or learn?", ":new  :load  :lesson"),
    ("What is on the stacks? (Kehler's commands)", ":registers  :pop  :getr  :looklex"),
)
_MOST_FOUND = 12


@command("help [TOPIC|WORDS]", "TOPIC commands notations lexicon", aliases=("h", "?"))
def show_help(bench: Workbench, arguments: str) -> None:
    """Explain a command, a notation or a parser function, or search the help.

    :help CAT
    """
    topic, commands, notation = unquoted(arguments), bench.commands, bench.session.written.notation
    if not topic:
        _overview(bench)
    elif topic.lower() in ("commands", "all"):
        size = max(map(len, commands))
        for heading, group in groupby(commands.values(), key=lambda each: each.group):
            bench.say(heading, "strong")
            bench.show(Rows([(f"  :{each.name:{size}}", each.summary) for each in group]))
    elif pages := _pages_named(topic, commands, notation):
        _show(bench, pages)
    else:
        _search(bench, topic)


def _overview(bench: Workbench) -> None:
    notation = bench.session.written.notation
    bench.say("Type a sentence to parse it. Then:", "strong")
    bench.show(Rows([(f"  {question}", answer) for question, answer in _QUESTIONS]), Message(""))
    more = [
        ("  :help commands", "every command, a line each"),
        ("  :help why", "one command, with an example; other words are searched for"),
        (f"  :help {notation.NAME}", "this grammar's notation"),
        ("  :help notations", "which notation to begin with"),
        ("  :help lexicon", "how words are written"),
    ]
    bench.show(Rows(more), Message(""))
    bench.say("Tab completes, the up arrow recalls, Ctrl-C stops a parse and Ctrl-D leaves.")


def _page_of(each: Command) -> str:
    return f"{each.usage}\n\n{each.help}"


def _pages_named(topic: str, commands: Commands, loaded: Notation) -> list[str]:
    """A command's page and the loaded notation's. Failing those, other notations' or a prefix's."""
    name = topic.removeprefix(":").removesuffix("()").lower()
    begun = commands.matching(name)
    pages = [_page_of(each) for each in begun if name in (each.name, *each.aliases)]
    if name in ("lexicon", "lexicons", "features", "notation", "notations"):
        return [_NOTATIONS if name.startswith("n") else _LEXICON]
    if not topic.startswith(":"):
        pages += _pages_in(loaded, name)
        for other in () if pages else notations():
            note = f"\n\nThis is part of the {other.TITLE} notation." * (name not in NOTATIONS)
            pages += [page + note for page in _pages_in(other, name)]
    return list(dict.fromkeys(pages)) or [_page_of(each) for each in begun if not begun[1:]]


def _pages_in(notation: Notation, name: str) -> list[str]:
    return [cleandoc(text) for key, text in notation.help_topics().items() if key.lower() == name]


def _show(bench: Workbench, pages: list[str]) -> None:
    for number, page in enumerate(pages):
        title, _, body = page.strip().partition("\n\n")
        bench.say("\n" * bool(number) + title + "\n", "strong")
        bench.show(Markdown(body))


def _search(bench: Workbench, query: str) -> None:
    """Rank the pages by how many of the words they have, whole or as the start of a word."""
    pages = {name: _page_of(each) for name, each in bench.commands.items()}
    pages |= {"lexicon": _LEXICON, "notations": _NOTATIONS}
    for notation in (bench.session.written.notation, *notations()):
        for key, text in notation.help_topics().items():
            if text not in pages.values():
                pages.setdefault(key, text)
    words = re.findall(r"\w+", query)
    words = [word for word in words if len(word) > 3] or words
    starts = [re.compile(rf"(?i)\b{word.removesuffix('s') or word}(\w*)") for word in words]

    def score(name: str) -> tuple[int, int]:
        found = [start.findall(pages[name]) for start in starts]
        return sum(map(bool, found)), sum(each.count("") + each.count("s") for each in found)

    scores = {name: score(name) for name in pages}
    best = max(scores.values())[0]
    names = [name for name in pages if best and scores[name][0] == best]
    if not names:
        advice = did_you_mean(nearest(query.lstrip(":"), pages), ":help commands lists them all.")
        raise SnoparError(f"There is no help on {query}. {advice}")
    names.sort(key=scores.__getitem__, reverse=True)
    rows = []
    for name in names[:_MOST_FOUND]:
        parts = re.split(
            r"(?<=[.?])\s+|\n\n|\n(?=    |\|)", cleandoc(pages[name]).split("\n\n", 1)[-1]
        )
        parts = [part for part in parts if not part.lstrip().startswith(f":{name}")] or parts
        said = max(parts, key=lambda part: sum(bool(each.search(part)) for each in starts))
        rows.append((f"  :help {name}", shorten(" ".join(said.split()), 110)))
    more = f" (the first {_MOST_FOUND} of {len(names)})" * (len(names) > _MOST_FOUND)
    bench.say(f"These pages mention {query}{more}:", "strong")
    bench.show(Rows(rows))
