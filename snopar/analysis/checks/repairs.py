"""The repairs that `check --fix` would make, worked out without changing the files."""

from collections.abc import Sequence

from snopar.analysis.checks.warnings import check_outline
from snopar.lexicon.formats import read_word_list
from snopar.parsing.repairs import apply_repairs
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.workspace.document import Document
from snopar.workspace.session import Session


def repairs(session: Session) -> dict[Document, str]:
    """The repaired text of each document that has something to repair."""

    def in_grammar(sources: Sequence[Source]) -> list[Diagnostic]:
        grammar = session.written
        if tuple(sources) != grammar.sources:
            grammar = grammar.notation.read(sources)
        return [*grammar.diagnostics, *check_outline(grammar, session.lexicon)]

    def in_lexicons(sources: Sequence[Source]) -> list[Diagnostic]:
        return [each for source in sources for each in read_word_list(source).diagnostics]

    mended, checks = {}, [(session.grammars, in_grammar)]
    # A large lexicon is not worth reading again for nothing.
    if any(problem.repair for problem in session.lexicon.diagnostics):
        checks.append((session.lexicons, in_lexicons))
    for documents, diagnose in checks:
        sources = apply_repairs([document.source for document in documents], diagnose)
        for document, source in zip(documents, sources, strict=True):
            if source.text != document.source.text:
                mended[document] = source.text
    return mended
