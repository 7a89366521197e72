"""NEW: building a grammar by answering questions, or from a table in a file."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import compress, count
from pathlib import Path

from snopar.notations import NOTATIONS, notation_named
from snopar.notations.new import as_features, as_rules, as_snopar, as_woods
from snopar.notations.new.conditions import written
from snopar.notations.new.table import Plan
from snopar.notations.new.table_files import plan_csv, read_plan
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import listed
from snopar.text.saving import write_atomically
from snopar.text.source import Source, read_source
from snopar.text.words import fold
from snopar.workbench.dialogue import Question
from snopar.workbench.dialogues.new_lexicon import (
    categories_of,
    lexicons_for,
    save_if_new,
    start_lexicon,
)
from snopar.workbench.dialogues.new_questions import NO_CONDITIONS, Interview
from snopar.workbench.files import Files
from snopar.workbench.values import Indented, Rows
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.library import bundled, user_path

_WELCOME = "NEW builds a grammar from your answers. undo takes back the last one; stop leaves."
_ON_RULES = "Write S -> NP VP, or for words N -> 'dog' | 'cat'."
_ARROW = re.compile("->|=>|[→⟶⇒\uf0e0]")
_WRITERS = {
    ".sno": as_snopar.grammar_text,
    ".atn": as_woods.grammar_text,
    ".cfg": as_rules.grammar_text,
    ".fcfg": as_features.grammar_text,
}
# How each fills a register, given the network and the register.
_ACTIONS = {".sno": "SETR(.{0},'{1}',Q)", ".atn": "(SETR {1} *)"}


async def build(files: Files, name: str) -> None:
    session, plan = files.session, Plan()
    path = user_path(name or "new")
    is_table = path.suffix.lower() in (".csv", ".tsv")
    source = read_source(path, session.encoding) if is_table else None
    if source:
        files.user.show_problems(source.encoding_warnings("(?!)"))
        path = path.with_name(re.sub(r"-draft(-\d+)?$", "", path.stem) or "new")
    if not os.path.isdir(path.parent) or path.name in ("", ".."):
        raise SnoparError(f"{name} cannot name a new file. Try one word, as in :new mine")
    if path.suffix.lower() == ".lex":
        await start_lexicon(files, path)
        return
    stem, extension = _stem_and_extension(path)
    output_path(next(_free_names(stem, extension)), session.documents)
    await files.settle_unsaved([each for each in session.grammars if each.unsaved], "first")
    lexicons = await lexicons_for(files, Path(stem + ".lex"))
    classes = categories_of(session, lexicons)
    if source:
        plan = read_plan(source, set(map(fold, classes)))
    action, has_features = _ACTIONS.get(extension, ""), extension != ".cfg"
    if not has_features and any(row.conditions for row in plan.rows):
        raise SnoparError(NO_CONDITIONS)
    # Rules have no registers, but a script gives the same answers for every notation.
    interview = Interview(plan, classes, has_features, bool(action) or not files.user.is_typing)
    try:
        first_rule = await _hold(files, interview, action)
    except (Stopped, KeyboardInterrupt, EOFError):
        if interview.plan.rows != plan.rows:
            draft = next(_free_names(f"{stem}{extension * (extension != '.sno')}-draft", ".csv"))
            write_atomically(Path(draft), plan_csv(interview.plan))
            files.user.say(f"The arcs so far are in {draft}. To go on, type :new {draft}")
        raise
    write = partial(_WRITERS[extension], interview.plan)
    draft_of_rules = Path(next(_free_names(f"{stem}-draft", extension))).absolute()
    if first_rule:
        write = partial(as_rules.typed_text, await _typed_rules(files, first_rule, draft_of_rules))
    await _write_and_load(
        files, write, Path(next(_free_names(stem, extension))).absolute(), lexicons
    )
    if first_rule:
        draft_of_rules.unlink(missing_ok=True)


async def _typed_rules(files: Files, first: str, draft: Path) -> list[str]:
    """However the typing ends, the rules so far are kept: in a draft, if the window is closed."""
    user, rules = files.user, [first]

    async def next_rule() -> str:
        write_atomically(draft, "".join(f"{rule}\n" for rule in rules))
        return (await user.ask(Question("RULE? "))).strip()

    user.say("Go on, a rule to a line. undo takes one back, and an empty line ends.", "quiet")
    with suppress(KeyboardInterrupt, EOFError):
        while line := await next_rule():
            if line.lower().removeprefix(":") in ("undo", "back"):
                user.say(f"Took back {rules.pop()}" if rules else "There is no rule to take back.")
            elif line.lower() in ("help", "?"):
                user.say(f"{_ON_RULES} Features, as in N[GEN=f], need a file that ends in .fcfg.")
            elif line.startswith(":") or line.lower() in ("stop", "quit", "cancel"):
                user.queue_first([line] * line.startswith(":"))
                break
            elif _ARROW.search(line) or line[0] in "#%|":
                rules.append(line)
            else:
                user.say(f"A rule needs an arrow. {_ON_RULES} An empty line ends.", "bad")
    if not rules:
        draft.unlink(missing_ok=True)
        raise Stopped
    return rules


def _stem_and_extension(path: Path) -> tuple[str, str]:
    extension = path.suffix.lower()
    if extension in _WRITERS:
        return str(path.with_suffix("")), extension
    if extension in (each for name in NOTATIONS for each in notation_named(name).EXTENSIONS):
        example = next((each.name for each in bundled("grammar") if each.suffix == extension), "")
        advice = f" Or start from an example: :load {example}, then :save grammar {path}"
        raise SnoparError(
            f"NEW cannot write a {extension} file. Choose {listed(_WRITERS, 'or')}; all but .cfg "
            f"can have agreement.{advice * bool(example)}"
        )
    return str(path), ".sno"


def _free_names(stem: str, extension: str) -> Iterator[str]:
    names = (f"{stem}{f'-{number}' * (number > 1)}{extension}" for number in count(1))
    return (name for name in names if not os.path.lexists(name))


async def _hold(files: Files, interview: Interview, action: str) -> str:
    """Ask the questions. If a grammar of rules is begun with a rule instead, that is returned."""
    user, advised = files.user, {""}
    takes_rules = not action and not interview.plan.states
    if takes_rules and user.is_typing and interview.question:
        advice = f"Type your first rule. {_ON_RULES} Or press Enter, to build networks instead."
        interview.question = interview.question._replace(prompt="RULE? ", advice=advice)
    if interview.question:
        user.say(_WELCOME)
    for network in interview.plan.states:
        _show(files, interview.plan, network, action)
    while question := interview.question:
        if question.advice not in advised:
            advised.add(question.advice)
            user.say(question.advice, "quiet")
        before = list(interview.plan.rows)
        answer = (await user.ask(Question(question.prompt, choices=question.choices))).strip()
        if takes_rules and not interview.answers and _ARROW.search(answer):
            return answer
        try:
            _take(files, interview, answer)
        except SnoparError as error:
            user.say(str(error), "bad")
        if (rows := interview.plan.rows) != before:
            _show(files, interview.plan, max(rows, before, key=len)[-1].network, action)
    return ""


def _take(files: Files, interview: Interview, answer: str) -> None:
    command = answer.lower().removeprefix(":")
    if command in ("stop", "quit", "cancel"):
        raise Stopped
    if command in ("undo", "back"):
        interview.take_back()
    elif command in ("help", "?") and interview.question:
        files.user.say(f"{interview.question.advice} {_WELCOME}".strip())
    else:
        interview.answer(answer)


def _show(files: Files, plan: Plan, network: str, action: str) -> None:
    """The graph of one network, and its table of register actions and conditions."""
    rows = [
        (
            row.state,
            f"{row.kind} {row.label}",
            row.target,
            action.format(network, row.register) * bool(row.register),
            written(row.conditions),
        )
        for row in plan.rows
        if row.network == network and ((action and row.register) or row.conditions)
    ]
    wanted = (True, True, True, bool(action), any(row[-1] for row in rows))
    header = [*compress(("FROM", "ARC", "TO", "REGISTER ACTION", "CONDITION"), wanted)]
    files.user.show(Indented(plan.graph(network)))
    if rows:
        files.user.show(Indented(Rows([[*compress(row, wanted)] for row in rows], header)))


async def _write_and_load(
    files: Files, write: Callable[[list[str]], str], path: Path, lexicons: list[Document]
) -> None:
    session = files.session
    near = [d.save_path.name for d in lexicons if d.bundled or d.save_path.parent == path.parent]
    document = Document("grammar", Source(shown(path), ""))
    document.change(write(near))
    try:
        document.save(path)
        files.user.say(f"Wrote {document.name}. :list shows it, and :fixup changes it.", "good")
        for each in lexicons:
            save_if_new(files, each)
    except SnoparError as error:
        files.user.say(f"{error} The grammar is in use all the same; :save can write it.", "bad")
    for old in session.grammars:
        old.drop_changes()  # The user has already said what to do with these edits.
    session.notation = None
    await files.load([document, *lexicons], even_if_broken=True)
    if lexicons and lexicons[-1].bundled:
        own = shown(path.with_suffix(".lex"))
        advice = f"For another language, start a lexicon with :new {own}"
        files.user.say(f"Words that you add will go to {lexicons[-1].name}. {advice}", "quiet")
