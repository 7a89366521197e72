"""Commands that look at the last parse."""

from pathlib import Path

from snopar.core.diagnostics import SnoparError
from snopar.core.display import listed
from snopar.core.stacks import OWN_STACKS, Item, levels
from snopar.core.words import fold
from snopar.shell import files
from snopar.shell.commands import command, first_and_rest, unquoted, words_of, wrong_usage
from snopar.shell.shell import Shell
from snopar.views import glosses, tree_formats
from snopar.views.registers import item_lines, level_lines
from snopar.views.styled import Line, plain, table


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

    A register's stack holds every value that it was given. PATH holds the states entered,
    SAVEW the words read, SAVEQ the structures returned and HOLD what was put on hold.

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
        raise wrong_usage("pop")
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


@command("tree [FORMAT] [FILE]", " ".join([*tree_formats.TREE_FORMATS, "FILE"]))
def tree(shell: Shell, arguments: str) -> None:
    """Show the last result as a tree, or write it to a file.

    The formats are tree, brackets, penn (which NLTK reads), forest (for LaTeX) and svg. A
    file's extension can choose: .svg, .tex or .mrg.

        :tree svg walk.svg
    """
    found = shell.require_last().require_parse()
    name, file = _format_and_file(arguments, tree_formats.TREE_FORMATS)
    name = name or tree_formats.EXTENSIONS.get(Path(file).suffix.lower(), "tree")
    if Path(file).suffix.lower() in (".png", ".jpg", ".pdf"):
        raise SnoparError(
            "A tree is drawn as SVG, which word processors take. End the name in .svg."
        )
    _show_or_write(
        shell, tree_formats.formatted(found, name, 0 if file else shell.screen.width), file
    )


@command("gloss [FORMAT] [FILE]", "text gb4e FILE")
def gloss(shell: Shell, arguments: str) -> None:
    """Show the last sentence with each word's gloss below it.

    The formats are text and gb4e (for LaTeX).

        :gloss gb4e
    """
    last = shell.require_last()
    name, file = _format_and_file(arguments, ("text", "gb4e", "latex"))
    pairs = last.outcome.glosses(last.index)
    if not any(gloss for _, gloss in pairs):
        raise SnoparError("None of these words has a gloss. An entry gives one as (ENG DOG).")
    latex = name in ("gb4e", "latex") or (not name and file.endswith(".tex"))
    room = 0 if file else shell.screen.width
    _show_or_write(shell, glosses.gb4e(pairs) if latex else glosses.interlinear(pairs, room), file)


def _format_and_file(arguments: str, formats: tuple[str, ...]) -> tuple[str, str]:
    first, rest = first_and_rest(arguments)
    if first.lower() in formats:
        return first.lower(), unquoted(rest)
    if arguments and not Path(unquoted(arguments)).suffix:
        raise SnoparError(f"There is no format {first}. Choose {listed(formats, 'or')}, or a file.")
    return "", unquoted(arguments)


def _show_or_write(shell: Shell, lines: list[Line], file: str) -> None:
    if file:
        files.export(shell, file, "".join(plain(line).rstrip() + "\n" for line in lines))
    else:
        shell.screen.show(lines)
