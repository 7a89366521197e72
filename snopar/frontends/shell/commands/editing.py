"""Commands that show, check and change the grammar."""

import os

from snopar.analysis.checks.repairs import repairs
from snopar.analysis.checks.warnings import diagnose
from snopar.frontends.shell.arguments import first_and_rest, unquoted
from snopar.frontends.shell.commands import add_to_help, command
from snopar.frontends.shell.dialogues.fixup import GUIDE, Fixup
from snopar.frontends.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.views.text.listing import files_of_grammar
from snopar.views.text.problems import diagnostics_lines, diff_lines, tally
from snopar.workspace.document import Document, as_one_edit, output_path
from snopar.workspace.includes import main_files
from snopar.workspace.library import SUITE_EXTENSION
from snopar.workspace.loading import open_file


@command("list [STATE|FILE]", "STATE")
def list_grammar(shell: Shell, arguments: str) -> None:
    """Show the grammar with line numbers.

    Name a state, a network or an included file, or give line numbers such as 10,20, to see only
    that part.

        :list NP
    """
    shell.files.reread()
    session = shell.session
    named = [each for each in session.grammars if arguments in (each.name, each.save_path.name)]
    if arguments and not named:
        Fixup(shell, session.grammars[-1]).print(arguments, whole_network=True)
        return
    shown = named or main_files(session.grammars)
    for document in shown:
        shell.screen.say(document.name, "strong")
        Fixup(shell, document).print("")
    if not named and shown != session.grammars:
        shell.screen.show(["", *files_of_grammar(session.written, shell.screen.width)])
        shell.screen.say(":list and the name of a file, network or state shows that.", "quiet")


@command("check [fix]", "fix")
def check(shell: Shell, arguments: str) -> None:
    """Find mistakes in the grammar and the lexicon.

    :check fix makes the repairs that are sure, and on a terminal asks about any that could change
    the meaning. FIXUP's u undoes them.

        :check fix
    """
    if arguments.lower().strip("-") not in ("", "fix"):
        raise shell.commands.wrong_usage("check")
    shell.files.reread()
    shell.files.take_rejected()
    session, screen = shell.session, shell.screen
    problems, mended = diagnose(session), repairs(session)
    if not arguments:
        screen.show(diagnostics_lines(problems, screen.width))
    for document, text in mended.items():
        screen.show(diff_lines(document.source.text, text, (document.name, "repaired"), context=0))
    if arguments and _fix(shell, mended):
        screen.say("These repairs are made. :save writes them.")
        shell.files.check_change(problems)
        return
    offer = " None has a sure repair." if arguments and problems else ""
    if mended:
        offer = " :check fix makes the repairs shown."
    elif shell.keyboard.is_typing and not arguments and any(each.choices for each in problems):
        offer = " :check fix lets you choose among repairs."
    screen.say(f"Found {tally(problems)}.{offer}")


def _fix(shell: Shell, mended: dict[Document, str]) -> bool:
    """Make the sure repairs, and ask about the others. Returns whether anything has changed."""
    from snopar.frontends.shell.dialogues.choices import offer_choices

    with as_one_edit(shell.session.documents):
        for document, text in mended.items():
            document.change(text)
        shell.session.refresh()
        return (shell.keyboard.is_typing and offer_choices(shell.files)) or bool(mended)


def _document(shell: Shell, arguments: str) -> tuple[Document, str]:
    """The file that the arguments name (loaded even if it is broken), and what follows it."""
    shell.files.reread()
    shell.files.take_rejected()
    session = shell.session
    first, rest = first_and_rest(arguments)
    names = {name for each in session.documents for name in (each.name, each.save_path.name)}
    for name, more in ((unquoted(arguments), ""), (first, rest)):
        if name.lower() in ("grammar", "lexicon") or name in names:
            return session.document_named(name), more
        if "." in name and os.path.isfile(os.path.expanduser(name)):
            document = open_file(name, None, session.encoding)
            shell.files.load([document], even_if_broken=True)
            return document, more
    return session.grammars[-1], arguments


@command("fixup [lexicon|FILE|STATE] [COMMAND]", "lexicon FILE")
def fixup(shell: Shell, arguments: str) -> None:
    """Edit the grammar, or the lexicon, line by line.

    Edits take effect at once, without saving. With a command, it does just that one step.

        :fixup s 4 /DCL/STATEMENT/
    """
    document, step = _document(shell, arguments)
    dialogue, session = Fixup(shell, document), shell.session
    if not step:
        dialogue.run_dialogue()
    elif not dialogue.is_command(step) and (state := session.written.outline.lines_of(step)):
        Fixup(shell, session.document_named(state[0])).run_dialogue(state[1])
    else:
        dialogue.do(step)


add_to_help(fixup, f"At the FIXUP> prompt:\n\n{GUIDE}")


@command("undo")
def undo(shell: Shell, arguments: str) -> None:
    """Take back the last change to the grammar or the lexicon, or the last :test add.

    FIXUP's redo makes an edit again.

        :undo
    """
    suite = shell.bench.last_kept
    latest = max(filter(None, [*shell.session.documents, suite]), key=lambda each: each.last_edit)
    if latest is not suite:
        Fixup(shell, latest).undo("")
    elif latest.would_overwrite(latest.save_path):
        shell.bench.last_kept = None
        raise SnoparError(f"{latest.name} has changed since :test add. Use :edit {latest.name}")
    else:
        latest.undo()
        latest.save(latest.save_path)
        shell.screen.say(f"{latest.name} is as it was before :test add.")


@command("edit [lexicon|FILE]", "lexicon FILE")
def edit(shell: Shell, arguments: str) -> None:
    """Open the grammar, the lexicon or a suite in your own editor.

    The editor is the one that VISUAL or EDITOR names, else nano or Notepad.

        :edit lexicon
    """
    from snopar.frontends.shell.dialogues.editor import edit_outside, edit_suite

    if unquoted(arguments).lower().endswith(SUITE_EXTENSION):
        edit_suite(shell.files, output_path(unquoted(arguments), shell.session.documents))
        return
    document, rest = _document(shell, arguments)
    edit_outside(shell.files, shell.session.document_named(rest) if rest else document)


@command("new [NAME|FILE.csv]", "FILE")
def new(shell: Shell, arguments: str) -> None:
    """Build a grammar by answering questions.

    It asks for a network, its states and their arcs, writes the grammar and loads it. End NAME in
    .sno (the usual), .atn or .cfg to choose the notation. NAME.lex starts an empty lexicon.

    After an arc you can say has CASE NOM, or agrees with DET in GEN. undo takes back an answer.
    A CSV file can give the arcs instead, in the columns network, state, arc, label, next,
    register and condition.

        :new german.atn
    """
    from snopar.frontends.shell.dialogues.new_grammar import build

    build(shell.files, unquoted(arguments))


@command("compile [FILE]", "FILE")
def compile_to_python(shell: Shell, arguments: str) -> None:
    """Show the grammar as Python, or write that to a file.

    Each state becomes a function, with its source in comments. SNOPAR, Winston and Woods
    grammars can be compiled.

        :compile mine.py
    """
    from snopar.runtime.in_memory import compile_grammar

    shell.files.reread()
    text, _ = compile_grammar(shell.session.require_grammar())
    if arguments:
        shell.files.export(unquoted(arguments), text)
    else:
        shell.screen.show(text.removesuffix("\n").split("\n"))
