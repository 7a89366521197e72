"""The text of a Word (.docx) or OpenDocument (.odt) file, with a line for each paragraph."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from snopar.text.diagnostics import SnoparError

EXTENSIONS = (".docx", ".odt")
_MOST_BYTES = 20_000_000
# Deleted text, comments, notes, settings, and a second copy of a text box for older programs.
_UNSEEN = {"del", "moveFrom", "tracked-changes", "annotation", "note", "pPr", "Fallback"}
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "line-break": "\n", "noBreakHyphen": "-"}
_SYMBOL_ARROWS = ("F0E0", "F0AE", "F0E8")  # In the fonts Wingdings and Symbol.
# What autocorrect does to typing. A curly quote inside a word is an apostrophe.
_AUTOCORRECTED = (
    (r"(?<!\w)[‘’‚]|[‘’](?!\w)", "'"),
    (r"[“”„]", '"'),
    (r"[\uf0e0\uf0ae\uf0e8→]|[–—]>", "->"),
    (r"(?<=[\[, ])–(?=\w)", "-"),
)


def text_of_document(data: bytes, name: str) -> str:
    is_word = name.lower().endswith(".docx")
    try:
        with (
            zipfile.ZipFile(io.BytesIO(data)) as archive,
            archive.open(part := "word/document.xml" if is_word else "content.xml") as file,
        ):
            if archive.getinfo(part).compress_type > zipfile.ZIP_DEFLATED:
                raise ValueError
            content = file.read(_MOST_BYTES).decode()
        if "<!DOCTYPE" in content:  # Its entities could expand without limit.
            raise ValueError
        text = "".join(_pieces(fromstring(content), is_word))
    except MemoryError:
        raise
    except Exception:  # A damaged zip raises many kinds.
        raise SnoparError(f"{name} cannot be read as a document. Ask for plain text.") from None
    for pattern, typed in _AUTOCORRECTED:
        text = re.sub(pattern, typed, text)
    return text


def _pieces(element: Element, is_word: bool, in_paragraph: bool = False) -> Iterator[str]:
    """Word keeps text in `t` elements. OpenDocument has it anywhere in a paragraph."""
    tag = element.tag.rpartition("}")[2]
    attributes = {key.rpartition("}")[2]: value for key, value in element.items()}
    if tag in _UNSEEN:
        return
    if tag in ("tr", "table-row"):  # A rule may be laid out in the cells of a row.
        cells = ("".join(_pieces(cell, is_word)).strip("\n") for cell in element)
        yield " ".join(filter(None, cells)) + "\n"
        return
    in_paragraph |= tag in ("p", "h")
    is_loose = in_paragraph and not is_word
    if tag == "s" and is_loose:
        yield " " * min(int(attributes.get("c", 1)), 200)
    elif tag == "sym" and attributes.get("char", "").upper() in _SYMBOL_ARROWS:
        yield "->"
    elif tag == "t" or is_loose:
        yield element.text or ""
    yield _CHARACTERS.get(tag, "")
    for child in element:
        yield from _pieces(child, is_word, in_paragraph)
        yield (child.tail or "") * is_loose
    yield "\n" * (tag in ("p", "h"))
