"""Choosing the lexicon of a new grammar, so that its words do not land in another language's."""

import os
from collections.abc import Sequence
from pathlib import Path

from snopar.lexicon.formats import read_word_list
from snopar.lexicon.model import Lexicon
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import listed
from snopar.text.source import Source
from snopar.workbench.arguments import unquoted
from snopar.workbench.dialogue import Question
from snopar.workbench.files import Files
from snopar.workspace.document import Document, output_path, shown
from snopar.workspace.library import bundled, find_bundled, user_path
from snopar.workspace.loading import open_file
from snopar.workspace.session import Session

_HEADING = """\
* A lexicon. Each line gives a word, its class and its features, as in
*     DOGS= (N)(NBR PL).
* Repeat a word to give it another sense.
"""


async def lexicons_for(files: Files, own: Path) -> list[Document]:
    """On a terminal the user chooses. A script, which could not answer, keeps those in use."""
    session, user = files.session, files.user
    in_use = [each for each in session.lexicons if each.source.path or each.unsaved]
    if not files.user.is_typing:
        return in_use
    names = listed(each.name for each in in_use)
    # A dictionary that was loaded with no grammar of the user's is waiting for this one.
    is_waiting = all(each.bundled for each in session.grammars) and any(
        not find_bundled(each.save_path.name, "lexicon") for each in in_use
    )
    offer = f"{'uses' if os.path.isfile(own) else 'starts a lexicon of its own,'} {shown(own)}"
    other = f"name one that you have, such as {in_use[0].name if in_use else 'english.lex'}"
    if is_waiting:
        offer, other = f"keeps {names}", f"name another, or a new one such as {shown(own)}"
    user.say(f"Where are this grammar's words to go? Enter {offer}. Or {other}.", "quiet")
    prompt = f"LEXICON [{names if is_waiting else shown(own)}]? "
    others = [*(each.name for each in in_use), *(path.name for path in bundled("lexicon"))]
    choices = dict.fromkeys([shown(own), *others])
    while True:
        answer = unquoted(await files.user.ask(Question(prompt, choices=[*choices])))
        if answer.lower().removeprefix(":") in ("stop", "quit", "cancel"):
            raise Stopped
        if answer.startswith(":"):
            files.user.hand_back(answer)
        agrees, refuses = answer.lower() in ("", "y", "yes"), answer.lower() in ("n", "no")
        if (agrees and is_waiting) or (refuses and not is_waiting):
            return in_use
        try:
            return [_named(session, str(own) if agrees or refuses else answer)]
        except SnoparError as error:
            user.say(f"{error} A new lexicon's name ends in .lex.", "bad")


def _named(session: Session, name: str) -> Document:
    path = user_path(name).absolute()
    is_new = path.suffix.lower() == ".lex" and not os.path.lexists(path)
    document = (
        _empty(path)
        if is_new and not find_bundled(name, "lexicon")
        else open_file(name, "lexicon", session.encoding)
    )
    return next((d for d in session.lexicons if d.save_path == document.save_path), document)


def _empty(path: Path) -> Document:
    if not os.path.isdir(path.parent):
        raise SnoparError(f"There is no folder {shown(path.parent)}.")
    document = Document("lexicon", Source(shown(output_path(str(path), ())), ""))
    document.change(_HEADING)
    return document


def categories_of(session: Session, lexicons: Sequence[Document]) -> Sequence[str]:
    if all(each in session.lexicons for each in lexicons):
        return session.lexicon.categories
    return Lexicon([read_word_list(each.source) for each in lexicons]).categories


def save_if_new(files: Files, lexicon: Document) -> None:
    """The grammar's comment names it, so it must be there next time."""
    if lexicon.source.text == _HEADING and not os.path.lexists(lexicon.save_path):
        lexicon.save(lexicon.save_path)
        files.user.say(
            f"Started {lexicon.name}. Type a sentence and it asks for each word, or add one as "
            "in :add DOGS (N)(NBR PL)",
            "good",
        )


async def start_lexicon(files: Files, path: Path) -> None:
    if os.path.lexists(path):
        raise SnoparError(f"{shown(path)} already exists. To use it, type :load {shown(path)}")
    lexicon = _empty(output_path(str(path), files.session.documents))
    await files.load([lexicon])
    save_if_new(files, lexicon)
    if not (grammar := files.session.grammars[-1]).bundled:
        comment = f"lexicon: {path.name}"
        files.user.say(f"For {grammar.name} to use it next time, give it the comment {comment}")
