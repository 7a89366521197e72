"""Source text with line numbers and syntax colouring."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from snopar.parsing.grammar import Grammar
from snopar.text.display import listed, width
from snopar.text.source import Source
from snopar.views.text.styled import Line, Span, flowed, table

if TYPE_CHECKING:
    from pygments.lexer import Lexer

_TOKEN_STYLES = {
    "Token.Comment": "quiet",
    "Token.Keyword": "keyword",
    "Token.Name.Label": "state",
    "Token.Name.Builtin": "label",
    "Token.Literal": "word",
}


def highlighted(line: str, lexer: "Lexer | None") -> list[Span]:
    if lexer is None or len(line) > 2_000:
        return [("", line)]
    return [(_style(str(token)), text) for _, token, text in lexer.get_tokens_unprocessed(line)]


def _style(token: str) -> str:
    return next((style for name, style in _TOKEN_STYLES.items() if token.startswith(name)), "")


def fitted(line: str, room: int) -> str:
    """A line with its widest gaps narrowed, if that is what it takes to fit."""
    line = line.expandtabs().rstrip()
    while room and (excess := width(line) - room) > 0 and (gap := line.rfind("   ")) > 0:
        start = len(line[:gap].rstrip(" "))
        line = line[: max(start + 2, gap + 3 - excess)] + line[gap + 3 :]
    return line


def numbered_line(source: Source, number: int, lexer: "Lexer | None", room: int) -> list[Span]:
    size = len(str(len(source.lines)))
    text = fitted(source.line(number), room and room - size - 1)
    return [("quiet", f"{number:>{size}} "), *highlighted(text, lexer)]


def listing(source: Source, numbers: Iterable[int], lexer: "Lexer | None", room: int) -> list[Line]:
    """A line that is too long goes on below, with no number."""
    lines = (numbered_line(source, number, lexer, room) for number in numbers)
    return [row for line in lines for row in flowed(line, room, len(line[0][1]) + 4)]


def files_of_grammar(grammar: Grammar, room: int) -> list[Line]:
    networks = grammar.outline.networks
    rows = [
        (
            source.name,
            str(len(source.lines)),
            listed((each.name for each in networks if each.place.file == source.name), most=12),
        )
        for source in grammar.sources
    ]
    return table(rows, ("File", "Lines", "Networks"), room)
