"""Telling an XML document by its structure, whatever its comments and text contain."""

import re

from snopar.text.source import Source

_PROLOG = re.compile(
    r"(?s)(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+(?:<([\w:.-]+)[\s/>])?"
)


def root_element(source: Source) -> str | None:
    """The name of the outermost element. It is empty if the XML breaks off before one."""
    if not source.sample.lstrip().startswith("<"):
        return None
    found = _PROLOG.match(source.plain)
    name = found[1] if found and found[1] else ""
    # A lexicon may begin with an infix such as <um>, which is never closed.
    is_xml = source.sample.lstrip()[1:2] in ("?", "!") or name == "lift"
    return name if is_xml or (name and f"</{name}>" in source.plain) else None
