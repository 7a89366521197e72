"""Taking apart what is typed after a command."""

import re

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
