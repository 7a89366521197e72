"""Taking apart what is typed after a command."""

import re
from pathlib import Path

from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.source import QUOTED


def words_of(arguments: str) -> list[str]:
    """Arguments split at blanks, except inside quotes. Backslashes are left for Windows paths."""
    found = re.findall(rf"({QUOTED})(?!\S)|(\S+)", arguments)
    return [quoted[1:-1] if quoted else bare for quoted, bare in found]


def unquoted(arguments: str) -> str:
    """All the arguments as one name, which may have blanks in it."""
    words = words_of(arguments)
    return words[0] if len(words) == 1 else arguments.strip()


def first_and_rest(arguments: str) -> tuple[str, str]:
    first, *rest = arguments.split(None, 1) or [""]
    return first, "".join(rest)


def format_and_file(arguments: str, formats: tuple[str, ...]) -> tuple[str, str]:
    first, rest = first_and_rest(arguments)
    if first.lower() in formats:
        return first.lower(), unquoted(rest)
    if arguments and not Path(unquoted(arguments)).suffix:
        raise SnoparError(f"There is no format {first}. Choose {listed(formats, 'or')}, or a file.")
    return "", unquoted(arguments)
