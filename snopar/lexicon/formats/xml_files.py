"""Telling an XML document by its structure, and reading it one record at a time."""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from snopar.text.source import Source

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_DEEPEST = 100
_PROLOG = (
    r"(?s)(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+(?:<([\w:.-]+)[\s/>])?"
)


def root_element(source: Source) -> str | None:
    """The name of the outermost element. It is empty if the XML breaks off before one."""
    if not source.sample.lstrip().startswith("<"):
        return None
    found = re.match(_PROLOG, source.plain)
    name = found[1] if found and found[1] else ""
    # A lexicon may begin with an infix such as <um>, which is never closed.
    is_xml = source.sample.lstrip()[1:2] in ("?", "!") or name == "lift"
    return name if is_xml or (name and f"</{name}>" in source.plain) else None


class BadXml(Exception):
    def __init__(self, message: str, advice: str, line: int, column: int) -> None:
        self.message, self.advice, self.line, self.column = message, advice, line, column


def children(pieces: Iterable[str], parent: str) -> Iterator[tuple["Element", int]]:
    """Each element directly inside one of this name, with its line. Only a few are held at once.

    Expat opens no file by itself, and entities are refused.
    """
    from xml.etree.ElementTree import TreeBuilder
    from xml.parsers import expat

    parser, builder, done = expat.ParserCreate(), TreeBuilder(), list[tuple["Element", int]]()
    opened, top, line, above = list[str](), 0, 0, 0  # `top` is the depth of the child being read.

    def refuse(message: str, advice: str) -> BadXml:
        return BadXml(message, advice, above + parser.CurrentLineNumber, parser.CurrentColumnNumber)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal builder, top, line
        if not top and opened and opened[-1] == parent:
            builder, top, line = TreeBuilder(), len(opened), above + parser.CurrentLineNumber
            parser.CharacterDataHandler = builder.data
        opened.append(tag)
        if len(opened) > _DEEPEST:
            raise refuse(f"Elements are nested past the limit of {_DEEPEST}.", "Flatten them.")
        if top:
            builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal top
        opened.pop()
        if top:
            element = builder.end(tag)
            if len(opened) == top:
                done.append((element, line))
                top, parser.CharacterDataHandler = 0, None

    def refuse_entity(name: str, *_: object) -> None:
        raise refuse(f"The entity {name} is not expanded.", "Write its text in its place.")

    parser.StartElementHandler, parser.EndElementHandler, parser.buffer_text = start, end, True
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    has_begun, trouble = False, None
    try:
        for piece in pieces:
            text = piece if has_begun else piece.lstrip()  # Expat allows no space before <?xml.
            above += piece.count("\n", 0, len(piece) - len(text))
            has_begun |= bool(text)
            parser.Parse(text, False)
            yield from done
            done.clear()
        parser.Parse("", True)
    except expat.ExpatError as error:
        message = f"This is not well-formed XML: {expat.ErrorString(error.code)}."
        trouble = refuse(message, "Mend it, or export it again.")
    except BadXml as bad:
        trouble = bad
    yield from done
    if trouble:
        raise trouble
