"""The full explanation of a failure, and where a register got its value."""

from collections.abc import Sequence

from snopar.analysis.causes.explanations import NearMiss
from snopar.parsing import events
from snopar.parsing.failure import piece_at
from snopar.parsing.outcome import Outcome
from snopar.text.display import counted, listed, shorten
from snopar.text.structures import show
from snopar.views.layout import lines_view
from snopar.views.text.brackets import labelled
from snopar.views.text.failures import (
    cause_lines,
    found_text,
    marked_sentence,
    phrase_lines,
    test_lines,
    wanted_text,
)
from snopar.views.text.listing import listing
from snopar.views.text.styled import Line, Prose, indented, table
from snopar.workbench.commands.why import Diagnosis, Origins

_MISSES_SHOWN = 5
_VALUES_SHOWN = 8


@lines_view.register
def _diagnosis(value: Diagnosis, room: int) -> list[Line]:
    outcome, position, cause, misses, near, hints, everything, pieces = value
    if cause:
        lines = cause_lines(cause, outcome, room)
    else:
        lines = marked_sentence(outcome.words, position, room)
    if everything or not cause:
        lines += _miss_lines(outcome, misses, room, everything)
    lines += phrase_lines(pieces, room)
    if near:
        rows = [
            ("    " + outcome.job.reworded(c.words).punctuated, f"({c.description})") for c in near
        ]
        lines += [Prose("The nearest sentences that do parse:", "strong"), *table(rows, room=room)]
    lines += [Prose(f"Hint: {hint}", "warning") for hint in hints]
    if cause and not everything:
        lines.append(Prose(":why all lists the other ways that were tried.", "quiet"))
    return lines


def _miss_lines(
    outcome: Outcome, misses: Sequence[NearMiss], room: int, everything: bool
) -> list[Line]:
    shown = misses if everything else misses[:_MISSES_SHOWN]
    lines: list[Line] = [Prose("The nearest misses:" if misses else "No arc was tried.", "strong")]
    for number, miss in enumerate(shown, 1):
        event, at = miss.events[0], _word_at(outcome.words, miss.word_index)
        of = "" if event.call.rule_at(event.state) else f" of {event.call.network}"
        where = f"{event.where}{of} ({event.place})"
        lines += [Prose(f"{number}. At {at}, in {where}:"), *indented(_what(outcome, miss, room))]
    if len(misses) > len(shown):
        more = counted(len(misses) - len(shown), "more miss", "more misses")
        lines.append(Prose(f"... and {more}. :why all lists them.", "quiet"))
    return lines


def _word_at(words: Sequence[str], index: int) -> str:
    if index >= len(words):
        return "the end"
    return shorten(words[index], 30) + f" (word {index + 1})" * (words.count(words[index]) > 1)


def _what(outcome: Outcome, miss: NearMiss, room: int) -> list[Line]:
    event = miss.events[0]
    if isinstance(event, events.TestFailed):
        return [Prose(" A test blocked the way:"), *test_lines(event, outcome.grammar, room)]
    if isinstance(event, events.WordsLeftOver):
        return [Prose(f" It finished with words left over: {shorten(show(event.rest), 200)}")]
    classes = [each.name for each in miss.events if isinstance(each, events.ClassMissing)]
    words = [each.name for each in miss.events if isinstance(each, events.WordMissing)]
    found = found_text(outcome.job, miss.word_index, piece_at(event, outcome.words))
    return [Prose(f" It would take {wanted_text(classes, words)}, but {found}.")]


@lines_view.register
def _origins(value: Origins, room: int) -> list[Line]:
    """Each value that a register was given, latest first, with the line that gave it."""
    settings, grammar = value
    lines: list[Line] = []
    lexer = grammar.notation.new_lexer() if room else None
    for index, event in enumerate(settings[::-1][:_VALUES_SHOWN]):
        label = f"Before that, {event.name} =" if index else f"{event.name} ="
        lines += labelled(label, show(event.value) or "(null)", room, most=4)
        level = f"{event.level.label}, level {event.level.depth + 1}"
        lines.append(Prose(f"  was set for {level}, in {event.where} ({event.place}):"))
        if source := grammar.source_named(event.place.file):
            lines += indented(listing(source, [event.place.line], lexer, room and room - 2))
    if earlier := settings[:-_VALUES_SHOWN]:
        numbers = listed(dict.fromkeys(str(event.place.line) for event in earlier))
        lines.append(Prose(f"... and {counted(len(earlier), 'time')} before, on line {numbers}."))
    return lines
