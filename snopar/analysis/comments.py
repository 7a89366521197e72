"""The comments in a grammar that may say in words what a test is for."""

import re

from snopar.parsing.events import Event
from snopar.parsing.grammar import Grammar
from snopar.text.source import Source
from snopar.text.words import fold

_SHORT_STATE = 5
_LONGEST_ARC = 3_000
_DIRECTIVE = re.compile(r"(?i)(?:lexicon|include|try|note)\s*:|e\.g\. ")


def comment_on_test(event: Event, grammar: Grammar) -> str:
    """The comment just above the test itself, or else above an arc that has no other test."""
    source = grammar.source_named(event.place.file)
    if source is None:
        return ""
    line = line_of_test(event, grammar)
    if (comment := _comment_above(source, line, grammar)) or line == event.place.line:
        return comment
    comment = _comment_above(source, event.place.line, grammar)
    return comment if comment and _is_whole_test(event, grammar) else ""


def states_a_rule(event: Event, grammar: Grammar) -> bool:
    """Whether it has a comment of its own, inside its arc. Others may only steer the search."""
    source, line = grammar.source_named(event.place.file), line_of_test(event, grammar)
    return bool(source and line != event.place.line and _comment_above(source, line, grammar))


def _is_whole_test(event: Event, grammar: Grammar) -> bool:
    tests = (arc.test for arc in grammar.outline.arcs() if arc.place == event.place)
    return all(fold(test).split() in ([], fold(event.name).split()) for test in tests)


def comment_on_state(event: Event, grammar: Grammar) -> str:
    """The comment above the test's state, if the state is so short that it is about the test."""
    source, state = grammar.source_named(event.place.file), grammar.outline.lines_of(event.state)
    if source and state and state[1] <= event.place.line <= state[2] < state[1] + _SHORT_STATE:
        return _comment_above(source, state[1], grammar)
    return ""


def line_of_test(event: Event, grammar: Grammar) -> int:
    """An event has its arc's place, and a long arc may have the test some lines further on."""
    source, tokens = grammar.source_named(event.place.file), re.findall(r"\w+|\S", event.name[:300])
    if source is None or not tokens:
        return event.place.line
    start = source.offset(event.place.line, event.place.column)
    pattern = re.compile(r"\s*".join(map(re.escape, tokens)), re.IGNORECASE)
    found = pattern.search(source.plain, start, start + _LONGEST_ARC)
    return source.place(found.start()).line if found else event.place.line


def _comment_above(source: Source, line: int, grammar: Grammar) -> str:
    number, texts = line - 1, list[str]()
    while number and re.fullmatch(grammar.notation.COMMENT, source.line(number).strip()):
        texts.insert(0, source.line(number).strip(" \t*;#-="))
        number -= 1
    # A comment that opens the file is about all of it.
    return " ".join(text for text in texts if not _DIRECTIVE.match(text)).strip() if number else ""
