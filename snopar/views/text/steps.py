"""One step of a parse: the source, the words, the calls and the registers at that moment."""

from collections.abc import Sequence

from snopar.analysis.record.snapshots import Binding, Snapshots
from snopar.analysis.record.stepping import Stepper
from snopar.parsing import events
from snopar.parsing.events import AnyEvent
from snopar.parsing.outcome import Outcome
from snopar.text.display import counted, pad, shorten, width
from snopar.text.structures import show
from snopar.views.layout import lines_view
from snopar.views.text.listing import numbered_line
from snopar.views.text.styled import Line, Span, clipped, wrap
from snopar.workbench.dialogues.steps import CurrentStep

_WORDS_AROUND = 40


def headline(event: AnyEvent) -> Span:
    match event:
        case events.Called():
            return "keyword", f"{event.call.label} begins."
        case events.StateEntered() if event.call.rule_at(event.name):
            return "state", f"In {event.where}"
        case events.StateEntered():
            return "state", f"Entered state {event.name}."
        case events.ArcTried():
            return "", f"Trying {event.name}"
        case events.ArcTaken():
            return "good", f"Took {event.name or 'the goto'}"
        case events.ArcRefused():
            return "bad", f"Failed: {event.name}"
        case events.Returned():
            return "keyword", f"{event.call.label} returns {show(event.value)[:400]}"
        case events.Failed():
            return "bad", f"{event.call.label} fails, and gives back its words."
        case events.Backtracked() if event.value:
            return "warning", show(event.value)
        case events.Backtracked():
            return "warning", f"Went back to state {event.name} to try another way."
        case events.WordsLeftOver():
            return "bad", f"{event.call.label} is ready to return, but words are left over."
    return "", "The parse stops here."


def detail(event: AnyEvent, words: tuple[str, ...]) -> str:
    word = words[event.position] if event.position < len(words) else ""
    match event:
        case events.WordRead():
            return f"Read {event.name}."
        case events.RegisterSet() | events.VariableSet() if event.name:
            return f"Set {event.name}."
        case events.Held() | events.Unheld():
            return (
                f"{'Put on' if isinstance(event, events.Held) else 'Took off'} hold: {event.name}."
            )
        case events.ClassMissing() | events.WordMissing():
            return f"{word} is not {event.name}." if word else "No word is left."
        case events.TestFailed():
            values = event.value.values
            return " ".join(f"{part} is {show(value)[:60] or 'null'}." for part, value in values)
        case events.Printed():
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


def _calls(event: AnyEvent, room: int) -> Line:
    labels = [call.label for call in event.call.chain()]
    where = "" if event.call.rule_at(event.state) else f"state {event.state}, "
    state = f"  {where}level {len(labels)}"
    chain = shorten(" > ".join(labels[-50:])[::-1], max(10, room - 7 - width(state)))[::-1]
    return clipped([("label", "Calls  "), ("state", chain), ("quiet", state)], room)


def register_rows(stepper: Stepper, room: int) -> list[Line]:
    """The variables, and the running calls' registers, innermost first. `*` marks the last set."""
    now = Snapshots(stepper.steps).at(stepper.index)
    return [*_aligned(now.variables, room), *_aligned([*now.registers, *now.hold], room)]


def _aligned(rows: Sequence[Binding], room: int) -> list[Line]:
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


@lines_view.register
def _step_lines(value: CurrentStep, room: int) -> list[Line]:
    """A step in a few lines, for when moves are typed."""
    stepper, outcome = value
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
