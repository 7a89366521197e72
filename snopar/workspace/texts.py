"""Grammars and lexicons that come as text and not in a file: from a program or a notebook."""

from textwrap import dedent

from snopar.lexicon.formats import recognised_format
from snopar.notations import recognised_notation
from snopar.text import limits
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import decode
from snopar.text.source import Source
from snopar.workspace.document import Document
from snopar.workspace.library import Kind
from snopar.workspace.loading import kind_of


def open_text(text: str, kind: Kind, name: str, notation: str | None = None) -> Document:
    """An indent that all lines share is dropped, since Python's strings tend to have one."""
    if not isinstance(text, str):
        raise SnoparError(
            f"read_{kind} takes the text as a string, and this is of type {type(text).__name__}. "
            f"For a file, use load_{kind}."
        )
    data = text.encode("utf-8", "backslashreplace")
    if len(data) > limits.FILE_BYTES:
        raise SnoparError(f"This text is over the limit of {limits.FILE_BYTES // 1_000_000} MB.")
    source = Source(name, dedent(decode(data, name)[0]))
    if len(text.split()) == 1 and kind_of(Source(text.strip(), "")):
        raise SnoparError(
            f"{text.strip()} looks like the name of a file, and the text itself is wanted here. "
            f"For a file, use load_{kind}, or in a notebook %snopar :load {text.strip()}"
        )
    is_grammar, is_lexicon = recognised_notation(source), recognised_format(source)
    if kind == "lexicon" and is_grammar and not is_lexicon:
        raise SnoparError("This is a grammar, not a lexicon. Give it to read_grammar or %%grammar.")
    if kind == "grammar" and is_lexicon and not (is_grammar or notation):
        raise SnoparError("This is a lexicon, not a grammar. Give it to read_lexicon or %%lexicon.")
    if kind == "grammar" and not (notation or kind_of(source)):
        raise SnoparError(
            "This is not in a notation that SNOPAR recognises. Check it, or name the notation, "
            'as in read_grammar(text, notation="cfg") or %%grammar cfg'
        )
    return Document(kind, source)
