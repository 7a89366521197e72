"""Running Graphviz: the one inside pygraphviz, or else the program `dot`, or a web page's own."""

import json
import os
import re
import sys
from collections.abc import Callable, Iterator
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
_TOO_LARGE = "This is too large to draw. Name one part of it, or write a .dot file."
_FAILED = "Graphviz could not draw this ({}). Try a name that ends in .svg or .dot."

# Set by a front end that brings its own Graphviz. It is given a graph and an output format.
provided: Callable[[str, str], str] | None = None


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
    if edges > MOST_EDGES:
        raise SnoparError(_TOO_LARGE)
    if edges <= _EDGES_THAT_ARE_QUICK or provided or not _has_pygraphviz():
        return draw(dot, extension[1:])
    # A layout cannot be interrupted, so one that may be slow gets a process of its own.
    return _run([sys.executable, "-P", "-c", _DRAW_STANDARD_INPUT, extension[1:]], dot)


def _run(command: list[str], dot: str) -> bytes:
    import subprocess

    try:
        return subprocess.run(
            command, input=dot.encode(), capture_output=True, timeout=_SECONDS, check=True
        ).stdout
    except subprocess.TimeoutExpired:
        raise SnoparError(_TOO_LARGE) from None
    except subprocess.CalledProcessError as error:
        said = error.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise SnoparError(_FAILED.format(said[:200])) from None


def laid_out(dot: str) -> Any:
    """A graph's nodes (`objects`) and `edges` with their sizes and positions, in points."""
    return json.loads(draw(dot, "json0"), strict=False)


def draw(dot: str, form: str, program: str = "dot", background: str = "") -> bytes:
    """`background` is in Graphviz's own language of shapes, xdot."""
    if provided:
        if form in ("png", "pdf") or background:
            raise SnoparError("PNG and PDF cannot be made in a browser. End the name in .svg.")
        return provided(dot, form).encode()
    if not _has_pygraphviz():
        return _draw_with_program(dot, form, program, background)
    from pygraphviz import AGraph

    with _quiet():
        graph = AGraph(string=dot)
        try:
            if background:
                graph.graph_attr["_background"] = background
            return bytes(graph.draw(format=form, prog=program))
        except (ValueError, OSError) as error:
            raise SnoparError(_FAILED.format(error)) from None
        finally:
            graph.close()


def _has_pygraphviz() -> bool:
    """It has no wheel for some computers, such as Windows on ARM and Alpine Linux."""
    try:
        import pygraphviz  # noqa: F401
    except ImportError:
        return False
    return True


def _draw_with_program(dot: str, form: str, program: str, background: str) -> bytes:
    from shutil import which

    if not (path := which("dot")):
        raise SnoparError(
            "This picture needs Graphviz, which is not on this computer. Install it from "
            "graphviz.org, so that the command dot works, or end the name in .dot, .txt or, "
            "for a tree, .svg."
        )
    if background:
        # DOT cannot quote a backslash before a quotation mark, and old versions limit a string.
        escaped = background.replace('\\"', "\\'").replace('"', '\\"')
        pieces = re.findall(r"(?:[^ ]* ){1,100}", escaped + " ")
        dot = dot.replace("{", '{ _background="' + '" + "'.join(pieces) + '";', 1)
    layout = ["-Kneato", "-n2"] if program == "nop2" else [f"-K{program}"]
    return _run([path, f"-T{form}", *layout], dot)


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
