"""The commands: functions marked with `command`, in a module for each heading of the help."""

from collections.abc import Callable
from inspect import cleandoc

from snopar.frontends.shell.registry import Command
from snopar.frontends.shell.state import Shell

Run = Callable[[Shell, str], None]


def command(
    usage: str, completes: str = "", aliases: tuple[str, ...] = ()
) -> Callable[[Run], Command]:
    """Make a function a command. Its docstring, with an example, is its help."""
    return lambda run: Command(usage.split()[0], f":{usage}", run, completes, aliases)


def add_to_help(each: Command, text: str) -> None:
    each.run.__doc__ = f"{cleandoc(each.help)}\n\n{text}"
