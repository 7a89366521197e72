"""Choosing among parses: brackets that no parse has, and the questions that `:which` asks."""

from snopar.analysis.causes.brackets import Clash
from snopar.views.text.styled import Line, Prose


def clash_lines(clash: Clash, room: int = 0) -> list[Line]:
    lines: list[Line] = [Prose(f"The sentence parses, but not with these brackets. {clash.reason}")]
    return [*lines, *grouping_lines(clash)]


def grouping_lines(clash: Clash) -> list[Line]:
    return [Prose(f"The grammar has: {clash.grouping}", "strong")] if clash.grouping else []
