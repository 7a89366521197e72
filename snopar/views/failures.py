"""Saying where and why a sentence did not parse."""

from collections.abc import Sequence

from snopar.core.display import listed, shorten, underline
from snopar.core.events import Blocked, Event
from snopar.core.structures import show
from snopar.core.words import fold
from snopar.notations.failure import Failure
from snopar.notations.job import Job
from snopar.views.styled import Line, Prose


def marked_sentence(words: Sequence[str], position: int, room: int) -> list[Line]:
    start = sum(len(word) + 1 for word in words[:position])
    length = len(words[position]) if position < len(words) else 1
    sentence, carets = underline(" ".join(words) + " ", start, length, (room or 100) - 4)
    return ["    " + sentence, [("bad", "    " + carets)]]


def failure_lines(failure: Failure, job: Job, room: int) -> list[Line]:
    if not job.words:
        return [Prose("There are no words in this sentence, and the grammar needs some.")]
    lines = marked_sentence(job.words, failure.position, room)
    if wanted := wanted_text(failure.classes, failure.words):
        lines.append(
            Prose(f"The grammar would take {wanted} here, but {found_text(job, failure.position)}.")
        )
    for event in failure.blocked[:2]:
        lines.append(Prose(f"A test blocked the way in state {event.state} ({event.place}):"))
        lines += test_lines(event, room)
    if failure.left_over:
        left = shorten(failure.left_over, 200)
        lines.append(Prose(f"The network {job.start} finished with words left over: {left}"))
    if not failure.blocked:
        where = f" ({failure.place})" if failure.place.file else ""
        lines.append(Prose(f"It got furthest in state {failure.state}{where}."))
    if others := [word for word in job.unknown() if word != failure.word or not wanted]:
        lines.append(Prose(f"Not in the lexicon: {listed(others)}."))
    return lines


def wanted_text(classes: Sequence[str], words: Sequence[str]) -> str:
    return listed([*classes, *(f'"{word}"' for word in words)], "or")


def found_text(job: Job, position: int) -> str:
    """What stands at a position, such as `WALK is V`."""
    if position >= len(job.words):
        return "the sentence has ended"
    word = shorten(job.words[position], 60)
    senses = job.lexicon.matches(job.words, position)
    classes = {fold(sense.category): sense.category for _, sense in senses if sense.category}
    if classes:
        return f"{word} is {listed(classes.values(), 'or')}"
    return f"the word is {word}" if word in job.known else f"{word} is not in the lexicon"


def test_lines(event: Event, room: int) -> list[Line]:
    room = room or 400
    lines: list[Line] = [Prose("    " + shorten(event.name, room * 3), "keyword")]
    for part, value in event.value.values if isinstance(event.value, Blocked) else ():
        text = shorten(show(value), room) or "null"
        lines.append(Prose(f"      {shorten(part, room)} is {text}"))
    return lines
