"""The notes in a student's row that explain the mark."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from snopar.analysis.testing.suites import Verdict
from snopar.course.grading.file_names import kind_by_extension
from snopar.course.grading.formula import Cap, Mark
from snopar.course.grading.marking import Judgment
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.display import counted, listed, shorten
from snopar.workspace.session import Session

# Warnings that what is graded may not be what the student meant to hand in.
_ABOUT_WHAT_WAS_READ = ("several-grammars", "computed")
CAP_REASONS: dict[Cap, str] = {
    "list": "It lists sentences or phrases, and so fails unseen ones.",
    "anything": "It accepts words in almost any order.",
    "starter": "It gets nothing right that the starter file did not.",
}


def first_error(errors: Sequence[Diagnostic]) -> str:
    first = errors[0]
    said = f"{counted(len(errors), 'error')}; line {first.place.line}: {first.message}"
    return said + f" It reads: {quoted(first.excerpt)}" * bool(first.excerpt.strip())


def quoted(line: str) -> str:
    return f"“{shorten(' '.join(line.split()), 50)}”"


def on_the_mark(judgment: Judgment, mark: Mark) -> Iterator[str]:
    trial, slips = judgment.trial, judgment.slips
    if slips:
        changes = "; ".join(f"{each.change} on {where(each.place)}" for each in slips[:3])
        more = f"; and {len(slips) - 3} more" * (len(slips) > 3)
        passed = sum(not verdict.problem for verdict in trial.seen)
        yield f"For the mark, we {changes}{more}. It then passes {passed} of {len(trial.seen)}."
    pairs = zip(trial.seen, trial.for_the_mark, strict=True)
    if trees := [str(old.case.line) for old, new in pairs if old.problem and not new.problem]:
        yield f"It has the phrases of the suite's tree (line {listed(trees)}), which is enough."
    if mark.cap in ("anything", "starter"):
        yield CAP_REASONS[mark.cap]
    if trial.failed_twins:
        yield from filter(None, [trial.choice.memorised])
    yield from filter(None, [trial.choice.shortfall])
    yield from [
        verdict.got for verdict in trial.seen if verdict.problem == "error" and verdict.got
    ][:1]


def where(place: Place) -> str:
    """A student has one grammar as a rule, so only a lexicon needs its name."""
    name = Path(place.file).name
    return f"line {place.line}" + f" of {name}" * (kind_by_extension(name) == "lexicon")


def remarks(session: Session, verdicts: Sequence[Verdict]) -> Iterator[str]:
    """Likely reasons for a low mark, given the grammar's verdicts on the suite."""
    warnings = session.written.diagnostics
    for each in warnings:
        if each.code in _ABOUT_WHAT_WAS_READ:
            yield f"{each.message} {each.advice.removesuffix('.')}."
    good = [each for each in verdicts if each.case.parses != 0]
    if good and all(each.problem == "did-not-parse" for each in good):
        yield "It parses none of the good sentences."
        yield f"Parsing started at {session.start or session.grammar.start}."
    elif any(each.problem for each in verdicts) and not session.start:
        yield from [each.message for each in warnings if each.code == "start"][:1]
    if words := dict.fromkeys(word for each in verdicts if each.problem for word in each.unknown):
        yield _missing(session, list(words))


def _missing(session: Session, words: Sequence[str]) -> str:
    if any(document.source.path for document in session.lexicons):
        return f"Not in its lexicon: {listed(words, most=6)}."
    grammar = session.grammar
    if grammar.words and all(arc.kind != "class" for arc in grammar.outline.arcs()):
        return f"Not among its words: {listed(words, most=4)}."
    return f"No lexicon was found for {listed(words, most=4)}."
