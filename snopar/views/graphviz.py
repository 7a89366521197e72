"""Making pictures with Graphviz, if it is there."""

import shutil
import subprocess
from pathlib import Path

from snopar.text.diagnostics import SnoparError

DOT_EXTENSIONS = (".dot", ".gv")
PICTURE_EXTENSIONS = (".svg", ".png", ".pdf")
MARKED = 'color="#d73027", fontcolor="#b2182b", penwidth=2.5'
FONTS = [f'  {part} [fontname="Helvetica", fontsize=11];' for part in ("graph", "node", "edge")]
_SECONDS = 20
_MOST_EDGES = 1_500


def rendered(dot: str, name: str) -> str | bytes:
    """A graph in the format that a file's extension asks for."""
    extension = Path(name).suffix.lower()
    if extension in DOT_EXTENSIONS:
        return dot
    if extension not in PICTURE_EXTENSIONS:
        raise SnoparError(f"{name} is not the name of a picture. End it in .svg, .png or .dot.")
    program = shutil.which("dot")
    if program is None:
        raise SnoparError(
            f"Making {extension} pictures needs Graphviz, and its program dot was not found. "
            "Install Graphviz, or end the name in .dot to get a file that it can draw later."
        )
    too_large = SnoparError("This is too large to draw. Name one part of it, or write a .dot file.")
    if dot.count(" -> ") > _MOST_EDGES:
        raise too_large
    try:
        done = subprocess.run(
            [program, f"-T{extension[1:]}"],
            input=dot.encode("utf-8", "backslashreplace"),
            capture_output=True,
            timeout=_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise too_large from None
    if done.returncode or not done.stdout:
        reason = " ".join(done.stderr.decode("utf-8", "replace").split())[:300]
        raise SnoparError(f"Graphviz could not draw this: {reason} Write a .dot file instead.")
    return done.stdout
