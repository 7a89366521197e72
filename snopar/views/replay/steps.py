"""Reading the record of one parse as the steps that a page shows."""

import math
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from snopar.analysis.causes.conditions import find_cause
from snopar.analysis.causes.pieces import pieces_of
from snopar.analysis.record.routes import Way, attempts_in, every_event, lies_on
from snopar.analysis.record.snapshots import Binding, Snapshot, Snapshots, snapshot_at
from snopar.analysis.record.stepping import Step, steps_of
from snopar.lexicon.entries import Sense
from snopar.parsing.events import (
    AnyEvent,
    ArcRefused,
    ArcTaken,
    ArcTried,
    Backtracked,
    Call,
    Called,
    Failed,
    Restarted,
    Returned,
    StateEntered,
    Unheld,
    WordRead,
    WordsLeftOver,
)
from snopar.parsing.failure import word_index
from snopar.parsing.glosses import gloss_line
from snopar.parsing.outcome import Outcome
from snopar.parsing.stacks import final_structure
from snopar.text.diagnostics import Fault
from snopar.text.display import counted, listed, printable, shorten
from snopar.text.structures import show
from snopar.views.pictures.labels import Label
from snopar.views.pictures.svg import svg
from snopar.views.pictures.trees import trees_picture
from snopar.views.replay.lines import Data, lines_data
from snopar.views.replay.networks import Networks
from snopar.views.text.results import explanation, probability_lines, reply
from snopar.views.text.steps import detail, headline
from snopar.views.text.styled import Prose, plain

MOST_STEPS = 1_500
_STEPS_TO_COUNT = 100_000
_EVENTS_READ = 1_500_000  # Each step looks through its past, so a long past allows fewer steps.
_LONGEST_VALUE, _MOST_CALLS, _MOST_REGISTERS, _LARGEST_TREE = 300, 8, 200, 20_000
# What the page's style sheet and its marks call each kind of step.
_TONES: dict[type, str] = {
    ArcTaken: "taken",
    ArcTried: "trying",
    ArcRefused: "failed",
    Failed: "failed",
    WordsLeftOver: "failed",
    Backtracked: "back",
    Restarted: "back",
    Called: "call",
    Returned: "return",
}


def _text(value: object, longest: int = _LONGEST_VALUE) -> str:
    return printable(shorten(show(value), longest))


