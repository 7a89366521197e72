"""One step of a parse: the source, the words, the calls and the registers at that moment."""

from typing import NamedTuple

from snopar.analysis.record.stepping import Stepper
from snopar.parsing.events import Blocked, Event, Kind
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import levels
from snopar.text.display import counted, pad, shorten, width
from snopar.text.structures import show
from snopar.views.text.listing import numbered_line
from snopar.views.text.styled import Line, Span, clipped, wrap

_WORDS_AROUND = 40


def headline(event: Event) -> Span:
    match event.kind:
        case Kind.CALL:
            return "keyword", f"{event.call.label} begins."
        case Kind.STATE:
            return "state", f"Entered state {event.name}."
        case Kind.TRY:
            return "", f"Trying {event.name}"
        case Kind.TAKEN:
            return "good", f"Took {event.name or 'the goto'}"
        case Kind.REFUSED:
            return "bad", f"Failed: {event.name}"
        case Kind.RETURN:
            return "keyword", f"{event.call.label} returns {show(event.value)[:400]}"
        case Kind.FAIL:
            return "bad", f"{event.call.label} fails, and gives back its words."
        case Kind.BACKTRACK if event.value:
            return "warning", show(event.value)
        case Kind.BACKTRACK:
            return "warning", f"Went back to state {event.name} to try another way."
        case Kind.LEFT_OVER:
            return "bad", f"{event.call.label} is ready to return, but words are left over."
    return "", "The parse stops here."


def detail(event: Event, words: tuple[str, ...]) -> str:
    word = words[event.position] if event.position < len(words) else ""
    match event.kind:
        case Kind.WORD:
            return f"Read {event.name}."
        case Kind.SET | Kind.ASSIGN if event.name:
            return f"Set {event.name}."
        case Kind.HOLD | Kind.UNHOLD:
            return f"{'Put on' if event.kind is Kind.HOLD else 'Took off'} hold: {event.name}."
        case Kind.NO_CLASS | Kind.NO_WORD:
            return f"{word} is not {event.name}." if word else "No word is left."
        case Kind.BLOCKED if isinstance(event.value, Blocked):
            values = event.value.values
            return " ".join(f"{part} is {show(value)[:60] or 'null'}." for part, value in values)
        case Kind.OUTPUT:
            return f"Printed {show(event.value)[:200]}"
    return ""


def _happened(stepper: Stepper, outcome: Outcome, room: int) -> list[Line]:
    style, title = headline(stepper.step.event)
    details = dict.fromkeys(detail(event, outcome.words) for event in stepper.step.details[-20:])
    text = " ".join(filter(None, [*details, _ending(stepper, outcome)]))
    lines: list[Line] = [[(style, shorten(title, room))]]
    return [*lines, *wrap(text, room)[-2:]] if text else lines


def _ending(stepper: Stepper, outcome: Outcome) -> str:
    if not stepper.at_the_end:
        return ""
    if not stepper.record.complete:
        return "No more steps were kept."
    if outcome.fault:
        return outcome.fault.message
    return "The sentence parsed." if outcome.ok else "The sentence did not parse."


