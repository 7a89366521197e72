"""Showing a command's output, or writing it to the file that was named."""

from pathlib import Path

from snopar.frontends.shell.arguments import first_and_rest, unquoted
from snopar.frontends.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.views.text.styled import Line, plain


def format_and_file(arguments: str, formats: tuple[str, ...]) -> tuple[str, str]:
    first, rest = first_and_rest(arguments)
    if first.lower() in formats:
        return first.lower(), unquoted(rest)
    if arguments and not Path(unquoted(arguments)).suffix:
        raise SnoparError(f"There is no format {first}. Choose {listed(formats, 'or')}, or a file.")
    return "", unquoted(arguments)


def show_or_write(shell: Shell, lines: list[Line], file: str) -> None:
    if file:
        shell.files.export(file, "".join(plain(line).rstrip() + "\n" for line in lines))
    else:
        shell.screen.show(lines)
