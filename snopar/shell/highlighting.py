"""Colouring a line as it is typed."""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING

from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.lexers import Lexer

from snopar.core.words import split_run

if TYPE_CHECKING:
    import pygments.lexer

    from snopar.shell.shell import Shell


class SourceLexer(Lexer):
    """Colours a line of a grammar as `:list` does."""

    def __init__(self, lexer: "pygments.lexer.Lexer | None") -> None:
        self.lexer = lexer

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        from snopar.views.listing import highlighted

        return lambda number: [
            (f"class:{style}", text)
            for style, text in highlighted(document.lines[number], self.lexer)
        ]


class LineLexer(Lexer):
    """Marks a command's name, or the words of a sentence that nobody knows."""

    def __init__(self, shell: "Shell") -> None:
        self.shell = shell

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        return lambda number: self._styled(document.lines[number])

    def _styled(self, line: str) -> StyleAndTextTuples:
        if not line.strip():
            return [("", line)]
        from snopar.shell.meaning import is_command

        if is_command(self.shell.session, line):
            name = re.match(r"\s*:?\w*", line)
            end = name.end() if name else 0
            return [("class:state", line[:end]), ("", line[end:])]
        return [("class:unknown" * self._is_unknown(run), run) for run in re.split(r"(\s+)", line)]

    def _is_unknown(self, run: str) -> bool:
        knows = self.shell.session.knows
        if not run.strip() or knows(run):
            return False
        return not all(map(knows, split_run(run, lambda word: word if knows(word) else None)))
