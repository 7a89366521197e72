"""The command for the semantic network."""

from pathlib import Path

from snopar.frontends.shell.arguments import first_and_rest, unquoted
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.state import Shell
from snopar.semantics.files import dumps, loads
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.views.pictures import graphviz
from snopar.views.text.semantic_net import neighbours, net_dot, node_lines
from snopar.workspace.library import user_path

_NODES_SHOWN = 60


@command(
    "net [NODE|all|clear|undo|save FILE|load FILE|dot [FILE]]", "all clear undo save load dot FILE"
)
def net(shell: Shell, arguments: str) -> None:
    """Show the semantic network that an ATN has built.

    A + marks what the last sentence added. Name a node or a word to see only its neighbours.
    clear empties the network, and undo takes back a clear or a load. save and load keep it in a
    file. dot draws it, as .dot, .svg or .png.

        :net M3
    """
    action, rest = first_and_rest(arguments)
    action, file, current = action.lower(), unquoted(rest), shell.session.net
    pictures = (*graphviz.DOT_EXTENSIONS, *graphviz.PICTURE_EXTENSIONS)
    if action in ("save", "load") and not file:
        raise shell.commands.wrong_usage("net")
    if action == "dot" or (action == "save" and Path(file).suffix.lower() in pictures):
        graph = net_dot(current, _new_from(shell))
        if file:
            shell.files.export(file, graphviz.rendered(graph, file))
        else:
            shell.screen.show(graph.splitlines())
    elif action == "save":
        shell.files.export(file, dumps(current))
    elif action == "load":
        _replace(shell, loads(read_source(user_path(file), shell.session.encoding)))
    elif action == "clear":
        _replace(shell, SemanticNet())
    elif action == "undo":
        if shell.earlier_net is None:
            raise SnoparError(
                "There is nothing to undo: the network has not been cleared or loaded."
            )
        _replace(shell, shell.earlier_net)
    else:
        _show(shell, unquoted(arguments), quoted=unquoted(arguments) != arguments.strip())


def _new_from(shell: Shell) -> int:
    job, current = shell.last.outcome.job if shell.last else None, shell.session.net
    return job.net_size if job and job.net is current else len(current)


def _replace(shell: Shell, new: SemanticNet) -> None:
    shell.earlier_net, shell.session.net = shell.session.net, new
    state = f"has {counted(len(new), 'node')}" if len(new) else "is empty"
    shell.screen.say(f"The semantic network {state}. :net undo brings back the one before.")


def _show(shell: Shell, name: str, quoted: bool) -> None:
    current, screen, new_from = shell.session.net, shell.screen, _new_from(shell)
    nodes = current.nodes()
    if not nodes:
        screen.say("The semantic network is empty. An ATN fills it with BUILD: try :load dialogue")
        return
    if name and (quoted or name.lower() != "all"):
        centre = next((node for node in nodes if node == name.upper() and not quoted), name)
        nodes = neighbours(current, centre)
        if not nodes:
            raise SnoparError(f"The network has no node or word {name}. :net lists its nodes.")
    elif not name and screen.is_terminal and len(nodes) > _NODES_SHOWN:
        screen.say(f"These are the latest {_NODES_SHOWN}. :net all lists every one.", "quiet")
        nodes = nodes[-_NODES_SHOWN:]
    screen.show(node_lines(current, nodes, new_from, screen.width))
    added = len(current) - new_from
    mark = f" + marks the {added:,} that the last sentence added." if added else ""
    screen.say(f"The network has {counted(len(current), 'node')}.{mark}", "quiet")
