"""Commands that show, check and change the grammar."""

import os

from snopar.analysis.checks import diagnose
from snopar.analysis.repairs import repairs
from snopar.shell import files
from snopar.shell.commands import add_to_help, command, first_and_rest, unquoted, wrong_usage
from snopar.shell.fixup import GUIDE, Fixup, check_change
from snopar.shell.shell import Shell
from snopar.views.problems import diagnostics_lines, diff_lines, tally
from snopar.workspace.document import Document
from snopar.workspace.loading import open_file


@command("list [STATE]", "STATE")
def list_grammar(shell: Shell, arguments: str) -> None:
    """Show the grammar with line numbers.

    Name a state or network, or give line numbers such as 10,20, to see only that part.

        :list NP
    """
    files.reread(shell)
    session = shell.session
    if arguments:
        Fixup(shell, session.grammars[-1]).print(arguments, whole_network=True)
        return
    for document in session.grammars:
        shell.screen.say(document.name, "strong")
        Fixup(shell, document).print("")


@command("check [fix]", "fix")
def check(shell: Shell, arguments: str) -> None:
    """Find mistakes in the grammar and the lexicon.

    Where one repair is plainly right it is shown, and :check fix makes it. FIXUP's u undoes it.

        :check fix
    """
    if arguments.lower().strip("-") not in ("", "fix"):
        raise wrong_usage("check")
    files.reread(shell)
    files.take_rejected(shell)
    session, screen = shell.session, shell.screen
    problems, mended = diagnose(session), repairs(session)
    if not arguments:
        screen.show(diagnostics_lines(problems, screen.width))
    for document, text in mended.items():
        screen.show(diff_lines(document.source.text, text, (document.name, "repaired"), context=0))
        if arguments:
            document.change(text)
    if arguments and mended:
        screen.say("These repairs are made. :save writes them.")
        check_change(shell, problems)
    else:
        offer = " :check fix makes the repairs shown." if mended else ""
        none = " None has a sure repair." if arguments and problems else ""
        screen.say(f"Found {tally(problems)}.{offer}{none}")


def _document(shell: Shell, arguments: str) -> tuple[Document, str]:
    """The file that the arguments name (loaded even if it is broken), and what follows it."""
    files.reread(shell)
    files.take_rejected(shell)
    session = shell.session
    first, rest = first_and_rest(arguments)
    names = {name for each in session.documents for name in (each.name, each.save_path.name)}
    for name, more in ((unquoted(arguments), ""), (first, rest)):
        if name.lower() in ("grammar", "lexicon") or name in names:
            return session.document_named(name), more
        if "." in name and os.path.isfile(os.path.expanduser(name)):
            document = open_file(name, None, session.encoding)
            files.load(shell, [document], even_if_broken=True)
            return document, more
    return session.grammars[-1], arguments


@command("fixup [lexicon|FILE] [COMMAND]", "lexicon FILE")
def fixup(shell: Shell, arguments: str) -> None:
    """Edit the grammar, or the lexicon, line by line.

    Edits take effect at once, without saving. With a command, it does just that one step.

        :fixup s 4 /DCL/STATEMENT/
    """
    document, step = _document(shell, arguments)
    if step:
        Fixup(shell, document).do(step)
    else:
        Fixup(shell, document).converse()


add_to_help(fixup, f"At the FIXUP> prompt:\n\n{GUIDE}")


@command("edit [lexicon|FILE]", "lexicon FILE")
def edit(shell: Shell, arguments: str) -> None:
    """Open the grammar, or the lexicon, in your own editor.

    The editor is the one that VISUAL or EDITOR names, else nano or Notepad.

        :edit lexicon
    """
    from snopar.shell.editor import edit_outside

    document, rest = _document(shell, arguments)
    edit_outside(shell, shell.session.document_named(rest) if rest else document)


@command("new [NAME|FILE.csv]", "FILE")
def new(shell: Shell, arguments: str) -> None:
    """Build a grammar by answering questions.

    It asks for a network, its states and their arcs, writes NAME.sno and loads it. undo takes
    back an answer. A CSV file can give the arcs instead, in the columns network, state, arc,
    label, next and register.

        :new mine
    """
    from snopar.shell.new_grammar import build

    build(shell, unquoted(arguments))


@command("draw [NETWORK] [FILE]", "NETWORK FILE")
def draw(shell: Shell, arguments: str) -> None:
    """Draw the networks, with the last sentence's path marked.

    They are drawn as text, unless you name a .dot, .svg, .png or .pdf file. The last three need
    Graphviz.

        :draw NP
    """
    from snopar.analysis.coverage import Coverage
    from snopar.views.networks import chosen_networks, drawing_for, networks_lines

    files.reread(shell)
    grammar, (name, file) = shell.session.require_grammar(), first_and_rest(arguments)
    if "." in arguments and not grammar.outline.network(name) and ("." in name or name[0] in "'\""):
        name, file = "", arguments
    networks, path = chosen_networks(grammar.outline, name), Coverage(grammar.outline)
    if shell.last and shell.last.outcome.grammar is grammar:
        path.add_record(shell.last.record)
    if file:
        files.export(shell, unquoted(file), drawing_for(unquoted(file), networks, path))
    else:
        shell.screen.show(networks_lines(networks, path, shell.screen.width))


@command("compile [FILE]", "FILE")
def compile_to_python(shell: Shell, arguments: str) -> None:
    """Show the grammar as Python, or write that to a file.

    Each state becomes a function, with its source in comments. SNOPAR, Winston and Woods
    grammars can be compiled.

        :compile mine.py
    """
    from snopar.runtime.in_memory import compile_grammar

    files.reread(shell)
    text, _ = compile_grammar(shell.session.require_grammar())
    if arguments:
        files.export(shell, unquoted(arguments), text)
    else:
        shell.screen.show(text.removesuffix("\n").split("\n"))
