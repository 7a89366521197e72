"""Applying the repairs that a notation's reader offers, repeatedly until none is left."""

from collections.abc import Callable, Sequence

from snopar.parsing.grammar import Grammar
from snopar.text.diagnostics import Diagnostic, apply_edits
from snopar.text.source import Source

# One repair can uncover the next, as when a rule has four slips in a row.
_ROUNDS = 8


def apply_repairs(
    sources: Sequence[Source], diagnose: Callable[[Sequence[Source]], Sequence[Diagnostic]]
) -> list[Source]:
    mended = list(sources)
    for _ in range(_ROUNDS):
        repairable = [each for each in diagnose(mended) if each.repair]
        if not repairable:
            break
        for index, source in enumerate(mended):
            edits = [edit for d in repairable if d.place.file == source.name for edit in d.repair]
            mended[index] = source.with_text(apply_edits(source.text, edits))
    return mended


def runnable(grammar: Grammar) -> Grammar:
    """The grammar repaired in memory, if that mends all its errors; else the grammar as it is."""
    if not grammar.errors or not all(error.repair for error in grammar.errors):
        return grammar
    read = grammar.notation.read
    repaired = read(apply_repairs(grammar.sources, lambda sources: read(sources).errors))
    return grammar if repaired.errors else repaired
