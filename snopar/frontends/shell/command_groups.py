"""Collecting the commands from their modules."""

from collections.abc import Iterator
from importlib import import_module

from snopar.frontends.shell.registry import Command

# Each module of commands, with its heading in the help.
GROUPS = {
    "parsing": "Parsing",
    "examining": "Examining",
    "pictures": "Pictures",
    "debugging": "Debugging",
    "words": "The lexicon",
    "glossing": "The lexicon",
    "editing": "The grammar",
    "semantics": "Meaning",
    "course": "Lessons",
    "loading": "Files",
    "session": "The shell",
}


def load_commands() -> Iterator[Command]:
    for name, heading in GROUPS.items():
        for member in vars(import_module(f"snopar.frontends.shell.commands.{name}")).values():
            if isinstance(member, Command):
                yield member._replace(group=heading)