def _words(words: tuple[str, ...], position: int, room: int) -> Line:
    read = " ".join(words[max(0, position - _WORDS_AROUND) : position])
    ahead = words[position] if position < len(words) else "(end)"
    rest = " ".join(words[position + 1 : position + _WORDS_AROUND])
    spare = max(room // 2, room - 11 - width(f"{ahead} {rest}"))
    read = shorten(read[::-1], spare)[::-1]
    marked = [("quiet", f"{read} " * bool(read)), ("strong", "▶"), ("current", ahead)]
    return clipped([("label", "Words  "), *marked, ("", " " + rest)], room)


def _calls(event: Event, room: int) -> Line:
    labels = [call.label for call in event.call.chain()]
    state = f"  state {event.state}, level {len(labels)}"
    chain = shorten(" > ".join(labels[-50:])[::-1], max(10, room - 7 - width(state)))[::-1]
    return clipped([("label", "Calls  "), ("state", chain), ("quiet", state)], room)


class _Row(NamedTuple):
    level: str
    name: str
    value: object
    is_latest: bool = False


def _variable_rows(stepper: Stepper) -> list[_Row]:
    """Null variables are left out, unless one has just become so."""
    event = stepper.variables()
    if event is None or not isinstance(event.value, dict):
        return []
    changed = {each.name for each in stepper.step.details if each.kind is Kind.ASSIGN}
    rows = (_Row("variable", name, value, name in changed) for name, value in event.value.items())
    return [row for row in rows if row.value or row.is_latest]


def register_rows(stepper: Stepper, room: int) -> list[Line]:
    """The variables, and the running calls' registers, innermost first. `*` marks the last set."""
    step = stepper.step
    history, found = step.event.history(), levels(step.event, popped=True)
    latest = next((event for event in reversed(history) if event.kind is Kind.SET), None)
    rows: list[_Row] = []
    for call in reversed(step.event.call.chain()[-30:]):
        tops = [events[-1] for events in found.get(call, {}).values() if events]
        rows += [_Row(call.label, e.name, e.value, e is latest) for e in reversed(tops)]
    rows += [_Row("on hold", event.name, event.value) for event in held(history)]
    return [*_aligned(_variable_rows(stepper), room), *_aligned(rows, room)]


def _aligned(rows: list[_Row], room: int) -> list[Line]:
    rows = sorted(rows, key=lambda row: not row.is_latest)
    sizes = [max((width(row[:2][column]) for row in rows), default=0) for column in (0, 1)]
    lines: list[Line] = []
    for level, name, value, is_latest in rows:
        mark, style = ("* ", "changed") if is_latest else ("  ", "")
        left = pad(level, sizes[0] + 2), pad(name, sizes[1]) + " = "
        text = show(value)[: room * 2] or "(null)"
        lines.append(
            clipped([("warning", mark), ("quiet", left[0]), ("", left[1]), (style, text)], room)
        )
    return lines


def held(history: list[Event]) -> list[Event]:
    items: list[Event] = []
    for event in history:
        if event.kind is Kind.HOLD:
            items.insert(0, event)
        elif event.kind is Kind.UNHOLD:
            items.remove(next((each for each in items if each.value is event.value), items[0]))
    return items


def _source(stepper: Stepper, outcome: Outcome, room: int, rows: int, colour: bool) -> list[Line]:
    place, grammar = stepper.step.event.place, outcome.grammar
    source = grammar.source_named(place.file)
    if source is None:
        return []
    first = max(1, min(place.line - rows // 2, len(source.lines) - rows + 1))
    numbers = range(first, min(first + rows, len(source.lines) + 1))
    lexer = grammar.notation.new_lexer() if colour else None
    lines: list[Line] = []
    for number in numbers:
        line = numbered_line(source, number, lexer, room - 2)
        here = number == place.line
        marks = [("bad", "●" if number in stepper.stops.lines else " "), ("strong", " ▶"[here])]
        text = [("current" if here else style, part) for style, part in line]
        lines.append(clipped([*marks, *text], room))
    return lines


def _title(stepper: Stepper) -> str:
    return f"Step {stepper.index + 1:,} of {len(stepper.steps):,}  {stepper.step.event.place}"


def step_lines(stepper: Stepper, outcome: Outcome, room: int) -> list[Line]:
    """A step in a few lines, for when moves are typed."""
    step, colour, room = stepper.step, bool(room), room or 200
    return [
        [("strong", _title(stepper))],
        *_source(stepper, outcome, room, 1, colour),
        *_happened(stepper, outcome, room),
        _words(outcome.words, step.event.position, room),
        _calls(step.event, room),
        *register_rows(stepper, room)[:12],
    ]


def step_screen(stepper: Stepper, outcome: Outcome, room: int, height: int) -> list[Line]:
    """A step as a whole screen. Its parts keep their places, so that the eye can follow."""

    def rule(title: str) -> Line:
        return clipped([("quiet", "── "), ("strong", title), ("quiet", " " + "─" * room)], room, "")

    def exactly(lines: list[Line], count: int) -> list[Line]:
        return [*lines, *[""] * count][:count]

    step, registers = stepper.step, register_rows(stepper, room)
    register_height = max(1, (height - 8) * 2 // 5)
    source_height = max(1, height - 8 - register_height)
    hidden = len(registers) - register_height
    more = f" ({counted(hidden, 'more', 'more')} not shown)" if hidden > 0 else ""
    return [
        rule(_title(stepper)),
        *exactly(_source(stepper, outcome, room, source_height, True), source_height),
        rule("Now"),
        *exactly(_happened(stepper, outcome, room), 3),
        _words(outcome.words, step.event.position, room),
        _calls(step.event, room),
        rule(f"Registers and variables, * set last{more}"),
        *exactly(registers or [[("quiet", "  (none)")]], register_height),
    ]
