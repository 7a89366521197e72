"""Saying where and why a sentence did not parse."""

import re
from collections.abc import Sequence

from snopar.parsing.events import Blocked, Event, rank_of
from snopar.parsing.failure import Failure
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.display import listed, shorten, underline
from snopar.text.structures import show
from snopar.text.words import fold
from snopar.views.styled import Line, Prose

_SHORT_STATE = 5


def marked_sentence(words: Sequence[str], position: int, room: int) -> list[Line]:
    start = sum(len(word) + 1 for word in words[:position])
    length = len(words[position]) if position < len(words) else 1
    sentence, carets = underline(" ".join(words) + " ", start, length, (room or 100) - 4)
    return ["    " + sentence, [("bad", "    " + carets)]]


def failure_lines(failure: Failure, outcome: Outcome, room: int) -> list[Line]:
    job = outcome.job
    if not job.words:
        return [Prose("There are no words in this sentence, and the grammar needs some.")]
    lines = marked_sentence(job.words, failure.position, room)
    if wanted := wanted_text(failure.classes, failure.words):
        found = found_text(job, failure.position, failure.piece)
        lines.append(Prose(f"The grammar would take {wanted} here, but {found}."))
    for event in failure.blocked[:2]:
        lines.append(Prose(f"A test blocked the way in state {event.state} ({event.place}):"))
        lines += test_lines(event, outcome.grammar, room)
    shorter = len(failure.left_over.split()) > len(job.words) - failure.position
    if failure.left_over and not (shorter and any(map(rank_of, failure.blocked))):
        who = "A shorter reading" if shorter else f"The network {job.start}"
        lines.append(
            Prose(f"{who} finished with words left over: {shorten(failure.left_over, 200)}")
        )
    if not failure.blocked:
        where = f" ({failure.place})" if failure.place.file else ""
        lines.append(Prose(f"It got furthest in state {failure.state}{where}."))
    said = (failure.piece or failure.word) if wanted else None
    if others := [word for word in outcome.missing_words() if word != said]:
        lines.append(Prose(f"Not in the lexicon: {listed(others)}."))
    return lines


def wanted_text(classes: Sequence[str], words: Sequence[str]) -> str:
    return listed([*classes, *(f'"{word}"' for word in words)], "or")


def found_text(job: Job, position: int, piece: str = "") -> str:
    """What stands at a position, such as `WALK is V`."""
    if position >= len(job.words):
        return "the sentence has ended"
    word = shorten(piece or job.words[position], 60)
    senses = job.lexicon.matches([piece]) if piece else job.lexicon.matches(job.words, position)
    classes = {fold(sense.category): sense.category for _, sense in senses if sense.category}
    if classes:
        return f"{word} is {listed(classes.values(), 'or')}"
    return f"the word is {word}" if word in job.known else f"{word} is not in the lexicon"


def test_lines(event: Event, grammar: Grammar, room: int) -> list[Line]:
    room = room or 400
    lines: list[Line] = [Prose("    " + shorten(event.name, room * 3), "keyword")]
    for part, value in event.value.values if isinstance(event.value, Blocked) else ():
        text = shorten(show(value), room) or "null"
        lines.append(Prose(f"      {shorten(part, room)} is {text}"))
    if comment := _comment_on(event, grammar):
        lines.append(Prose(f"    The comment there says: {shorten(comment, 240)}", "quiet"))
    return lines


def _comment_on(event: Event, grammar: Grammar) -> str:
    """The comment just above a test or its short state, which may say in words what it is for."""
    source, state = grammar.source_named(event.place.file), grammar.outline.lines_of(event.state)
    short = state and state[1] <= event.place.line <= state[2] < state[1] + _SHORT_STATE
    for below in [event.place.line, *([state[1]] if state and short else [])] if source else ():
        number, texts = below - 1, list[str]()
        while source and re.fullmatch(grammar.notation.COMMENT, source.line(number).strip()):
            texts.insert(0, source.line(number).strip(" \t*;#-="))
            number -= 1
        if texts and number:
            return " ".join(texts)
    return ""
