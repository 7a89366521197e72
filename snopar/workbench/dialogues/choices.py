"""Offering the repairs that could change a file's meaning, which only its author can choose."""

from snopar.analysis.checks.warnings import diagnose
from snopar.text.diagnostics import Diagnostic, apply_edits
from snopar.workbench.dialogue import Dialogue
from snopar.workbench.files import Files
from snopar.workbench.values import Diff, Indented, Problems

_MOST_CHOICES = 9


async def offer_choices(files: Files) -> bool:
    """Ask about each problem that has choices. Returns whether any was taken."""
    session, passed = files.session, set[tuple[object, ...]]()
    before, always_first = [each.source.text for each in session.documents], set[str]()
    while problem := next(
        (d for d in diagnose(session) if d.choices and _key(d) not in passed), None
    ):
        passed.add(_key(problem))
        document = session.document_named(problem.place.file)
        texts = [apply_edits(document.source.text, x) for x in problem.choices[:_MOST_CHOICES]]
        answer = "all"
        if problem.code not in always_first:
            answer = await _ask(files.user, problem, document.source.text, texts)
        if answer == "stop":
            break
        if answer == "all":
            always_first.add(problem.code)
        if answer != "no":
            document.change(texts[0 if answer == "all" else int(answer) - 1])
            session.refresh()
    return before != [each.source.text for each in session.documents]


def _key(problem: Diagnostic) -> tuple[object, ...]:
    """A repair moves the columns after it, but seldom the lines."""
    return problem.place.file, problem.place.line, problem.message


async def _ask(user: Dialogue, problem: Diagnostic, text: str, texts: list[str]) -> str:
    user.show(Problems([problem]))
    numbers = [str(number + 1) for number in range(len(texts))]
    for number, changed in zip(numbers, texts, strict=True):
        user.say(f"Choice {number}:", "strong")
        user.show(Indented(Diff(text, changed)))
    meanings = {each: each for each in (*numbers, "no", "all", "stop")} | {"quit": "stop"}
    prompt = f"{', '.join(numbers)}, no, all (1 for all like this) or stop? "
    return await user.choose(prompt, meanings | ({} if texts[1:] else {"yes": "1"}))
