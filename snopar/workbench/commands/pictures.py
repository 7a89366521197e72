"""Commands that draw trees and networks."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from snopar.parsing.outcome import Outcome
from snopar.parsing.outline import Network, Outline
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest
from snopar.workbench.arguments import first_and_rest, format_and_file, unquoted
from snopar.workbench.commands import command
from snopar.workbench.commands.several_parses import SideBySide, side_by_side
from snopar.workbench.results import ParseTree, parse_to_step_through
from snopar.workbench.state import Workbench

if TYPE_CHECKING:
    from snopar.analysis.record.routes import Move

HEADING = "Pictures"
_TREE_FORMATS = ("tree", "brackets", "penn", "forest", "svg", "png", "pdf")
_BY_EXTENSION = {".svg": "svg", ".tex": "forest", ".mrg": "penn", ".ptb": "penn", ".penn": "penn"}


class Networks(NamedTuple):
    """A grammar's networks, or the one that is named, with a sentence's path marked."""

    outline: Outline
    name: str = ""
    route: Sequence["Move"] = ()
    sentence: str = ""
    one_file_each: bool = False
    hint: str = ""  # How to ask for a file for each.
    only: Sequence[Network] = ()  # With no name, these in place of all.

    @property
    def chosen(self) -> Sequence[Network]:
        if not self.name:
            return self.only or self.outline.networks
        if network := self.outline.network(self.name):
            return [network]
        names = [network.name for network in self.outline.networks]
        advice = did_you_mean(nearest(self.name, names), f"Choose {listed(names, 'or')}.")
        raise SnoparError(f"The grammar has no network {self.name}. {advice}")


class Replay(NamedTuple):
    outcome: Outcome
    number: int = 0


def networks_with_path(outline: Outline, name: str, outcome: Outcome, index: int = 0) -> Networks:
    from snopar.analysis.record.routes import route_of

    sentence = "*" * (not outcome.ok) + outcome.sentence.lstrip("*")
    return Networks(outline, name, route_of(outline, outcome.record(index)), sentence)


@command("draw [each] [NETWORK] [FILE]", "each NETWORK FILE")
async def draw(bench: Workbench, arguments: str) -> None:
    """Draw the networks, with the last sentence's path marked.

    A terminal draws them as text, unless you name a .svg, .png, .pdf or .dot file. A picture of one
    network is a slide, with its tests and actions in a key. :draw each g.png
    writes g-S.png, g-NP.png and so on.

        :draw NP
    """
    bench.files.reread()
    outline, (first, rest) = bench.session.require_grammar().outline, first_and_rest(arguments)
    each = first.lower() == "each" and not outline.network(first)
    name, file = _network_and_file(rest if each else arguments, outline)
    if each and not file:
        raise SnoparError(":draw each writes files. Say how to name them: :draw each slide.png")
    networks, last = Networks(outline, name), bench.last
    if last and last.outcome.grammar is bench.session.grammar:
        networks = networks_with_path(outline, name, last.outcome, last.index)
    hint = f"To get a file for each, type :draw each {arguments}"
    await bench.files.show_or_export(file, networks._replace(one_file_each=each, hint=hint))
    if file and bench.is_typing and last and last.outcome.ok:
        bench.say("That shows the grammar. For the sentence's tree, use :tree FILE.", "quiet")
    if networks.sentence and not file and last and last.outcome.failure:
        with suppress(SnoparError):  # It may have no phrases.
            bench.show(side_by_side(bench, "")[0])


def _network_and_file(arguments: str, outline: Outline) -> tuple[str, str]:
    name, file = first_and_rest(arguments)
    if "." in arguments and not outline.network(name) and ("." in name or name[0] in "'\""):
        name, file = "", arguments
    return name, unquoted(file)


@command("tree [N...] [FORMAT] [FILE]", " ".join([*_TREE_FORMATS, "FILE"]))
async def tree(bench: Workbench, arguments: str) -> None:
    """Show the last result as a tree, or write it to a file.

    The formats are tree, brackets, penn (which NLTK reads), forest (for LaTeX), and the pictures
    svg, png and pdf. A file's extension can choose: .svg, .png, .pdf, .tex or .mrg. Numbers put
    those parses side by side. After a failure, the largest phrases are drawn.

        :tree walk.png
    """
    found, arguments = side_by_side(bench, arguments)
    name, file = format_and_file(arguments, _TREE_FORMATS)
    extension = Path(file).suffix.lower()
    if extension in (".jpg", ".jpeg", ".gif"):
        raise SnoparError("A tree is not drawn in that format. End the name in .png, .svg or .pdf.")
    if name in ("png", "pdf") or extension in (".png", ".pdf"):
        if name not in ("", extension[1:]):
            raise SnoparError(
                f"Name a file whose extension fits the format, as in :tree walk.{name}"
                if name in ("png", "pdf", "svg")
                else f"The format {name} is text. For a picture, type :tree {file}"
            )
        name = extension[1:]
    name = name or _BY_EXTENSION.get(extension, "tree")
    value = found._replace(format=name) if isinstance(found, SideBySide) else ParseTree(found, name)
    await bench.files.show_or_export(file, value)


@command("replay [SENTENCE] [FILE.html]", "WORD FILE")
async def replay(bench: Workbench, arguments: str) -> None:
    """Write a web page that steps through a parse.

    With no sentence it takes the last one, and with no file it writes replay.html.
    It needs no server.

        :replay did you walk walk.html
    """
    sentence, file = arguments, "replay.html"
    named = re.search(r"""(?:^|\s)("[^"]+"|'[^']+'|\S+)$""", arguments)
    if named and unquoted(named[1]).lower().endswith((".html", ".htm")):
        sentence, file = arguments[: named.start()].strip(), unquoted(named[1])
    last = await parse_to_step_through(bench, sentence, "replay")
    await bench.files.export(file, Replay(last.outcome, last.index))
    if not last.outcome.ok:
        bench.say("The sentence did not parse. Its replay ends on the reason.")
    bench.say("Open it in a browser. The arrow keys step through it.", "quiet")
