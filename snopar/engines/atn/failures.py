"""What is asked of a search that failed: its misses, and whether waiving a condition would help."""

from collections.abc import Callable, Hashable

from snopar.engines.atn.backtracking import Backtracking, Linked, Numbered, TooLong
from snopar.engines.atn.configuration import DEAD_END, Config
from snopar.parsing.events import AnyEvent, Event, Recorder
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault, Place

# The most that is spent on a failed search that is kept, or on going on from it.
_MOST_STEPS = 45_000


def _key(job: Job) -> Hashable:
    return job.words, job.start, job.lexicon, job.sentence, job.marks, job.net, job.net_size


def known_failure(job: Job, linked: Linked) -> Numbered | None:
    """The grammar's latest failed search, if it was of this same job."""
    return None if job.waived else linked.latest_failure.get(_key(job))


def remember(run: Backtracking) -> Backtracking:
    if isinstance(run, Numbered) and not run.job.waived and run.can_be_resumed:
        run.linked.latest_failure.clear()
        run.linked.latest_failure[_key(run.job)] = run
    return run


def still_fails(job: Job, linked: Linked) -> bool:
    """Whether a sentence is sure to fail even with its conditions waived, by incremental search.

    A new parse must begin as the failed search did, up to a place where a waived condition stopped
    it. So only what lies beyond those places is searched.
    """
    key = _key(job)
    if key not in linked.latest_failure:
        linked.latest_failure.clear()
        linked.latest_failure[key] = None
        first = Numbered(job.again(), linked, None)
        first.job.waived, first.job.on_progress = frozenset(), None
        try:
            if not first.next_end(_MOST_STEPS):
                remember(first)
        except (Fault, TooLong):
            return False
    run = linked.latest_failure[key]
    if run is None:
        return False
    before = run.job, run.most_read
    run.job, run.is_numbering, run.steps, run.built, run.next_check = job, False, 0, 0, _MOST_STEPS
    try:
        return not any(_leads_to_parse(run, place) for place in {each for each, _ in job.waived})
    except (Fault, TooLong):
        return False
    finally:
        run.job, run.most_read = before
        run.close()


def _leads_to_parse(run: Numbered, place: Place) -> bool:
    for state in [each for each in run.entered if place in each.places]:
        for at in run.entered[state]:
            used = run.waivers_used
            for c in state.traced(at, place):
                # A call's later conditions have not been reached yet.
                if run.waivers_used > used or (state.tests_returns and c.level.caller is at.level):
                    run.open.append((c, iter((c,))))
                    if run.next_end(_MOST_STEPS - run.steps):
                        return True
                used = run.waivers_used
    return False


def tell_misses(failed: Backtracking, recorder: Recorder) -> None:
    """Make a failed search again, to tell a summary what it wants."""
    if recorder.furthest_only:
        _tell_furthest(failed, recorder)
    elif not recorder.arcs_only:
        _tell_each_once(failed, recorder)


def _tell_furthest(failed: Backtracking, recorder: Recorder) -> None:
    """Only the states that read furthest are traced, unless they have no miss."""
    for position in (failed.most_read, 0):
        recorder.restart()
        run = failed.again(recorder)
        if position:
            run.recorder, run.traces_from = None, position
        run.finish()
        if recorder.reach >= position or not position:
            return


class _Located(Recorder):
    """Keeps each miss with a way to find the path to it."""

    def __init__(self, run: Backtracking) -> None:
        super().__init__(summary=True)
        self._run, self.found = run, dict[AnyEvent, Callable[[], list[int]]]()

    def add(self, event: AnyEvent) -> None:
        self.found[event] = self._run.locator()


def _tell_each_once(failed: Backtracking, recorder: Recorder) -> None:
    """Only the most telling miss gets the events that led to it, by retracing its path."""
    run = failed.again(None)
    run.misses = misses = _Located(run)
    run.told = set()
    run.finish()
    for event in misses.found:
        recorder.add(event)
    chief, job = recorder.record_of_failure().last, failed.job.again()
    if chief is None:
        run = Backtracking(job, failed.linked, recorder)
        next(run.ways_out(run.beginning()), None)
        return
    same: list[AnyEvent] = []

    def look_for_chief(event: AnyEvent) -> None:
        if type(event) is type(chief) and _instance(event) == _instance(chief):
            same.append(event)

    run = Backtracking(job, failed.linked, Recorder(look_for_chief))
    c: Config = run.retrace(misses.found[chief]())
    if c.state is not DEAD_END:
        next((c for c in run.ways_out(c) if same), None)
    for name in Event.__slots__ if same else ():
        setattr(chief, name, getattr(same[0], name))


def _instance(miss: AnyEvent) -> Hashable:
    return miss.place, miss.name, miss.position
