"""Commands that look at the last parse."""

from snopar.frontends.shell.arguments import first_and_rest, unquoted, words_of
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.state import Shell
from snopar.parsing.stacks import OWN_STACKS, Item, levels
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.views.text.registers import item_lines, level_lines
from snopar.views.text.styled import table


@command("registers [LEVEL]", "NETWORK")
def registers(shell: Shell, arguments: str) -> None:
    """Show every level of the last parse with its registers.

    A level is one call of a network. Name a network, or a depth, to see only those levels.

        :registers NP
    """
    last, room = shell.require_last(), shell.screen.width
    own = last.outcome.grammar.register_table(last.record)
    if own and not arguments:
        shell.screen.show(table(own.rows, own.header, room))
        return
    calls, key = list(levels(last.record.last)), fold(unquoted(arguments))
    wanted = [c for c in calls if key in (fold(c.network), fold(c.label), str(c.depth + 1))]
    if key and not wanted:
        names = listed(dict.fromkeys(call.network for call in calls))
        raise SnoparError(f"The last parse has no level {arguments}. It has {names or 'none'}.")
    shell.screen.show(level_lines(last.record, room, wanted or None) or ["No network was called."])


def _show_items(shell: Shell, name: str, items: list[Item]) -> None:
    stacks = shell.require_last().stacks
    shell.screen.show(item_lines(items, shell.screen.width))
    if not items:
        again = " :restore puts back what was popped." * stacks.was_popped(name)
        shell.screen.say(f"{stacks.spelling(name)} is empty.{again}")


def _one_name(shell: Shell, name: str, arguments: str) -> str:
    if len(words := words_of(arguments)) != 1:
        names = shell.last.stacks.names() if shell.last else OWN_STACKS
        raise SnoparError(
            f"Name one stack, as in :{name} PATH. There are {listed(names, most=30)}."
        )
    return words[0]


@command("stack NAME", "REGISTER")
def stack(shell: Shell, arguments: str) -> None:
    """Show a stack, top first, without popping it.

    Each time a register is set, the value goes on its stack. The parser fills four more itself:
    PATH with states, SAVEW with words, SAVEQ with what networks return, and HOLD.

        :stack SUBJ
    """
    name = _one_name(shell, "stack", arguments)
    _show_items(shell, name, shell.require_last().stacks.items(name))


@command("path")
def path(shell: Shell, arguments: str) -> None:
    """Show the states entered, latest first.

    It is the same as :stack PATH.

        :path
    """
    stack.run(shell, "PATH")


@command("pop NAME [N|all]", "REGISTER all")
def pop(shell: Shell, arguments: str) -> None:
    """Pop values off a stack and print them.

    POP(PATH) does the same. :restore puts them back.

        :pop PATH 3
    """
    first, amount = first_and_rest(arguments)
    name, stacks = _one_name(shell, "pop", first), shell.require_last().stacks
    if amount.lower() == "all":
        count = len(stacks.items(name))
    elif amount and not (amount.isdecimal() and len(amount) < 12 and int(amount)):
        raise shell.commands.wrong_usage("pop")
    else:
        count = int(amount or 1)
    items = stacks.pop(name, count)
    _show_items(shell, name, items)
    if 0 < len(items) < count:
        _show_items(shell, name, [])


@command("getr NAME", "REGISTER")
def getr(shell: Shell, arguments: str) -> None:
    """Print a register's top value, and pop it unless it is the last.

    GETR('SUBJ') does the same.

        :getr SUBJ
    """
    name, stacks = _one_name(shell, "getr", arguments), shell.require_last().stacks
    items = stacks.items(name)
    _show_items(shell, name, stacks.pop(name) if len(items) > 1 else items)


@command("testr NAME", "REGISTER")
def testr(shell: Shell, arguments: str) -> None:
    """Print a register's top value, and leave it there.

    TESTR('SUBJ') does the same.

        :testr SUBJ
    """
    name = _one_name(shell, "testr", arguments)
    _show_items(shell, name, shell.require_last().stacks.items(name)[:1])


@command("restore")
def restore(shell: Shell, arguments: str) -> None:
    """Put back everything that was popped.

    Parsing again does this too.

        :restore
    """
    shell.require_last().stacks.restore()
    shell.screen.say("Every stack is as the parse left it.")
