"""Lexicon entries, with what they inherit marked."""

from collections.abc import Sequence

from snopar.lexicon.entries import Sense
from snopar.text.display import width
from snopar.views.text.styled import Line, Span, flowed


def sense_lines(senses: Sequence[Sense], room: int) -> list[Line]:
    lines: list[Line] = []
    for sense in senses:
        line: list[Span] = [("word", sense.word), ("", "= ")]
        line += [("label", f"({sense.category})")] if sense.category else []
        line += [("", f"(FORM {sense.root})")] if sense.root != sense.word else []
        line.append(("", "".join(map(str, sense.features[: sense.own]))))
        if inherited := sense.features[sense.own :]:
            line.append(("quiet", f"  from {sense.root}: {''.join(map(str, inherited))}"))
        if room and width("".join(text for _, text in line)) > room:
            line = [(style, text.replace(")(", ") (")) for style, text in line]
        lines += flowed(line, room, 4)
    return lines
