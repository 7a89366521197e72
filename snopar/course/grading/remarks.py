"""What a row must say for its mark to be understood."""

from collections.abc import Iterator, Sequence

from snopar.analysis.testing.suites import Verdict
from snopar.text.diagnostics import Diagnostic
from snopar.text.display import counted, listed, shorten
from snopar.workspace.session import Session

# Warnings that what is graded may not be what the student meant to hand in.
_ABOUT_WHAT_WAS_READ = ("several-grammars", "computed")


def first_error(errors: Sequence[Diagnostic]) -> str:
    first = errors[0]
    said = f"{counted(len(errors), 'error')}; line {first.place.line}: {first.message}"
    return said + f" It reads: {quoted(first.excerpt)}" * bool(first.excerpt.strip())


def quoted(line: str) -> str:
    return f"“{shorten(' '.join(line.split()), 50)}”"


def remarks(session: Session, verdicts: Sequence[Verdict]) -> Iterator[str]:
    """`verdicts` are the grammar's on the suite."""
    warnings = session.written.diagnostics
    for each in warnings:
        if each.code in _ABOUT_WHAT_WAS_READ:
            yield f"{each.message} {each.advice.removesuffix('.')}."
    good = [each for each in verdicts if each.case.parses != 0]
    if good and all(each.problem == "did-not-parse" for each in good):
        starred = ", so its marks are only for rejecting" * any(not e.problem for e in verdicts)
        yield f"It parses none of the good sentences{starred}."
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
