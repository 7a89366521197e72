"""The commands. Each module has a `HEADING` of the help, and functions marked with `command`."""

from collections.abc import Awaitable, Callable

from snopar.workbench.registry import Command
from snopar.workbench.state import Workbench

Run = Callable[[Workbench, str], Awaitable[None] | None]


def command(
    usage: str, completes: str = "", aliases: tuple[str, ...] = ()
) -> Callable[[Run], Command]:
    """Make a function a command. Its docstring, with an example, is its help."""
    return lambda run: Command(usage.split()[0], f":{usage}", run, completes, aliases)


def add_to_help(each: Command, text: str) -> None:
    each.run.__doc__ = f"{each.help}\n\n{text}"
