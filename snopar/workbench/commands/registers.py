"""Commands that look at the last parse."""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.parsing.events import Call, Record
from snopar.parsing.stacks import OWN_STACKS, Item, levels
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.workbench.arguments import first_and_rest, unquoted, words_of
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Rows

HEADING = "Examining"


class Levels(NamedTuple):
    record: Record
    wanted: Sequence[Call] | None = None


class StackItems(NamedTuple):
    items: Sequence[Item]


@command("registers [LEVEL]", "NETWORK")
def registers(bench: Workbench, arguments: str) -> None:
    """Show every level of the last parse with its registers.

    A level is one call of a network. Name a network, or a depth, to see only those levels.

        :registers NP
    """
    last = bench.require_last()
    own = last.outcome.grammar.register_table(last.record)
    if own and not arguments:
        bench.show(Rows(own.rows, own.header))
        return
    calls, key = list(levels(last.record.last)), fold(unquoted(arguments))
    wanted = [c for c in calls if key in (fold(c.network), fold(c.label), str(c.depth + 1))]
    if key and not wanted:
        names = listed(dict.fromkeys(call.network for call in calls))
        raise SnoparError(f"The last parse has no level {arguments}. It has {names or 'none'}.")
    bench.show(Levels(last.record, wanted or None))


def _show_items(bench: Workbench, name: str, items: list[Item]) -> None:
    stacks = bench.require_last().stacks
    bench.show(StackItems(items))
    if not items:
        again = " :restore puts back what was popped." * stacks.was_popped(name)
        bench.say(f"{stacks.spelling(name)} is empty.{again}")


def _one_name(bench: Workbench, name: str, arguments: str) -> str:
    if len(words := words_of(arguments)) != 1:
        names = bench.last.stacks.names() if bench.last else OWN_STACKS
        raise SnoparError(
            f"Name one stack, as in :{name} PATH. There are {listed(names, most=30)}."
        )
    return words[0]


@command("stack NAME", "REGISTER")
def stack(bench: Workbench, arguments: str) -> None:
    """Show a stack, top first, without popping it.

    Each time a register is set, the value goes on its stack. The parser fills four more itself:
    PATH with states, SAVEW with words, SAVEQ with what networks return, and HOLD.

        :stack SUBJ
    """
    name = _one_name(bench, "stack", arguments)
    _show_items(bench, name, bench.require_last().stacks.items(name))


@command("path")
def path(bench: Workbench, arguments: str) -> None:
    """Show the states entered, latest first.

    :path
    """
    _show_items(bench, "PATH", bench.require_last().stacks.items("PATH"))


@command("pop NAME [N|all]", "REGISTER all")
def pop(bench: Workbench, arguments: str) -> None:
    """Pop values off a stack and print them.

    :restore puts them back.

        :pop PATH 3
    """
    first, amount = first_and_rest(arguments)
    name, stacks = _one_name(bench, "pop", first), bench.require_last().stacks
    if amount.lower() == "all":
        count = len(stacks.items(name))
    elif amount and not (amount.isdecimal() and len(amount) < 12 and int(amount)):
        raise bench.commands.wrong_usage("pop")
    else:
        count = int(amount or 1)
    items = stacks.pop(name, count)
    _show_items(bench, name, items)
    if 0 < len(items) < count:
        _show_items(bench, name, [])


@command("getr NAME", "REGISTER")
def getr(bench: Workbench, arguments: str) -> None:
    """Print a register's top value, and pop it unless it is the last.

    :getr SUBJ
    """
    name, stacks = _one_name(bench, "getr", arguments), bench.require_last().stacks
    items = stacks.items(name)
    _show_items(bench, name, stacks.pop(name) if len(items) > 1 else items)


@command("testr NAME", "REGISTER")
def testr(bench: Workbench, arguments: str) -> None:
    """Print a register's top value, and leave it there.

    :testr SUBJ
    """
    name = _one_name(bench, "testr", arguments)
    _show_items(bench, name, bench.require_last().stacks.items(name)[:1])


@command("restore")
def restore(bench: Workbench, arguments: str) -> None:
    """Put back everything that was popped.

    :restore
    """
    bench.require_last().stacks.restore()
    bench.say("Every stack is as the parse left it.")
