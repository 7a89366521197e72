"""The table of commands. Dispatch, help, completion and the manual's reference all read it."""

import re
from collections.abc import Awaitable, Callable, Iterator, Mapping
from functools import cached_property
from importlib import import_module
from typing import Any, NamedTuple

from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest

HEADINGS = (
    *("Parsing", "Examining", "Pictures", "Debugging", "Testing", "The lexicon"),
    *("The grammar", "Meaning", "Lessons", "Files", "The shell"),
)
_ALWAYS = ("help", "quit", "exit", "fixup", "?")
PAPER_FORM = re.compile(
    r"(?i)(?:OUTPUT\s*=\s*)?(POP|GETR|TESTR|OUT|LOOKLEX|GETENG|TRACE|GETF|GETCL|FIXUP|NEW)\s*\((.*)"
)


class Command(NamedTuple):
    """`completes` lists what Tab offers: kinds of name in capitals, and literal words."""

    name: str
    usage: str
    run: Callable[[Any, str], Awaitable[None] | None]  # Given the workbench and the arguments.
    completes: str
    aliases: tuple[str, ...]
    group: str = ""

    @property
    def help(self) -> str:
        from inspect import cleandoc

        # An example that follows the summary at once has lost its indent by now.
        return re.sub(r"^(.*\n\n)(:.*)$", r"\1    \2", cleandoc(self.run.__doc__ or ""))

    @property
    def summary(self) -> str:
        return self.help.partition("\n")[0].removesuffix(".")


class Commands(Mapping[str, Command]):
    """Every module of `commands/` is loaded when first wanted, which is after the first prompt."""

    @cached_property
    def _by_name(self) -> dict[str, Command]:
        from pkgutil import iter_modules

        package = import_module("snopar.workbench.commands")
        names = (f"{package.__name__}.{each.name}" for each in iter_modules(package.__path__))
        found = (
            member._replace(group=module.HEADING)
            for module in map(import_module, names)
            for member in vars(module).values()
            if isinstance(member, Command) and member.run.__module__ == module.__name__
        )
        return {each.name: each for each in sorted(found, key=lambda c: HEADINGS.index(c.group))}

    def __getitem__(self, name: str) -> Command:
        return self._by_name[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_name)

    def __len__(self) -> int:
        return len(self._by_name)

    def matching(self, name: str) -> list[Command]:
        """The command with this name or alias, else those that start with it."""
        name, every = name.lower(), self.values()
        exact = [each for each in every if name == each.name or name in each.aliases]
        return exact or [each for each in every if each.name.startswith(name)]

    def find(self, name: str) -> Command:
        found = self.matching(name)
        if len(found) == 1:
            return found[0]
        if found:
            names = listed((f":{each.name}" for each in found), "or")
            raise SnoparError(f":{name} could be {names}. Type more of it.")
        advice = did_you_mean([f":{each}" for each in nearest(name, self)], ":help lists them.")
        raise SnoparError(f"There is no command :{name}. {advice}")

    def wrong_usage(self, name: str) -> SnoparError:
        return SnoparError(f"Write it as {self[name].usage}. :help {name} gives an example.")

    def is_command(self, line: str, is_word: Callable[[str], bool]) -> bool:
        """Whether a line is a command and not a sentence."""
        line = line.strip()
        if line.startswith(":") or line.lower() in _ALWAYS or PAPER_FORM.match(line):
            return True
        first = line.split()[0]
        if line.lower() == "new":
            return line == "NEW" or not is_word(line)
        if re.fullmatch(r"(?i)lesson\s+[0-9]+", line):
            return not is_word(line.split()[1])
        return first.lower() in self and not is_word(first)
