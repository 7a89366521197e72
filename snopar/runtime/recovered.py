"""The source of a SNOPAR module from an earlier release, recovered from its comments.

The search among word senses needs the source, and those modules do not carry it as a string.
"""

import ast
import linecache
import re
from collections.abc import Iterable

from snopar.notations.snobol.machine import Network
from snopar.text.source import Source
from snopar.text.words import fold

_COMMENT = re.compile(r"\s*# ([0-9]{1,7}): (.*)")
_STATE = re.compile(r"@grammar\.state\(('.*?'|\".*?\"), ('.*?'|\".*?\"), line=")


def _definition(network: Network) -> str:
    """A private variable is the same as a parameter that no call gives."""
    return f" DEFINE('{network.name}({','.join(network.own)})','{network.entry.name}')\n"


def recovered_sources(module_file: str, networks: Iterable[Network]) -> list[Source]:
    """None if the comments may have lost something: a run of spaces in a string, or an escape."""
    files: dict[str, dict[int, str]] = {}
    label, lines = "", dict[int, str]()
    for line in linecache.getlines(module_file):
        if state := _STATE.match(line):
            label, file = map(ast.literal_eval, state.groups())
            lines = files.setdefault(file, {})
        elif comment := _COMMENT.match(line):
            text = comment[2]
            at_margin = text[0] in "+." or fold(text.split()[0]) == fold(label)
            lines.setdefault(int(comment[1]), " " * (not at_margin) + text)
            label = ""
        elif files and re.search(r"\\|\S  ", line):
            return []
    first = next(iter(files.values()), {})
    if not any("define" in fold(text) for text in first.values()):  # They left no comment.
        first[0] = "".join(map(_definition, networks))
    return [
        Source(name, "".join(f"{own.get(n, '')}\n" for n in range(max(own, default=0) + 1)))
        for name, own in files.items()
    ]
