"""Dictionaries made by other programs: what was read, and the .lex that takes added words."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from snopar.lexicon.formats import format_of, keeps_encoding
from snopar.lexicon.model import WordList
from snopar.text.display import counted, shorten
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.companions import is_link
from snopar.workspace.document import Document, shown
from snopar.workspace.loading import open_path

_CLASSES_SHOWN = 5


def supplement_path(document: Document) -> Path | None:
    """Where the words go that this file cannot take, if there could be any."""
    path = document.save_path
    if document.read_only and path.suffix.lower() != ".lex":
        return path.with_suffix(".lex")
    # Here the release left a .lex of the same stem alone, so it may be someone else's.
    if document.read_only or keeps_encoding(document.source):
        return path.with_name(path.name + ".lex")
    return None


def with_supplements(
    lexicons: Sequence[Document], open_now: Sequence[Document] = ()
) -> list[Document]:
    """Each dictionary with its .lex. Of the two, the one that takes added words comes last."""
    found = {document.save_path: document for document in lexicons}
    already = {document.save_path: document for document in open_now} | found
    ordered: list[Document] = []
    for document in lexicons:
        path = supplement_path(document)
        if path is None:
            ordered.append(document)
            continue
        extra = already.get(path) or _opened(path)
        in_use = document.read_only or extra.source.text
        ordered += [document, extra] if in_use else [extra, document]
    return list(reversed(dict.fromkeys(reversed(ordered))))


def _opened(path: Path) -> Document:
    """Nobody named this file, so a link, which could lead anywhere, is not followed."""
    if not is_link(path) and os.path.isfile(path):
        return open_path(Path(shown(path)), "lexicon", None)
    return Document("lexicon", Source(shown(path), ""))


def understood(document: Document, words: WordList) -> Iterator[str]:
    """A line or two on a dictionary. Records that were left out have their own warnings."""
    form = format_of(document.source)
    if not getattr(form, "FOREIGN", False) or document.bundled or not words.entries:
        return
    counts, names = Counter[str](), dict[str, str]()
    for word, category in dict.fromkeys(entry[:2] for entry in words.entries):
        counts[fold(category)] += bool(word and category)
        names.setdefault(fold(category), shorten(category, 24))
    classes = [f"{names[key]} {count:,}" for key, count in counts.most_common() if count]
    if len(classes) > _CLASSES_SHOWN + 1:
        classes[_CLASSES_SHOWN:] = [f"and {len(classes) - _CLASSES_SHOWN:,} more classes"]
    size = counted(len({entry.word for entry in words.entries}), "word")
    line = f"{document.name} ({form.NAME}): {size}; {', '.join(classes)}."
    yield line + f" Left out: {words.passed_over}." * bool(words.passed_over)
    if document.read_only and (path := supplement_path(document)):
        yield f"It is never changed: words that you add go to {shown(path)}."
