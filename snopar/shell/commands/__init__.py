"""The commands. Help, completion and the manual's reference all come from this one registry."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from inspect import cleandoc
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from snopar.core.diagnostics import SnoparError
from snopar.core.display import listed
from snopar.core.spelling import did_you_mean, nearest
from snopar.core.text import QUOTED

if TYPE_CHECKING:
    from snopar.shell.shell import Shell

Run = Callable[["Shell", str], None]

# Each module of commands, with its heading in the help.
GROUPS = {
    "parsing": "Parsing",
    "examining": "Examining",
    "debugging": "Debugging",
    "words": "The lexicon",
    "editing": "The grammar",
    "meanings": "Meaning",
    "course": "Lessons",
    "loading": "Files",
    "session": "The shell",
}


class Command(NamedTuple):
    """`completes` lists what Tab offers: kinds of name in capitals, and literal words."""

    name: str
    usage: str
    run: Run
    completes: str
    aliases: tuple[str, ...]

    @property
    def help(self) -> str:
        return self.run.__doc__ or ""

    @property
    def summary(self) -> str:
        return self.help.partition("\n")[0].removesuffix(".")

    @property
    def group(self) -> str:
        return GROUPS[self.run.__module__.rpartition(".")[2]]


def command(
    usage: str, completes: str = "", aliases: tuple[str, ...] = ()
) -> Callable[[Run], Command]:
    """Make a function a command. Its docstring, with an example, is its help."""
    return lambda run: Command(usage.split()[0], f":{usage}", run, completes, aliases)


def add_to_help(each: Command, text: str) -> None:
    each.run.__doc__ = f"{cleandoc(each.help)}\n\n{text}"


@cache
def commands() -> Mapping[str, Command]:
    modules = (import_module(f"{__name__}.{name}") for name in GROUPS)
    members = (member for module in modules for member in vars(module).values())
    return MappingProxyType({each.name: each for each in members if isinstance(each, Command)})


def matching(name: str) -> list[Command]:
    """The command with this name or alias, else those that start with it."""
    name, every = name.lower(), commands().values()
    exact = [each for each in every if name == each.name or name in each.aliases]
    return exact or [each for each in every if each.name.startswith(name)]


def find_command(name: str) -> Command:
    found = matching(name)
    if len(found) == 1:
        return found[0]
    if found:
        names = listed((f":{each.name}" for each in found), "or")
        raise SnoparError(f":{name} could be {names}. Type more of it.")
    near = [f":{each}" for each in nearest(name, commands())]
    raise SnoparError(f"There is no command :{name}. {did_you_mean(near, ':help lists them.')}")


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


def wrong_usage(name: str) -> SnoparError:
    return SnoparError(f"Write it as {commands()[name].usage}. :help {name} gives an example.")
