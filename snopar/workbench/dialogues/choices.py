"""Offering the repairs that could change a file's meaning, which only its author can choose."""

from snopar.analysis.checks.warnings import diagnose
from snopar.text.diagnostics import Diagnostic, apply_edits
from snopar.workbench.files import Files
from snopar.workbench.values import Diff, Indented, Problems

_MOST_CHOICES = 9


async def offer_choices(files: Files) -> bool:
    """Ask about each problem that has choices. Returns whether any was taken."""
    session, passed, changed = files.session, set[tuple[object, ...]](), False
    while problem := next(
        (d for d in diagnose(session) if d.choices and _key(d) not in passed), None
    ):
        passed.add(_key(problem))
        changed |= await _offer(files, problem)
    return changed


def _key(problem: Diagnostic) -> tuple[object, ...]:
    """A repair moves the columns after it, but seldom the lines."""
    return problem.place.file, problem.place.line, problem.message


async def _offer(files: Files, problem: Diagnostic) -> bool:
    user, document = files.user, files.session.document_named(problem.place.file)
    text = document.source.text
    texts = [apply_edits(text, edits) for edits in problem.choices[:_MOST_CHOICES]]
    user.show(Problems([problem]))
    for number, changed in enumerate(texts, 1):
        user.say(f"Choice {number}:", "strong")
        user.show(Indented(Diff(text, changed)))
    meanings = {str(number): changed for number, changed in enumerate(texts, 1)}
    meanings |= {"no": text} | ({} if texts[1:] else {"yes": texts[0]})
    numbers = ", ".join(str(number + 1) for number in range(len(texts)))
    document.change(await user.choose(f"{numbers} or no? ", meanings))
    files.session.refresh()
    return document.source.text != text
