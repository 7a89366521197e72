"""Lexicon entries, with what they inherit marked."""

from collections.abc import Sequence

from snopar.lexicon.entries import Sense
from snopar.views.styled import Line, Span


def sense_lines(senses: Sequence[Sense]) -> list[Line]:
    lines: list[Line] = []
    for sense in senses:
        line: list[Span] = [("word", sense.word), ("", "= ")]
        line += [("label", f"({sense.category})")] if sense.category else []
        line += [("", f"(FORM {sense.root})")] if sense.root != sense.word else []
        line.append(("", "".join(map(str, sense.features[: sense.own]))))
        if inherited := sense.features[sense.own :]:
            line.append(("quiet", f"  from {sense.root}: {''.join(map(str, inherited))}"))
        lines.append(line)
    return lines
