"""NEW: building a grammar by answering questions, or from a table in a file."""

import os
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from snopar.notations.snobol.new.table import Plan
from snopar.notations.snobol.new.table_files import grammar_text, plan_csv, read_plan
from snopar.shell.dialogues.new_questions import Interview
from snopar.shell.files import Files
from snopar.shell.terminal.keyboard import Question
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.saving import write_atomically
from snopar.text.source import Source, read_source
from snopar.views.networks import network_lines
from snopar.views.styled import indented, table
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.library import user_path

_WELCOME = "NEW builds a grammar from your answers. undo takes back the last one; stop leaves."


def build(files: Files, name: str) -> None:
    session, plan = files.session, Plan()
    path = user_path(name or "new")
    if path.suffix.lower() in (".csv", ".tsv"):
        source = read_source(path, session.encoding)
        files.show_problems(source.encoding_warnings("(?!)"))
        plan, path = read_plan(source), path.with_name(path.stem.removesuffix("-draft") or "new")
    if not os.path.isdir(path.parent) or path.name in ("", ".."):
        raise SnoparError(f"{name} cannot name a new file. Try one word, as in :new mine")
    stem = str(path).removesuffix(".sno")
    output_path(next(_free_names(stem, ".sno")), session.documents)
    files.settle_unsaved([each for each in session.grammars if each.unsaved], "first")
    interview = Interview(plan, session.lexicon.categories)
    try:
        _hold(files, interview)
    except (Stopped, KeyboardInterrupt, EOFError):
        if interview.plan.rows != plan.rows:
            draft = next(_free_names(stem + "-draft", ".csv"))
            write_atomically(Path(draft), plan_csv(interview.plan))
            files.screen.say(f"The arcs so far are in {draft}. To go on, type :new {draft}")
        raise
    _write_and_load(files, interview.plan, Path(next(_free_names(stem, ".sno"))).absolute())


def _free_names(stem: str, extension: str) -> Iterator[str]:
    names = (f"{stem}{f'-{number}' * (number > 1)}{extension}" for number in count(1))
    return (name for name in names if not os.path.lexists(name))


def _hold(files: Files, interview: Interview) -> None:
    screen, advised = files.screen, {""}
    if interview.question:
        screen.say(_WELCOME)
    for network in interview.plan.states:
        _show(files, interview.plan, network)
    while question := interview.question:
        if question.advice not in advised:
            advised.add(question.advice)
            screen.say(question.advice, "quiet")
        before = list(interview.plan.rows)
        answer = files.keyboard.ask(Question(question.prompt, choices=question.choices)).strip()
        try:
            _take(files, interview, answer)
        except SnoparError as error:
            screen.say(str(error), "bad")
        if (rows := interview.plan.rows) != before:
            _show(files, interview.plan, max(rows, before, key=len)[-1].network)


def _take(files: Files, interview: Interview, answer: str) -> None:
    command = answer.lower().removeprefix(":")
    if command in ("stop", "quit", "cancel"):
        raise Stopped
    if command in ("undo", "back"):
        interview.take_back()
    elif command in ("help", "?") and interview.question:
        files.screen.say(f"{interview.question.advice} {_WELCOME}".strip())
    else:
        interview.answer(answer)


def _show(files: Files, plan: Plan, network: str) -> None:
    """The graph of one network, and its table of register actions."""
    room = files.screen.width
    rows = [
        (row.state, f"{row.kind} {row.label}", row.target, f"SETR(.{network},'{row.register}',Q)")
        for row in plan.rows
        if row.network == network and row.register
    ]
    actions = table(rows, ("FROM", "ARC", "TO", "REGISTER ACTION"), room) if rows else []
    files.screen.show(indented([*network_lines(plan.graph(network), None, room), *actions]))


def _write_and_load(files: Files, plan: Plan, path: Path) -> None:
    session = files.session
    lexicons = [each for each in session.lexicons if each.source.path or each.unsaved]
    near = [d.save_path.name for d in lexicons if d.bundled or d.save_path.parent == path.parent]
    document = Document("grammar", Source(shown(path), ""))
    document.change(grammar_text(plan, near))
    try:
        document.save(path)
        files.screen.say(f"Wrote {document.name}. :list shows it, and :fixup changes it.", "good")
    except SnoparError as error:
        files.screen.say(f"{error} The grammar is in use all the same; :save can write it.", "bad")
    for old in session.grammars:
        old.change(old.saved_text)  # The user has already said what to do with these edits.
    session.notation = None
    files.load([document, *lexicons], even_if_broken=True)
