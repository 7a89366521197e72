"""The comments in a grammar that may say in words what a test is for."""

import math
import re
from functools import lru_cache

from snopar.parsing.events import AnyEvent
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import Arc
from snopar.text.source import Source
from snopar.text.words import fold

_SHORT_STATE = 5
_LONGEST_ARC = 3_000
_DIRECTIVE = re.compile(r"(?i)(?:lexicon|include|trace|try|note)\s*:|e\.g\. ")


def comment_on_test(event: AnyEvent, grammar: Grammar) -> str:
    """The comment just above the test itself, or else above an arc that has no other test."""
    source = grammar.source_named(event.place.file)
    if source is None:
        return ""
    line = line_of_test(event, grammar)
    if (comment := _comment_above(source, line, grammar)) or line == event.place.line:
        return comment
    comment = _comment_above(source, event.place.line, grammar)
    return comment if comment and _is_whole_test(event, grammar) else ""


def states_a_rule(event: AnyEvent, grammar: Grammar) -> bool:
    """Whether it has a comment of its own, inside its state. Others may only steer the search."""
    source, line = grammar.source_named(event.place.file), line_of_test(event, grammar)
    if not source or not _comment_above(source, line, grammar):
        return False
    if line != event.place.line:
        return True
    state = grammar.outline.lines_of(event.state)
    inside = grammar.backtracks and grammar.outline.traits.has_tests and state and state[1] < line
    return bool(inside) and _is_whole_test(event, grammar)


def _is_whole_test(event: AnyEvent, grammar: Grammar) -> bool:
    arcs = _arcs_by_file(grammar).get(event.place.file, ())
    tests = (arc.test for arc in arcs if arc.place == event.place)
    return all(fold(test).split() in ([], fold(event.name).split()) for test in tests)


def comment_on_state(event: AnyEvent, grammar: Grammar) -> str:
    """The comment above the test's state, if the state is so short that it is about the test."""
    source, state = grammar.source_named(event.place.file), grammar.outline.lines_of(event.state)
    if source and state and state[1] <= event.place.line <= state[2] < state[1] + _SHORT_STATE:
        return _comment_above(source, state[1], grammar)
    return ""


def line_of_test(event: AnyEvent, grammar: Grammar) -> int:
    """An event has its arc's place, and a long arc may have the test some lines further on."""
    source, tokens = grammar.source_named(event.place.file), re.findall(r"\w+|\S", event.name[:300])
    if source is None or not tokens:
        return event.place.line
    start = source.offset(event.place.line, event.place.column)
    text = r"\s*".join(map(re.escape, tokens))
    pattern = re.compile(rf"\b{text}\b" if len(tokens) == 1 else text, re.IGNORECASE)
    end = _last_line_of_arc(event, grammar)
    found = [
        place
        for each in pattern.finditer(source.plain, start, start + _LONGEST_ARC)
        if (place := source.place(each.start())).line <= end
        and not _is_comment(source.line(place.line), grammar)
    ]
    # The same text may also be a part of another test, where it would not begin its line.
    alone = [each for each in found if not source.line(each.line)[: each.column - 1].strip()]
    return next(iter(alone or found), event.place).line


def _last_line_of_arc(event: AnyEvent, grammar: Grammar) -> float:
    file, line, _ = event.place
    later = (arc.place.line for arc in _arcs_by_file(grammar).get(file, ()))
    return min((each - 1 for each in later if each > line), default=math.inf)


@lru_cache(maxsize=1)
def _arcs_by_file(grammar: Grammar) -> dict[str, set[Arc]]:
    found: dict[str, set[Arc]] = {}
    for arc in grammar.outline.arcs():
        found.setdefault(arc.place.file, set()).add(arc)
    return found


def _is_comment(line: str, grammar: Grammar) -> bool:
    return bool(re.fullmatch(grammar.notation.COMMENT, line.strip()))


def _comment_above(source: Source, line: int, grammar: Grammar) -> str:
    number, texts = line - 1, list[str]()
    while number and _is_comment(source.line(number), grammar):
        texts.insert(0, source.line(number).strip(" \t*;#-="))
        number -= 1
    # A comment that opens the file is about all of it.
    return " ".join(text for text in texts if not _DIRECTIVE.match(text)).strip() if number else ""
