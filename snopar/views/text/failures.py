"""Saying where and why a sentence did not parse."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.analysis.causes.comments import (
    comment_on_state,
    comment_on_test,
    line_of_test,
    states_a_rule,
)
from snopar.analysis.entries.notes import unknown_word_notes
from snopar.parsing.events import AnyEvent, Blocked, rank_of
from snopar.parsing.failure import Failure, word_index
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.text.display import listed, shorten, underline
from snopar.text.structures import show
from snopar.text.words import fold
from snopar.views.layout import lines_view
from snopar.views.text.listing import listing
from snopar.views.text.problems import error_lines
from snopar.views.text.styled import Line, Prose, flowed, indented
from snopar.views.text.tokens import pieces_lines
from snopar.workbench.failures import Acceptance, Explanation

if TYPE_CHECKING:
    from snopar.analysis.causes.brackets import Clash
    from snopar.analysis.causes.pieces import Piece
    from snopar.analysis.causes.reasons import Reason

_LONGEST_TEST = 150


def marked_sentence(words: Sequence[str], position: int, room: int) -> list[Line]:
    start = sum(len(word) + 1 for word in words[:position])
    length = len(words[position]) if position < len(words) else 1
    sentence, carets = underline(" ".join(words) + " ", start, length, (room or 100) - 4)
    return ["    " + sentence, [("bad", "    " + carets)]]


@lines_view.register
def _explanation(value: Explanation, room: int) -> list[Line]:
    outcome = value.outcome
    if outcome.fault:
        return error_lines(outcome.fault, room, outcome.grammar)
    if value.clash:
        return [
            Prose("The sentence parses, but not with these brackets."),
            *clash_lines(value.clash),
        ]
    if not outcome.failure:
        return []
    notes = map(Prose, [*unknown_word_notes(outcome.job, outcome.missing_words()), *value.hints])
    lines = [*pieces_lines(outcome), *_failure_lines(outcome.failure, value, room), *notes]
    return lines + phrase_lines(value.pieces, room)


def clash_lines(clash: "Clash") -> list[Line]:
    grouping = [Prose(f"The grammar has: {clash.grouping}", "strong")] * bool(clash.grouping)
    return [Prose(clash.reason), *grouping]


def phrase_lines(pieces: Sequence["Piece"], room: int) -> list[Line]:
    """Nothing, unless some words make a phrase together."""
    if all(len(each.words) < 2 for each in pieces):
        return []
    shown = [("", "Its largest phrases: "), ("strong", " ".join(map(str, pieces)))]
    return flowed(shown, room, 4) if room else [shown]


@lines_view.register
def _acceptance(value: Acceptance, room: int) -> list[Line]:
    lines: list[Line] = []
    for number, reason in enumerate(value.reasons[: value.most], 1):
        lead = f"{number}." if value.most > 1 else "Likeliest cause:"
        lines.append(Prose(f"{lead} {reason_text(reason)}"))
        source = value.grammar.source_named(reason.place.file)
        if source:
            lines += indented(listing(source, [reason.place.line], None, room and room - 2))
        if value.most > 1:
            lines.append(Prose(f"   {reason.advice}", "quiet"))
    return lines


def reason_text(reason: "Reason") -> str:
    return reason.message.removesuffix(".") + f" ({reason.place})" * bool(reason.place.file) + "."


def _failure_lines(failure: Failure, value: Explanation, room: int) -> list[Line]:
    outcome, job = value.outcome, value.outcome.job
    if not job.words:
        return [Prose("There are no words in this sentence, and the grammar needs some.")]
    if value.cause:
        return cause_lines(value.cause, outcome, room)
    if value.obstacle:
        return _reason_lines(value.obstacle, outcome, room)
    lines = marked_sentence(job.words, failure.position, room)
    if wanted := wanted_text(failure.classes, failure.words):
        found = found_text(job, failure.position, failure.piece)
        lines.append(Prose(f"The grammar would take {wanted} here, but {found}."))
    rules = [event for event in failure.blocked if states_a_rule(event, outcome.grammar)]
    for event in (rules or failure.blocked)[:2]:
        lines += _blocked_lines(event, outcome.grammar, room)
    shorter = len(failure.left_over.split()) > len(job.words) - failure.position
    if failure.left_over and not (shorter and any(map(rank_of, failure.blocked))):
        who = "A shorter reading" if shorter else f"The network {job.start}"
        lines.append(
            Prose(f"{who} finished with words left over: {shorten(failure.left_over, 200)}")
        )
    if not failure.blocked:
        where = f" ({failure.place})" if failure.place.file else ""
        lines.append(Prose(f"It got furthest in {failure.where}{where}."))
    said = (failure.piece or failure.word) if wanted else None
    if others := [word for word in outcome.missing_words() if word != said]:
        lines.append(Prose(f"Not in the lexicon: {listed(others)}."))
    return lines


def cause_lines(event: AnyEvent, outcome: Outcome, room: int) -> list[Line]:
    """The one test without which the sentence would parse."""
    return [
        *_reason_lines(event, outcome, room),
        Prose("But for this test, the sentence would parse."),
    ]


def _reason_lines(event: AnyEvent, outcome: Outcome, room: int) -> list[Line]:
    lines = marked_sentence(outcome.words, word_index(event), room)
    if reason := comment_on_test(event, outcome.grammar):
        lines.append(Prose(f"The grammar says: {shorten(reason, 240)}", "strong"))
    return lines + _blocked_lines(event, outcome.grammar, room, with_comment=not reason)


def _blocked_lines(
    event: AnyEvent, grammar: Grammar, room: int, with_comment: bool = True
) -> list[Line]:
    place = event.place._replace(line=line_of_test(event, grammar))
    where = "a rule" if event.call.rule_at(event.state) else event.where  # The test names it.
    heading = Prose(f"A test blocked the way in {where} ({place}):")
    return [heading, *test_lines(event, grammar, room, with_comment)]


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


def test_lines(
    event: AnyEvent, grammar: Grammar, room: int, with_comment: bool = True
) -> list[Line]:
    room = room or 400
    lines: list[Line] = [Prose("    " + shorten(event.name, _LONGEST_TEST), "keyword")]
    for part, value in event.value.values if isinstance(event.value, Blocked) else ():
        text = shorten(show(value), room) or "null"
        lines.append(Prose(f"      {shorten(part, room)} is {text}"))
    comment = comment_on_test(event, grammar) or comment_on_state(event, grammar)
    if comment and with_comment:
        lines.append(Prose(f"    The comment there says: {shorten(comment, 240)}", "quiet"))
    return lines
