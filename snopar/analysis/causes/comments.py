"""The comments in a grammar that may say in words what a test is for."""

import re
from bisect import bisect
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import accumulate

from snopar.parsing.events import AnyEvent
from snopar.parsing.grammar import Grammar
from snopar.text.diagnostics import Place
from snopar.text.source import Source
from snopar.text.words import fold

_SHORT_STATE = 5
_LONGEST_ARC = 100  # In lines.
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
    return comment if comment and _is_whole_test(event.place, event.name, grammar) else ""


def states_a_rule(event: AnyEvent, grammar: Grammar) -> bool:
    """Whether it has a comment of its own, inside its state. Others may only steer the search."""
    return _rules(grammar)(event.place, event.name, event.state)


@lru_cache(maxsize=1)
def _rules(grammar: Grammar) -> Callable[[Place, str, str], bool]:
    @cache
    def is_rule(place: Place, test: str, state_name: str) -> bool:
        source, line = grammar.source_named(place.file), _line_of(place, test, grammar)
        if not source or not _comment_above(source, line, grammar):
            return False
        if line != place.line:
            return True
        if not (grammar.backtracks and grammar.outline.traits.has_tests):
            return False
        state = _is_whole_test(place, test, grammar) and grammar.outline.lines_of(state_name)
        return bool(state and state[1] < line)

    return is_rule


def _is_whole_test(place: Place, test: str, grammar: Grammar) -> bool:
    tests = _arcs(grammar)[0].get(place, ())
    return all(fold(each).split() in ([], fold(test).split()) for each in tests)


def comment_on_state(event: AnyEvent, grammar: Grammar) -> str:
    """The comment above the test's state, if the state is so short that it is about the test."""
    source, state = grammar.source_named(event.place.file), grammar.outline.lines_of(event.state)
    if source and state and state[1] <= event.place.line <= state[2] < state[1] + _SHORT_STATE:
        return _comment_above(source, state[1], grammar)
    return ""


def line_of_test(event: AnyEvent, grammar: Grammar) -> int:
    """An event has its arc's place, and a long arc may have the test some lines further on."""
    return _line_of(event.place, event.name, grammar)


def _line_of(arc: Place, test: str, grammar: Grammar) -> int:
    """The texts are compared without their spaces, and whatever their case."""
    source, wanted = grammar.source_named(arc.file), _unspaced(test[:300])
    if source is None or not wanted:
        return arc.line
    arc_lines = _arcs(grammar)[1].get(arc.file, [])
    end = min([*arc_lines[bisect(arc_lines, arc.line) :][:1], arc.line + _LONGEST_ARC])
    lines = [source.line(number) for number in range(arc.line, end + 1)]
    indent, lines[0] = lines[0][: arc.column - 1], lines[0][arc.column - 1 :]
    if re.fullmatch(r"\w+", test):  # It must be a whole word.
        lines, wanted = [re.sub(r"\b", "|", each) for each in lines], f"|{wanted}|"
    texts = [*map(_unspaced, lines)]
    text, starts, found = "".join(texts), [0, *accumulate(map(len, texts))], []
    at = text.find(wanted)
    while at >= 0 and (line := arc.line + bisect(starts, at) - 1) < end:
        if not _is_comment(source.line(line), grammar):
            # The same text may also be a part of another test, where it would not begin its line.
            if at in starts and (line > arc.line or not indent.strip()):
                return line
            found.append(line)
        at = text.find(wanted, at + len(wanted))
    return found[0] if found else arc.line


def _unspaced(text: str) -> str:
    return "".join(text.lower().split())


@lru_cache(maxsize=1)
def _arcs(grammar: Grammar) -> tuple[dict[Place, list[str]], dict[str, list[int]]]:
    """The tests of the arcs at each place, and the lines of each file at which arcs begin."""
    tests, lines = dict[Place, list[str]](), dict[str, list[int]]()
    for arc in grammar.outline.arcs():
        tests.setdefault(arc.place, []).append(arc.test)
    for place in sorted(tests):
        lines.setdefault(place.file, []).append(place.line)
    return tests, lines


def _is_comment(line: str, grammar: Grammar) -> bool:
    return bool(re.fullmatch(grammar.notation.COMMENT, line.strip()))


def _comment_above(source: Source, line: int, grammar: Grammar) -> str:
    number, texts = line - 1, list[str]()
    while number and _is_comment(source.line(number), grammar):
        texts.insert(0, source.line(number).strip(" \t*;#-="))
        number -= 1
    # A comment that opens the file is about all of it.
    return " ".join(text for text in texts if not _DIRECTIVE.match(text)).strip() if number else ""
