"""Writes docs/shell.svg from a real run in a pseudo-terminal: python -m tests.screenshot"""

import tempfile
from contextlib import chdir
from xml.sax.saxutils import escape

from tests.driving import ROOT
from tests.frontends.shell.test_terminal import Terminal

ROWS, CELL, LINE = 40, 8.4, 17
_STROKES = {"─": "lr", "│": "ud", "┌": "rd", "┐": "ld", "┬": "lrd", "┴": "lru", "┼": "lrud"}
_HALVES = {"l": f"h{-CELL / 2}", "r": f"h{CELL / 2}", "u": f"v{-LINE / 2}", "d": f"v{LINE / 2}"}


def cell(character, column, row):
    """Each character is placed by itself, so the picture does not depend on the reader's font."""
    x, y = round(12 + (column + 0.5) * CELL, 1), 12 + (row + 0.5) * LINE
    colour = "#222222" if character.fg == "default" else f"#{character.fg}"
    if character.data in _STROKES:
        path = "".join(f"M{x} {y}{_HALVES[half]}" for half in _STROKES[character.data])
        return f'<path d="{path}" stroke="{colour}"/>'
    bold = ' font-weight="bold"' * character.bold
    return f'<text x="{x}" y="{y + 5}" fill="{colour}"{bold}>{escape(character.data)}</text>'


def main():
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        shell = Terminal(rows=ROWS + 2, XDG_STATE_HOME=folder)
        shell.type(":trace on QUES", "The trace is on")
        shell.type("did you walk to the village", "trace.\nsnopar>")
        shell.type("POP(SUBJ)", "level 1\nsnopar>")
        shell.child.close(force=True)
    lines = [shell.screen.buffer[row] for row in range(shell.screen.cursor.y + 1)]
    rows = (
        "".join(
            cell(line[column], column, row) for column in range(80) if line[column].data.strip()
        )
        for row, line in enumerate(lines)
    )
    (ROOT / "docs/shell.svg").write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="696" height="{len(lines) * LINE + 24}" '
        'font-family="monospace" font-size="14" text-anchor="middle">\n'
        '<rect width="100%" height="100%" rx="6" fill="#fafafa" stroke="#cccccc"/>\n'
        + "\n".join(rows)
        + "\n</svg>\n",
        "utf-8",
    )


if __name__ == "__main__":
    main()
