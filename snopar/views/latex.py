"""What a LaTeX document needs before it can hold our output."""

import unicodedata
from typing import Literal

_PACKAGES = {
    "forest": [r"\usepackage{forest}"],
    # gb4e makes _ and ^ active, which breaks most packages that are loaded after it.
    "gb4e": [r"\usepackage{gb4e}\noautomath % after all other packages"],
}
# The scripts that Charis SIL has, by the first word of their letters' names in Unicode.
_IN_CHARIS = {"LATIN", "CYRILLIC", "MODIFIER", "SUPERSCRIPT", "FEMININE", "MASCULINE"}
_GREEK_IN_IPA = "βθχ"


def preamble_note(package: Literal["forest", "gb4e"], text: str) -> list[str]:
    """Comment lines to put above `text`. Plain ASCII works with any engine, and gets none."""
    if text.isascii():
        return []
    letters = (each for each in set(text) if each.isalpha() and each not in _GREEK_IN_IPA)
    scripts = {unicodedata.name(each, "").partition(" ")[0] for each in letters}
    font = "which has IPA" if scripts <= _IN_CHARIS else "but name a font that has your script"
    preamble = [r"\usepackage{fontspec}", rf"\setmainfont{{Charis SIL}} % {font}"]
    return [
        "% Compile with XeLaTeX or LuaLaTeX, not pdfLaTeX, and put this in the preamble:",
        *(f"%   {line}" for line in [*preamble, *_PACKAGES[package]]),
    ]
