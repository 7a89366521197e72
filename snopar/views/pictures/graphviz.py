"""Running the Graphviz that comes inside pygraphviz."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from snopar.text.diagnostics import SnoparError

DOT_EXTENSIONS = (".dot", ".gv")
PICTURE_EXTENSIONS = (".svg", ".png", ".pdf")
MARKED = 'color="#d73027", fontcolor="#b2182b", penwidth=2.5'
FONTS = [f'  {part} [fontname="Helvetica", fontsize=11];' for part in ("graph", "node", "edge")]
MOST_EDGES = 1_500
_SECONDS = 20
_EDGES_THAT_ARE_QUICK = 100
_DRAW_STANDARD_INPUT = (
    "import sys; from snopar.views.pictures.graphviz import draw; "
    "sys.stdout.buffer.write(draw(sys.stdin.buffer.read().decode(), sys.argv[1]))"
)


def extension_of(name: str) -> str:
    extension = Path(name).suffix.lower()
    if extension not in (*DOT_EXTENSIONS, *PICTURE_EXTENSIONS):
        raise SnoparError(
            f"{name} is not the name of a picture. End it in .svg, .png, .pdf or .dot."
        )
    return extension


def rendered(dot: str, name: str) -> str | bytes:
    """A graph in the format that a file's extension asks for."""
    extension, edges = extension_of(name), dot.count(" -> ")
    if extension in DOT_EXTENSIONS:
        return dot
    if edges <= _EDGES_THAT_ARE_QUICK:
        return draw(dot, extension[1:])
    # A layout cannot be interrupted, so one that may be slow gets a process of its own.
    command = [sys.executable, "-P", "-c", _DRAW_STANDARD_INPUT, extension[1:]]
    if edges <= MOST_EDGES:
        with suppress(subprocess.SubprocessError):
            return subprocess.run(
                command, input=dot.encode(), capture_output=True, timeout=_SECONDS, check=True
            ).stdout
    raise SnoparError("This is too large to draw. Name one part of it, or write a .dot file.")


def laid_out(dot: str) -> Any:
    """A graph's nodes (`objects`) and `edges` with their sizes and positions, in points."""
    return json.loads(draw(dot, "json0"), strict=False)


def draw(dot: str, form: str, program: str = "dot", background: str = "") -> bytes:
    """`background` is in Graphviz's own language of shapes, xdot."""
    try:
        from pygraphviz import AGraph
    except ImportError as error:
        raise SnoparError(
            f"Pictures need the package pygraphviz, which did not load ({error}). "
            "Install SNOPAR again, or end the file's name in .dot or .txt."
        ) from None
    with _quiet():
        graph = AGraph(string=dot)
        try:
            if background:
                graph.graph_attr["_background"] = background
            return bytes(graph.draw(format=form, prog=program))
        except (ValueError, OSError) as error:
            raise SnoparError(
                f"Graphviz could not draw this ({error}). Try a name that ends in .svg or .dot."
            ) from None
        finally:
            graph.close()


@contextmanager
def _quiet() -> Iterator[None]:
    """Graphviz's libraries grumble about the computer's font settings on standard error."""
    with ExitStack() as undo:
        with suppress(OSError):
            kept = os.dup(2)
            undo.callback(os.close, kept)
            undo.callback(os.dup2, kept, 2)
            with open(os.devnull, "w") as nowhere:
                os.dup2(nowhere.fileno(), 2)
        yield
