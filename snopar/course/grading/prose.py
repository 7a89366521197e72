"""What students write around a grammar: a heading, a closing remark, or Markdown's fences."""

import re
from collections.abc import Collection

from snopar.course.grading import word_processors
from snopar.course.grading.file_names import PROGRAMS
from snopar.notations import recognised_notation
from snopar.text.source import Source
from snopar.workspace.session import Session

_FENCED = re.compile(r"(?ms)^ {0,3}(```|~~~)[^\n]*\n(.*?)^ {0,3}\1")
# A line with one of these was meant as grammar, in some notation, however wrong it is.
_NOTATION = re.compile(r"""[-–—=]\s*>|[→⟶⇒|\[\]]|[\w:]\(|\)\)|^\s*[(%'"]|^(?!=+\s*$).*=""")
_MOST_LINES = 40


def inside_fences(source: Source) -> str:
    """The fenced blocks, or those that hold grammar if any does. Lines keep their numbers."""
    if source.extension in PROGRAMS or not (blocks := list(_FENCED.finditer(source.text))):
        return source.text
    grammars = [each for each in blocks if recognised_notation(Source(source.name, each[2]))]
    pieces, done = [], 0
    for block in grammars or blocks:
        pieces += ["\n" * source.text.count("\n", done, block.start(2)), block[2]]
        done = block.end(2)
    return "".join(pieces)


def grammar_in_document(data: bytes, name: str) -> Source:
    """A word processor's text. If its prose hides what notation it has, the prose is blanked."""
    source = Source(name, word_processors.text_of_document(data, name))
    prose = {number for number, line in enumerate(source.lines, 1) if not _NOTATION.search(line)}
    bare = source.with_text(_without(source, prose))
    return bare if not recognised_notation(source) and recognised_notation(bare) else source


def pass_over_prose(session: Session) -> dict[int, str]:
    """If only prose stops the grammar, blank those lines, and give them.

    In plain text it must be above or below the rules: among them, it may be a mistyped rule.
    """
    document = session.grammars[-1]
    source, blanked = document.source, set[int]()
    if not session.grammar.errors or source.extension in PROGRAMS:
        return {}
    meant = [number for number, line in enumerate(source.lines, 1) if _NOTATION.search(line)]
    is_document = source.extension in word_processors.EXTENSIONS
    rules = meant if is_document or not meant else range(meant[0], meant[-1] + 1)
    while meant and len(blanked) <= _MOST_LINES:
        if not session.grammar.errors:
            return {number: source.line(number).strip() for number in sorted(blanked)}
        wrong = {e.place.line for e in session.written.errors if e.place.file == source.name}
        prose = {n for n in wrong - blanked if source.line(n) and n not in rules}
        if not prose:
            break
        blanked |= prose
        document.change(_without(source, blanked))
        session.refresh()
    document.change(source.text)
    session.refresh()
    return {}


def _without(source: Source, numbers: Collection[int]) -> str:
    return "".join(f"{line * (n not in numbers)}\n" for n, line in enumerate(source.lines, 1))
