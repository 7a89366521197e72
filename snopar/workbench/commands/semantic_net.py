"""The command for the semantic network."""

from pathlib import Path
from typing import NamedTuple

from snopar.semantics.files import dumps, loads
from snopar.semantics.network import Node, SemanticNet, key_of
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.workbench.arguments import first_and_rest, unquoted
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Verbatim
from snopar.workspace.library import user_path

HEADING = "Meaning"
_NODES_SHOWN = 60
_PICTURES = (".dot", ".gv", ".svg", ".png", ".pdf")


class Nodes(NamedTuple):
    net: SemanticNet
    nodes: list[Node]
    new_from: int  # The number of the first node that the last sentence added.


class NetGraph(NamedTuple):
    net: SemanticNet
    new_from: int


@command(
    "net [NODE|all|clear|undo|save FILE|load FILE|dot [FILE]]", "all clear undo save load dot FILE"
)
async def net(bench: Workbench, arguments: str) -> None:
    """Show the semantic network that an ATN has built.

    A + marks what the last sentence added. Name a node or a word to see only its neighbours.
    clear empties the network, and undo takes back a clear or a load. save and load keep it in a
    file. dot draws it, as .dot, .svg or .png.

        :net M3
    """
    action, rest = first_and_rest(arguments)
    action, file, current = action.lower(), unquoted(rest), bench.session.net
    if action in ("clear", "undo"):
        bench.note_ignored(f":net {action}", rest)
    if action in ("save", "load") and not file:
        raise bench.commands.wrong_usage("net")
    if action == "dot" or (action == "save" and Path(file).suffix.lower() in _PICTURES):
        await bench.files.show_or_export(file, NetGraph(current, _new_from(bench)))
    elif action == "save":
        await bench.files.export(file, Verbatim(dumps(current)))
    elif action == "load":
        _replace(bench, loads(read_source(user_path(file), bench.session.encoding)))
    elif action == "clear":
        _replace(bench, SemanticNet())
    elif action == "undo":
        if bench.earlier_net is None:
            raise SnoparError(
                "There is nothing to undo: the network has not been cleared or loaded."
            )
        _replace(bench, bench.earlier_net)
    else:
        _show(bench, unquoted(arguments), quoted=unquoted(arguments) != arguments.strip())


def _new_from(bench: Workbench) -> int:
    job, current = bench.last.outcome.job if bench.last else None, bench.session.net
    return job.net_size if job and job.net is current else len(current)


def _replace(bench: Workbench, new: SemanticNet) -> None:
    bench.earlier_net, bench.session.net = bench.session.net, new
    state = f"has {counted(len(new), 'node')}" if len(new) else "is empty"
    bench.say(f"The semantic network {state}. :net undo brings back the one before.")


def _neighbours(net: SemanticNet, centre: str) -> list[Node]:
    """A node (or the nodes that have a word), and every node one arc away from it."""
    pairs = (arc[::2] for arc in net.arcs() if key_of(centre) in map(key_of, arc[::2]))
    ends = {end for pair in (*pairs, [centre]) for end in pair if isinstance(end, Node)}
    return sorted(ends, key=key_of)


def _show(bench: Workbench, name: str, quoted: bool) -> None:
    current, new_from = bench.session.net, _new_from(bench)
    nodes = current.nodes()
    if not nodes:
        bench.say("The semantic network is empty. An ATN fills it with BUILD: try :load dialogue")
        return
    if name and (quoted or name.lower() != "all"):
        centre = next((node for node in nodes if node == name.upper() and not quoted), name)
        nodes = _neighbours(current, centre)
        if not nodes:
            raise SnoparError(f"The network has no node or word {name}. :net lists its nodes.")
    elif not name and bench.display.is_terminal and len(nodes) > _NODES_SHOWN:
        bench.say(f"These are the latest {_NODES_SHOWN}. :net all lists every one.", "quiet")
        nodes = nodes[-_NODES_SHOWN:]
    bench.show(Nodes(current, nodes, new_from))
    added = len(current) - new_from
    mark = f" + marks the {added:,} that the last sentence added." if added else ""
    bench.say(f"The network has {counted(len(current), 'node')}.{mark}", "quiet")