class ReplayedParse:
    """One parse. Each step has its `spot`, which the page turns into a diagram."""

    def __init__(self, outcome: Outcome, index: int, networks: Networks) -> None:
        self.outcome, self.index, self.networks = outcome, index, networks
        self.record, self.words = outcome.record(index), outcome.words_in(index)
        self._history = self.record.last.history() if self.record.last else []
        events = every_event(self.record)
        self._attempts = attempts_in(networks.outline, events)
        self._taken: dict[Call, list[tuple[Way, AnyEvent]]] = {}
        for attempt in dict.fromkeys(self._attempts.values()):
            self._taken.setdefault(attempt.call, []).extend(attempt.taken)
        self._order = {event: number for number, event in enumerate(events)}
        # The tree of calls, as a chain of pieces that the steps share: see `_piece`.
        self._pieces: list[list[object]] = []
        self._piece_at: dict[AnyEvent, int] = {}
        self._is_shortened = False
        self._variables: list[Binding] = []  # As they are at the end.

    def data(self) -> Data:
        steps = [*self._steps(), self._last_step()]
        return {
            "sentence": _text(self.outcome.sentence),
            "words": [*map(_text, self.words)],
            "others": other_parses(count_of(self.outcome), self.index),
            "steps": steps,
            "pieces": self._pieces,
            "ending": ending_of(self.outcome, self.index),
        }

    def _steps(self) -> Iterator[Data]:
        record, on_the_way, before = self.record, set(self._history), -1
        for restart in (event for event in record.events if isinstance(event, Restarted)):
            repeated = zip(record.events, restart.past, strict=False)
            on_the_way |= {first for first, second in repeated if second in on_the_way}
        steps = steps_of(record)
        recorded = len(steps)
        if not record.complete:
            known = set(record.events)
            steps += steps_of(record._replace(events=[e for e in self._history if e not in known]))
        useful = [number for number, step in enumerate(steps) if step.event in on_the_way]
        most = max(30, min(MOST_STEPS, _EVENTS_READ // (len(self._history) + 1)))
        snapshots = Snapshots(steps)
        for number in _shortened(len(steps), useful, most):
            data = self._step(steps[number], snapshots.at(number))
            data |= {"number": number, "useful": steps[number].event in on_the_way}
            if before < recorded <= number or number > before + 1:
                gap = "many steps" if number >= recorded else counted(number - before - 1, "step")
                data["skipped"] = f"The record is long: {gap} left out before this one."
            before = number
            yield data
        self._variables = snapshots.at(len(steps) - 1).variables if steps else []
        self._is_shortened = len(steps) > most or not record.complete

    def _step(self, step: Step, snapshot: Snapshot) -> Data:
        event, history = step.event, step.event.history()
        attempt = self._attempts.get(event) if not isinstance(event, Called) else None
        ways = attempt.ways if attempt else []
        taken = (
            [way for way, _ in attempt.taken] if attempt and not isinstance(event, ArcTried) else []
        )
        # A line may stand for several arcs in a row. Those after one that fails are not tried.
        tried = self.networks.labels(way for way in ways if way not in taken)[:1]
        lit = self.networks.labels(taken)
        details = dict.fromkeys(detail(each, self.words) for each in step.details[-20:])
        state = attempt.state if attempt else event.state
        moment = self._moment(event, history, snapshot)
        if any(isinstance(each, Unheld) for each in step.details):
            # The engine has put the held phrase in front of the input, to read it from there.
            moment["rest"] = _text(" ".join(self.words[event.position :]))
        return {
            **moment,
            "tone": _TONES.get(type(event), "state"),
            "headline": _text(_headline(event, tried, lit)),
            "details": _text(" ".join(filter(None, details))),
            "spot": self.networks.spot(event.call.network, state, tried + lit),
            "taken": [label.number for label in lit],
            "tried": [label.number for label in tried],
            "trail": self._trail(event, history),
        }

    def _trail(self, event: AnyEvent, history: Sequence[AnyEvent]) -> list[int]:
        """The arcs by which this call has come so far."""
        past, now = set(history), self._order[event]
        taken = self._taken.get(event.call, ())
        ways = (way for way, by in taken if self._order[by] <= now and lies_on(by, past))
        return sorted({label.number for label in self.networks.labels(ways)})

    def _moment(self, event: AnyEvent, history: list[AnyEvent], snapshot: Snapshot) -> Data:
        """How things stand at an event."""
        calls = event.call.chain()
        registers = [*snapshot.variables, *snapshot.registers]
        registers.sort(key=lambda binding: not binding.is_latest)
        omitted = {
            "more register": len(registers) - _MOST_REGISTERS,
            "more held phrase": len(snapshot.hold) - _MOST_REGISTERS,
            "outer call": snapshot.calls_left_out,
        }
        counts = [counted(count, noun) for noun, count in omitted.items() if count > 0]
        source = self.outcome.grammar.source_named(event.place.file)
        line = source.line(event.place.line).expandtabs().strip() if source else ""
        place = f"{PurePath(event.place.file).name}, line {event.place.line}" if source else ""
        hidden = [f"({len(calls) - _MOST_CALLS:,} more)"] * (len(calls) > _MOST_CALLS)
        return {
            "position": event.position,
            "calls": hidden + [_text(call.label) for call in calls[-_MOST_CALLS:]],
            "rest": _text(event.rest),
            "built": _text(_built(history)),
            "registers": _rows(registers),
            "hold": _rows(snapshot.hold),
            "omitted": f"Not shown: {listed(counts)}." * bool(counts),
            "place": _text(place),
            "line": _text(event.call.rule_at(event.state) or line),
            "tree": self._tree(history),
        }

    def _tree(self, history: Sequence[AnyEvent]) -> int:
        last = -1
        for event in history:
            if event not in self._piece_at:
                if piece := _piece(event):
                    self._pieces.append([last, *piece])
                self._piece_at[event] = len(self._pieces) - 1 if piece else last
            last = self._piece_at[event]
        return last

    def _last_step(self) -> Data:
        outcome, last = self.outcome, self.record.last
        data = dict(_NOTHING)
        if last:
            snapshot = snapshot_at(last)._replace(variables=self._variables)
            data = self._moment(last, self._history, snapshot)
        if found := outcome.parse(self.index) if outcome.ok else None:
            data |= {"position": len(self.words), "rest": "", "built": _text(found.text, 2_000)}
        elif last:
            data |= {"rest": "DID NOT PARSE", "built": _text(final_structure(self.record))}
            if outcome.failure:
                cause = find_cause(outcome)  # The word that the explanation marks.
                data |= {"position": word_index(cause.event) if cause else outcome.failure.position}
        verdict = "parsed" if found else "was stopped" if outcome.fault else "did not parse"
        return data | {
            "tone": "taken" if found else "failed",
            "headline": f"The sentence {verdict}.",
            "details": "The record is long, so only part of it is shown." * self._is_shortened,
            "useful": True,
            "place": "",
            "line": "",
        }


def ending_of(outcome: Outcome, index: int, compared: Sequence[int] = ()) -> Data:
    """A parse as a tree and lines of text, perhaps beside others; or a failure and its pieces."""
    found = outcome.parse(index) if outcome.ok else None
    if found is None:
        pieces = [each.tree for each in pieces_of(outcome)]
        return {
            "lines": lines_data(explanation(outcome, 72)),
            "tree": svg(trees_picture(pieces, [""] * len(pieces))) if pieces else "",
        }
    gloss = gloss_line(outcome, index)
    said = [reply(found)] if found.is_reply else [f"ENGLISH: {gloss}"] if gloss else []
    parses = {number: outcome.parse(number) for number in compared or [index]}
    small = {n: it for n, it in parses.items() if it and len(it.text) < _LARGEST_TREE}
    trees = {n: tree for n, it in small.items() if not it.is_reply and (tree := it.tree())}
    captions = [f"Parse {number + 1:,}" for number in trees] if compared else []
    said = [*(said or [found.text] * (not trees)), *map(plain, probability_lines(found))]
    said += [f"MEANING: {found.meaning}"] * bool(found.meaning)
    return {
        "lines": lines_data(Prose(_text(text, 2_000)) for text in said),
        "tree": svg(trees_picture([*trees.values()], captions)) if trees else "",
    }


_NOTHING: Data = {"position": 0, "calls": [], "registers": [], "hold": [], "tree": -1}


def count_of(outcome: Outcome) -> int | float | None:
    """The number of parses, or None if counting them would take long."""
    try:
        return outcome.untraced(_STEPS_TO_COUNT).count() if outcome.ok else 0
    except Fault:
        return None


def other_parses(count: int | float | None, index: int) -> str:
    if count is None:
        return "This sentence may have other parses. Counting them would take long."
    total = "infinitely many" if count == math.inf else f"{count:,}"
    return f"This is parse {index + 1:,} of {total}." if count > 1 else ""


def _rows(bindings: Sequence[Binding]) -> list[tuple[str, str, str, bool]]:
    return [
        (_text(level), _text(name), _text(value) or "(null)", is_latest)
        for level, name, value, is_latest in bindings[:_MOST_REGISTERS]
    ]


def _built(history: Sequence[AnyEvent]) -> object:
    """The latest build structure. A network that has just begun has none but its caller's."""
    marks = (e for e in reversed(history) if isinstance(e, Called | StateEntered | Returned))
    latest, before = next(marks, None), next(marks, None)
    just_begun = isinstance(latest, StateEntered) and isinstance(before, Called)
    return "" if not latest or just_begun or isinstance(latest, Called) else latest.value


def _headline(event: AnyEvent, tried: Sequence[Label], taken: Sequence[Label]) -> str:
    """What the stepper says, but naming an arc as the diagram does."""
    if not tried:
        names = " and ".join(label.text for label in taken)
        return f"Took arc {names}" if taken else headline(event)[1]
    if isinstance(event, ArcTried):
        return f"Trying arc {tried[0].text}"
    instead = [label.text for label in taken if label.arcs[0].on_failure]
    return ", so took ".join([f"Arc {tried[0].text} failed", *instead])


def _piece(event: AnyEvent) -> list[str]:
    """A call opens a node and its return closes it; a word is a leaf, below its class if known."""
    match event:
        case Called():
            return ["open", _text(event.call.network, 40)]
        case Returned():
            return ["close"]
        case WordRead():
            category = event.value.category if isinstance(event.value, Sense) else ""
            return ["word", _text(event.name, 40), _text(category, 40)]
        case Unheld():
            return ["word", "(from hold)", _text(event.name, 40)]
    return []


def _shortened(count: int, useful: Sequence[int], most: int) -> Sequence[int]:
    """Which steps to show: the first ones in full, and after them only the way to the outcome."""
    if count <= most:
        return range(count)
    first = most // 3
    return [*range(first), *[number for number in useful if number >= first][first - most :]]
