"""Trying a word's other senses when a sentence fails with the first ones.

The search (see `backjumping`) records nothing. Then the run that parsed, or got furthest, is
repeated, and its events are recorded from the point where it diverges from the first run.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from snopar.engines.descent.backjumping import DeadEnd, SenseSearch, Tracker
from snopar.engines.descent.calls import Descent
from snopar.lexicon.entries import Sense
from snopar.lexicon.model import Lexicon
from snopar.parsing.events import AnyEvent, Backtracked, Printed, Recorder, Restarted
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault
from snopar.text.display import listed

Senses = Mapping[Hashable, int]  # For each word that has several, the index of the one to take.
_Notice = TypeVar("_Notice", bound=Backtracked)


class Machines(NamedTuple):
    """How a notation makes its machines for one grammar."""

    plain: Callable[[Job], Descent]
    tracking: Callable[[Job, SenseSearch], Tracker]


def parses(job: Job, machines: Machines) -> Iterator[Parse]:
    first = machines.plain(job)
    found = first.attempt()
    if found is None and first.had_choice:
        found = _Retry(first, machines).result()
    if found:
        yield found


class _WordAdded(Exception):
    """The user has changed the lexicon, so earlier runs say nothing of later ones."""


class _Retry:
    def __init__(self, first: Descent, machines: Machines) -> None:
        self.job, self.machines = first.job, machines
        self.lexicon, self.steps = first.lexicon_as_given(), first.steps
        self.furthest: Senses | None = None  # If another choice got further than the first.
        self.changed: dict[str, None] = {}  # The words of which another sense was tried.
        self._least_left: int | None = None

    def result(self) -> Parse | None:
        search = SenseSearch()
        while True:
            try:
                if not self._find(search):
                    break
                if not search.inconsistent or self._run(search.senses, None):
                    return self._run(search.senses, self.job.recorder)
                search = SenseSearch(search.bound | search.inconsistent)
            except _WordAdded:
                search = SenseSearch()
        if self.job.recorder and self.furthest is not None:
            self._run(self.furthest, self.job.recorder)
        elif self.job.recorder and self.changed:
            self._say_tried(self.job.recorder)
        return None

    def _new_job(self, recorder: Recorder | None) -> Job:
        job = self.job.again(recorder)
        job.lexicon = self.lexicon
        return job

    def _ask(self, word: str, job: Job) -> Lexicon:
        assert self.job.ask
        before = self.job.lexicon
        self.job.lexicon = self.job.ask(word, self.job)
        if self.job.lexicon is before:
            return job.lexicon
        self.lexicon = self.job.lexicon
        raise _WordAdded

    def _find(self, search: SenseSearch) -> bool:
        """Run until some choice of senses parses, or none is left."""
        while True:
            job = self._new_job(self.job.recorder and Recorder(summary=True))
            job.ask = self.job.ask and self._ask
            machine = self.machines.tracking(job, search)
            machine.steps = self.steps
            try:
                if machine.attempt():
                    return True
            except DeadEnd:
                pass
            except Fault as fault:
                if machine.steps > job.max_steps and self.changed:
                    words = listed(self.changed, most=6)
                    fault.message += f" It was trying the combinations of senses of {words}."
                raise
            finally:
                self.steps = machine.steps
            self._note_failure(machine, search.senses)
            if not search.next_run():
                return False

    def _note_failure(self, machine: Tracker, senses: Senses) -> None:
        self.changed |= machine.changed
        if self._least_left is None or machine.least_left < self._least_left:
            self.furthest = None if self._least_left is None else senses
            self._least_left = machine.least_left
        if self.job.recorder and machine.recorder:
            self.job.recorder.keep_blocked(machine.recorder.record().blocked)

    def _run(self, senses: Senses, recorder: Recorder | None) -> Parse | None:
        own = recorder and Recorder(summary=recorder.summary)
        machine = self.machines.plain(self._new_job(own))
        machine.senses = senses
        if not (recorder and own):
            return machine.attempt()
        relay = _Relay(recorder, own)
        own.listener, machine.on_choice = relay.hear, lambda *c: relay.chosen(machine, *c)
        try:
            return machine.attempt()
        finally:
            recorder.tip = own.tip

    def _say_tried(self, recorder: Recorder) -> None:
        last = recorder.events[-1] if recorder.events else recorder.tip
        assert last
        text = f"Other senses of {listed(self.changed, most=6)} were tried, and got no further."
        recorder.add(_beside(last, Backtracked, text))


def _beside(event: AnyEvent, kind: type[_Notice], text: str) -> _Notice:
    where = event.call, event.state, event.place, event.position, event.rest
    return kind(*where, event.state, text, arc=event.arc)


class _Relay:
    """Passes on the events of a second run, but not those that only repeat the first."""

    def __init__(self, recorder: Recorder, own: Recorder) -> None:
        self.recorder, self.own = recorder, own
        self._first: Iterator[AnyEvent] | None = iter(tuple(recorder.events))
        self._printed = Counter(_output(e) for e in recorder.events if isinstance(e, Printed))
        self._announced: set[Hashable] = set()
        self._text = "Trying again, with one sense for each word."

    def chosen(self, machine: Descent, word: Hashable, index: int, sense: Sense) -> None:
        if index and word not in self._announced:
            self._announced.add(word)
            text = f"Trying another sense of {sense.word}: {sense.feature_string}"
            machine.emit(Backtracked, machine.state, text)

    def hear(self, event: AnyEvent) -> None:
        if isinstance(event, Printed) and self._printed[_output(event)]:
            self._printed[_output(event)] -= 1
            next(self._first or iter(()), None)
            return
        if self._first:
            if (old := next(self._first, None)) and _signature(old) == _signature(event):
                return
            if self._diverge(event):
                return
        self._tell(event)

    def _diverge(self, event: AnyEvent) -> bool:
        """Put this run on record in place of the first. Returns whether `event` was the reason."""
        self._first = None
        reason = event.value if isinstance(event, Backtracked) else ""
        notice = _beside(event, Restarted, reason or self._text)
        notice.past, notice.previous = tuple(self.own.events[:-1]), event.previous
        self.recorder.every_state = [e for e in self.own.every_state or () if e is not event]
        self._tell(notice)
        return bool(reason)

    def _tell(self, event: AnyEvent) -> None:
        self.recorder.tip = event.previous
        self.recorder.add(event)


def _output(event: AnyEvent) -> Hashable:
    return event.place, str(event.value)


def _signature(event: AnyEvent) -> Hashable:
    return type(event).__name__, event.place, event.position, event.name
