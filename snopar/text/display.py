"""Measuring and marking plain text as a terminal will show it."""

import re
from collections.abc import Iterable

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Escape control characters, so that nobody's text can drive the terminal."""
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def width(text: str) -> int:
    """The columns that text takes: two for a wide character, none for a combining one."""
    if not text.isprintable():
        text = printable(text)
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    return max(0, int(wcswidth(text)))


def pad(text: str, columns: int) -> str:
    return text + " " * (columns - width(text))


def shorten(text: str, columns: int) -> str:
    """Cut text to fit, marking the cut."""
    if len(text) <= columns * 4 and width(text) <= columns:
        return text
    text = text[: max(0, columns - 3)]
    while text and width(text) > columns - 3:
        text = text[:-1]
    return text + "..."


def underline(line: str, start: int, length: int = 1, room: int = 72) -> tuple[str, str]:
    """A line and the carets to print below it, narrowed to the marked part if it is long."""
    before = line[:start].expandtabs()[-room * 2 :]
    marked = shorten(line[start : start + length].replace("\t", " "), room // 2)
    after = line[start + length : start + length + room * 2].replace("\t", " ").rstrip()
    if width(before + marked + after) > room:
        before = re.sub(r" {3,}", "  ", before)
    spare = room - max(1, width(marked)) - min(width(after), room // 4)
    if width(before) > spare:
        before = shorten(before[::-1], spare)[::-1]
    carets = " " * width(before) + "^" * max(1, width(marked))
    return shorten(before + marked + after, room), carets


def counted(number: int, noun: str, plural: str = "") -> str:
    """Such as `1 word` or `2,000 words`."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], joiner: str = "and", most: int = 12) -> str:
    """Such as `DET, PRO or NPR`."""
    names = list(items)
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    if len(names) < 2:
        return "".join(names)
    return f"{', '.join(names[:-1])} {joiner} {names[-1]}"
