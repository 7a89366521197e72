"""Colouring a line as it is typed."""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING

from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.lexers import Lexer

from snopar.frontends.shell.registry import Commands
from snopar.workspace.session import Session

if TYPE_CHECKING:
    import pygments.lexer


class SourceLexer(Lexer):
    """Colours a line of a grammar as `:list` does."""

    def __init__(self, lexer: "pygments.lexer.Lexer | None") -> None:
        self.lexer = lexer

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        from snopar.views.text.listing import highlighted

        return lambda number: [
            (f"class:{style}", text)
            for style, text in highlighted(document.lines[number], self.lexer)
        ]


class LineLexer(Lexer):
    """Marks a command's name, or the words of a sentence that nobody knows."""

    def __init__(self, session: Session, commands: Commands) -> None:
        self.session, self.commands = session, commands

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        return lambda number: self._styled(document.lines[number])

    def _styled(self, line: str) -> StyleAndTextTuples:
        if not line.strip():
            return [("", line)]
        if self.commands.is_command(line, self.session.knows):
            name = re.match(r"\s*:?\w*", line)
            end = name.end() if name else 0
            return [("class:state", line[:end]), ("", line[end:])]
        runs = re.split(r"(\s+)", line)
        unknown = self.session.tokenizer.unknown_runs(line)
        return [("class:unknown" * (run in unknown), run) for run in runs]
