"""Commands that show, check and change the grammar."""

import os

from snopar.analysis.checks.repairs import repairs
from snopar.analysis.checks.warnings import diagnose
from snopar.text.diagnostics import SnoparError
from snopar.workbench.arguments import first_and_rest, unquoted
from snopar.workbench.commands import add_to_help, command
from snopar.workbench.dialogues.fixup import GUIDE, Fixup
from snopar.workbench.state import Workbench
from snopar.workbench.values import Diff, Message, Parts, Problems, Verbatim, tally
from snopar.workspace.document import Document, as_one_edit, output_path
from snopar.workspace.includes import main_files
from snopar.workspace.library import SUITE_EXTENSION
from snopar.workspace.loading import open_file

HEADING = "The grammar"


@command("list [STATE|FILE]", "STATE")
def list_grammar(bench: Workbench, arguments: str) -> None:
    """Show the grammar with line numbers.

    A state, a network, an included file or line numbers such as 10,20 choose a part.

        :list NP
    """
    bench.files.reread()
    session = bench.session
    named = [each for each in session.grammars if arguments in (each.name, each.save_path.name)]
    if arguments and not named:
        Fixup(bench, session.grammars[-1]).print(arguments, whole_network=True)
        return
    shown = named or main_files(session.grammars)
    for document in shown:
        bench.say(document.name, "strong")
        Fixup(bench, document).print("")
    if not named and shown != session.grammars:
        bench.show(Message(""), Parts(session.written))
        bench.say(":list and the name of a file, network or state shows that.", "quiet")


@command("check [fix]", "fix")
async def check(bench: Workbench, arguments: str) -> None:
    """Find mistakes in the grammar and the lexicon.

    :check fix makes the repairs that are sure, and on a terminal asks about any that could change
    the meaning.

        :check fix
    """
    if arguments.lower().strip("-") not in ("", "fix"):
        raise bench.commands.wrong_usage("check")
    bench.files.reread()
    bench.files.take_rejected()
    session = bench.session
    problems, mended = diagnose(session), repairs(session)
    if not arguments:
        bench.show(Problems(problems))
    for document, text in mended.items():
        bench.show(Diff(document.source.text, text, (document.name, "repaired")))
    if arguments and await _fix(bench, mended):
        bench.say("These repairs are made. :save writes them.")
        bench.files.check_change(problems)
        return
    offer = " None has a sure repair." if arguments and problems else ""
    if mended:
        offer = " :check fix makes the repairs shown."
    elif bench.is_typing and not arguments and any(each.choices for each in problems):
        offer = " :check fix lets you choose among repairs."
    bench.say(f"Found {tally(problems)}.{offer}")


async def _fix(bench: Workbench, mended: dict[Document, str]) -> bool:
    """Make the sure repairs, and ask about the others. Returns whether anything has changed."""
    from snopar.workbench.dialogues.choices import offer_choices

    with as_one_edit(bench.session.documents):
        for document, text in mended.items():
            document.change(text)
        bench.session.refresh()
        return (bench.is_typing and await offer_choices(bench.files)) or bool(mended)


async def _document(bench: Workbench, arguments: str) -> tuple[Document, str]:
    """The file that the arguments name (loaded even if it is broken), and what follows it."""
    bench.files.reread()
    bench.files.take_rejected()
    session = bench.session
    first, rest = first_and_rest(arguments)
    names = {name for each in session.documents for name in (each.name, each.save_path.name)}
    for name, more in ((unquoted(arguments), ""), (first, rest)):
        if name.lower() in ("grammar", "lexicon") or name in names:
            return session.document_named(name), more
        if "." in name and os.path.isfile(os.path.expanduser(name)):
            document = open_file(name, None, session.encoding)
            await bench.files.load([document], even_if_broken=True)
            return document, more
    return session.grammars[-1], arguments


@command("fixup [lexicon|FILE|STATE] [COMMAND]", "lexicon FILE")
async def fixup(bench: Workbench, arguments: str) -> None:
    """Edit the grammar, or the lexicon, line by line.

    Edits take effect at once, without saving. With a command, it does just that one step.

        :fixup s 4 /DCL/STATEMENT/
    """
    document, step = await _document(bench, arguments)
    dialogue, session = Fixup(bench, document), bench.session
    if not step:
        await dialogue.run_dialogue()
    elif not dialogue.is_command(step) and (state := session.written.outline.lines_of(step)):
        await Fixup(bench, session.document_named(state[0])).run_dialogue(state[1])
    else:
        await dialogue.do(step)


add_to_help(fixup, f"At the FIXUP> prompt:\n\n{GUIDE}")


@command("undo")
def undo(bench: Workbench, arguments: str) -> None:
    """Take back the last change to the grammar or the lexicon, or the last :test add.

    :undo
    """
    suite = bench.setup.last_kept
    latest = max(filter(None, [*bench.session.documents, suite]), key=lambda each: each.last_edit)
    if latest is not suite:
        Fixup(bench, latest).undo("")
    elif latest.would_overwrite(latest.save_path):
        bench.setup.last_kept = None
        raise SnoparError(f"{latest.name} has changed since :test add. Use :edit {latest.name}")
    else:
        latest.undo()
        latest.save(latest.save_path)
        bench.say(f"{latest.name} is as it was before :test add.")


@command("edit [lexicon|FILE]", "lexicon FILE")
async def edit(bench: Workbench, arguments: str) -> None:
    """Open the grammar, the lexicon or a suite in your own editor.

    The editor is the one that VISUAL or EDITOR names, else nano or Notepad. A notebook puts
    the file in a new cell.

        :edit lexicon
    """
    from snopar.workbench.dialogues.editor import edit_outside, edit_suite

    if unquoted(arguments).lower().endswith(SUITE_EXTENSION):
        edit_suite(bench.files, output_path(unquoted(arguments), bench.session.documents))
        return
    document, rest = await _document(bench, arguments)
    edit_outside(bench.files, bench.session.document_named(rest) if rest else document)


@command("new [NAME|FILE.csv]", "FILE")
async def new(bench: Workbench, arguments: str) -> None:
    """Build a grammar by answering questions.

    It asks for a network, its states and their arcs, writes the grammar and loads it. End NAME in
    .sno (the usual), .atn, .cfg or .fcfg to choose the notation. The last two take typed rules.
    NAME.lex starts an empty lexicon.

    After an arc you can say has CASE NOM, or agrees with DET in GEN. undo takes back an answer.
    A CSV file can give the arcs instead, in the columns network, state, arc, label, next,
    register and condition.

        :new german.atn
    """
    from snopar.workbench.dialogues.new_grammar import build

    await build(bench.files, unquoted(arguments))


@command("compile [FILE]", "FILE")
async def compile_to_python(bench: Workbench, arguments: str) -> None:
    """Show the grammar as Python, or write that to a file.

    SNOPAR, Winston and Woods grammars can be compiled.

        :compile mine.py
    """
    from snopar.runtime.in_memory import compile_grammar

    bench.files.reread()
    text, _ = compile_grammar(bench.session.require_grammar())
    await bench.files.show_or_export(unquoted(arguments), Verbatim(text))
