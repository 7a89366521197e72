"""Commands that draw trees and networks."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from snopar.frontends.shell import parsing
from snopar.frontends.shell.arguments import first_and_rest, unquoted
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.output import format_and_file, show_or_write
from snopar.frontends.shell.state import Shell
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import SnoparError
from snopar.views import tree_formats

if TYPE_CHECKING:
    from snopar.analysis.record.routes import Move
    from snopar.views.pictures.files import File

_PAINTED = ("png", "pdf")


@command("draw [each] [NETWORK] [FILE]", "each NETWORK FILE")
def draw(shell: Shell, arguments: str) -> None:
    """Draw the networks, with the last sentence's path marked.

    They are drawn as text, unless you name a .svg, .png, .pdf or .dot file. A picture of one
    network is a slide, with its tests and actions in a key. With each, every slide gets a file of
    its own, so :draw each g.png writes g-S.png, g-NP.png and so on.

        :draw NP
    """
    from snopar.views.text.networks import chosen_networks, networks_lines

    shell.files.reread()
    outline, (first, rest) = shell.session.require_grammar().outline, first_and_rest(arguments)
    each = first.lower() == "each" and not outline.network(first)
    name, file = _network_and_file(rest if each else arguments, outline)
    networks, (route, sentence) = chosen_networks(outline, name), last_route(shell)
    if each and not file:
        raise SnoparError(":draw each writes files. Say how to name them: :draw each slide.png")
    if not file:
        shell.screen.show(networks_lines(networks, route, shell.screen.width))
        return
    from snopar.views.pictures.networks import Drawing

    drawing = Drawing(networks, outline.search, route, sentence)
    hint = f"To get a file for each, type :draw each {arguments}"
    _export(shell, drawing.file_for_each(file) if each else [drawing.file(file, hint)])


def last_route(shell: Shell) -> tuple[list["Move"], str]:
    """The last sentence's way through the grammar, if that is still the same, and the sentence."""
    from snopar.analysis.record.routes import route_of

    last = shell.last
    if last is None or last.outcome.grammar is not shell.session.grammar:
        return [], ""
    sentence = "*" * (not last.outcome.ok) + last.outcome.sentence.lstrip("*")
    return route_of(last.outcome.grammar.outline, last.record), sentence


def _network_and_file(arguments: str, outline: Outline) -> tuple[str, str]:
    name, file = first_and_rest(arguments)
    if "." in arguments and not outline.network(name) and ("." in name or name[0] in "'\""):
        name, file = "", arguments
    return name, unquoted(file)


def _export(shell: Shell, files: Iterable["File"]) -> None:
    for file in files:
        shell.files.export(file.name, file.content)
        if file.note:
            shell.screen.say(file.note, "warning")


@command("tree [FORMAT] [FILE]", " ".join([*tree_formats.TREE_FORMATS, *_PAINTED, "FILE"]))
def tree(shell: Shell, arguments: str) -> None:
    """Show the last result as a tree, or write it to a file.

    The formats are tree, brackets, penn (which NLTK reads), forest (for LaTeX), and the pictures
    svg, png and pdf. A file's extension can choose: .svg, .png, .pdf, .tex or .mrg.

        :tree walk.png
    """
    found = shell.require_last().require_parse()
    name, file = format_and_file(arguments, (*tree_formats.TREE_FORMATS, *_PAINTED))
    extension = Path(file).suffix.lower()
    if extension in (".jpg", ".jpeg", ".gif"):
        raise SnoparError("A tree is not drawn in that format. End the name in .png, .svg or .pdf.")
    if name in _PAINTED or extension[1:] in _PAINTED:
        if name not in ("", extension[1:]):
            raise SnoparError(
                f"Name a file whose extension fits the format, as in :tree walk.{name}"
                if name in (*_PAINTED, "svg")
                else f"The format {name} is text. For a picture, type :tree {file}"
            )
        from snopar.views.pictures.files import picture_file
        from snopar.views.pictures.trees import tree_picture

        _export(shell, [picture_file(tree_picture(tree_formats.tree_of(found)), file, extension)])
        return
    name = name or tree_formats.EXTENSIONS.get(extension, "tree")
    show_or_write(
        shell, tree_formats.formatted(found, name, 0 if file else shell.screen.width), file
    )


@command("replay [SENTENCE] [FILE.html]", "WORD FILE")
def replay(shell: Shell, arguments: str) -> None:
    """Write a web page that steps through a parse, for a lecture or a course site.

    With no sentence it takes the last one, and with no file it writes replay.html. The page needs
    no server and fetches nothing.

        :replay did you walk walk.html
    """
    from snopar.views.replay.page import EXTENSIONS

    sentence, file = arguments, "replay.html"
    named = re.search(r"""(?:^|\s)("[^"]+"|'[^']+'|\S+)$""", arguments)
    if named and unquoted(named[1]).lower().endswith(EXTENSIONS):
        sentence, file = arguments[: named.start()].strip(), unquoted(named[1])
    shell.files.export(file, replay_page(shell, sentence, "replay"))
    if not shell.require_last().outcome.ok:
        shell.screen.say("The sentence did not parse. Its replay ends on the reason.")
    shell.screen.say("Open it in a browser. The arrow keys step through it.", "quiet")


def replay_page(shell: Shell, sentence: str, command_name: str) -> str:
    """The replay of a sentence, or with none of the last parse."""
    from snopar.views.replay.page import Page

    last = parsing.parse_to_step_through(shell, sentence, command_name)
    page = Page(last.outcome.grammar)
    page.add(last.outcome, last.index)
    return page.html()
