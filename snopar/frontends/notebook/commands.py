"""The shell as a notebook has it: a few commands show pictures or fill a cell instead."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from snopar.analysis.record.routes import Move
from snopar.frontends.notebook.output import WIDTH, Bundle, CellKeyboard, picture_bundle
from snopar.frontends.shell.arguments import unquoted
from snopar.frontends.shell.command_groups import load_commands
from snopar.frontends.shell.commands import pictures
from snopar.frontends.shell.dialogues.new_words import NewWords
from snopar.frontends.shell.registry import Command, Commands
from snopar.frontends.shell.state import Shell
from snopar.lexicon.model import Lexicon
from snopar.parsing.job import Job
from snopar.parsing.outline import Network, Outline
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed
from snopar.views.escaping import xml
from snopar.views.pictures.networks import Drawing
from snopar.views.pictures.slides import sheet_of
from snopar.views.text.networks import chosen_networks, networks_lines
from snopar.workspace.session import Session

_MOST_NETWORKS, _MOST_ARCS = 12, 200  # Drawn without being named.


def networks_bundle(
    outline: Outline,
    networks: Sequence[Network] = (),
    route: Sequence[Move] = (),
    sentence: str = "",
) -> Bundle:
    """These networks, or else all but the lists of words, if that is not too many."""
    if not networks:
        networks = [each for each in outline.networks if not each.lexical] or outline.networks
        arcs = sum(len(state.arcs) for network in networks for state in network.states)
        if not networks or len(networks) > _MOST_NETWORKS or arcs > _MOST_ARCS:
            names = listed(network.name for network in networks)
            advice = f"To see one, name it, as in %snopar :draw {outline.start}"
            return {"text/plain": f"{counted(len(networks), 'network')}: {names}.\n{advice}"}
    slides = Drawing(networks, outline.search, route, sentence).slides(trim=True)
    return picture_bundle(sheet_of(slides), networks_lines(networks, route, WIDTH))


class _NewWords(NewWords):
    keyboard: CellKeyboard

    def ask_for_word(self, word: str, job: Job) -> Lexicon:
        """With nobody to ask, the parse goes on and its failure names the word."""
        can_ask = self.keyboard.has_input_box or self.keyboard.waiting
        return super().ask_for_word(word, job) if can_ask else job.lexicon


class NotebookShell(Shell):
    keyboard: CellKeyboard

    def __init__(self, session: Session, ipython: Any) -> None:
        super().__init__(session, CellKeyboard(ipython), Commands(_commands))
        self.ipython, self.output = ipython, self.keyboard.screen
        self.trace = "off"  # A cell has no room for it, and :step shows more.

    @cached_property
    def new_words(self) -> NewWords:
        return _NewWords(self.files, self.classic, self.commands)


def step(shell: NotebookShell, arguments: str) -> None:
    """Show the replay of a sentence, or of the last one.

    Click on it, and the arrow keys step forwards and backwards.

        :step did you walk
    """
    page = "&#10;".join(map(xml, pictures.replay_page(shell, arguments, "step").split("\n")))
    style = "width:100%;aspect-ratio:16/10;min-height:520px;border:1px solid #999"
    frame = f'<iframe title="Replay" sandbox="allow-scripts" style="{style}" srcdoc="{page}">'
    note = "The replay needs a notebook that shows web pages. :replay writes it to a file."
    shell.output.publish({"text/html": frame + "</iframe>", "text/plain": note})


def draw(shell: NotebookShell, arguments: str) -> None:
    """Show the networks, with the last sentence's path marked.

    To write a picture instead, add the name of a .svg, .png or .pdf file.

        :draw NP
    """
    shell.files.reread()
    outline = shell.session.require_grammar().outline
    if arguments and not outline.network(arguments):
        pictures.draw.run(shell, arguments)
        return
    networks = chosen_networks(outline, arguments) if arguments else ()
    shell.output.publish(networks_bundle(outline, networks, *pictures.last_route(shell)))


def edit(shell: NotebookShell, arguments: str) -> None:
    """Put the grammar, or the lexicon, in a new cell.

    Change it there and run that cell. :save then writes it to its file.

        :edit lexicon
    """
    shell.files.reread()
    shell.files.take_rejected()
    document = shell.session.document_named(unquoted(arguments))
    document.require_writable()
    shell.ipython.set_next_input(f"%%{document.kind} {document.name}\n{document.source.text}")
    shell.screen.say(f"{document.name} is in a new cell below. Change it there, and run that cell.")


def leave(shell: NotebookShell, arguments: str) -> None:
    """Say what is unsaved. A notebook has no shell to leave.

    :quit
    """
    unsaved = listed(document.name for document in shell.session.unsaved)
    advice = f"First type :save to keep your changes to {unsaved}." if unsaved else ""
    raise SnoparError(f"There is no need to leave: just close the notebook. {advice}".strip())


def _commands() -> Iterator[Command]:
    own = {"step": step, "draw": draw, "edit": edit, "quit": leave}
    return (each._replace(run=own.get(each.name, each.run)) for each in load_commands())
