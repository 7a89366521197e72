"""What is asked of a search that failed: its misses, and whether waiving a condition would help."""

from collections.abc import Callable, Hashable, Iterable
from contextlib import closing

from snopar.engines.atn.backtracking import MOST_STEPS_KEPT, Backtracking, Linked, TooLong
from snopar.engines.atn.configuration import DEAD_END, Config
from snopar.parsing.events import AnyEvent, ClassMissing, Event, Recorder, WordMissing
from snopar.parsing.job import Job
from snopar.text.diagnostics import Fault, Place


def _key(job: Job) -> Hashable:
    return job.words, job.start, job.lexicon, job.net, job.net_size, job.sentence


def earlier_search(job: Job, linked: Linked) -> Backtracking | None:
    """The grammar's latest search, if it was of this same job."""
    run = linked.latest.get(job.waived)
    return run if run and _key(run.job) == _key(job) and run.marks == job.marks else None


def still_fails(job: Job, linked: Linked) -> bool:
    """Whether a sentence is sure to fail even with its conditions waived, by incremental search.

    A new parse must begin as the failed search did, up to a place where a waived condition stopped
    it. So only what lies beyond those places is searched.
    """
    run = _kept_failure(job, linked)
    if run is None:
        return False
    before, kept = (run.job, run.most_read, run.entered), run.entered or ()
    run.job, run.entered, run.steps, run.built, run.next_check = job, None, 0, 0, MOST_STEPS_KEPT
    try:
        return not any(_leads_to_parse(run, kept, place) for place in {p for p, _ in job.waived})
    except (Fault, TooLong):
        return False
    finally:
        run.close()
        (run.job, run.most_read, run.entered), run.first_end = before, None


def _kept_failure(waived: Job, linked: Linked) -> Backtracking | None:
    """The search with nothing waived, if it failed and can be resumed."""
    job = waived.again()
    job.waived, job.on_progress = frozenset(), None
    run = earlier_search(job, linked)
    if run is None or not (run.entered or run.is_unfinished or run.first_end):
        run = Backtracking(job, linked, None)
        try:
            with closing(run):
                run.next_end(MOST_STEPS_KEPT, keep=True)
        except (Fault, TooLong):
            run.is_unfinished = True
        run.remember()
    # Nodes that a search added to the semantic network are gone once it has backtracked.
    return run if run.entered and "net" not in vars(run) else None


def _leads_to_parse(run: Backtracking, entered: Iterable[Config], place: Place) -> bool:
    for at in [each for each in entered if place in each.state.places]:
        used = run.waivers_used
        for c in at.state.traced(at, place):
            if run.waivers_used > used:
                run.open.append((at, iter((c,))))
                if run.next_end(MOST_STEPS_KEPT - run.steps):
                    return True
            used = run.waivers_used
    return False


def tell_misses(failed: Backtracking, recorder: Recorder) -> None:
    """Make a failed search again, to tell a summary what it wants."""
    if recorder.left_over_only and failed.entered and "net" not in vars(failed):
        _tell_left_over(failed, failed.entered, recorder)
    elif recorder.furthest_only:
        _tell_furthest(failed, recorder)
    elif not recorder.arcs_only:
        _tell_each_once(failed, recorder)


def _tell_left_over(run: Backtracking, entered: Iterable[Config], recorder: Recorder) -> None:
    """Only the start network's own states that can POP are tried again."""
    run.misses, run.steps = recorder, 0
    try:
        for c in entered:
            if c.state.pops and not c.level.waiting:
                list(c.state.traced(c))
    finally:
        run.misses = None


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
    run.told = {}
    run.finish()
    for event in misses.found:
        recorder.add(event)
    # A failure is placed at the last of the furthest words to be missed, which may be a repeat.
    wanted = (e for e in misses.found if isinstance(e, ClassMissing | WordMissing))
    furthest = {_instance(event): event for event in wanted if event.position == recorder.reach}
    last = next((furthest[each] for each in reversed(run.told) if each in furthest), None)
    if last and last is not [*furthest.values()][-1]:
        recorder.add(last)
    chief, job = recorder.record_of_failure().last, failed.job.again()
    if chief is None:
        run = Backtracking(job, failed.linked, recorder)
        next(run.ways_out(run.beginning()), None)
        return
    same: list[AnyEvent] = []

    def look_for_chief(event: AnyEvent) -> None:
        if _instance(event) == _instance(chief):
            same.append(event)

    run = Backtracking(job, failed.linked, Recorder(look_for_chief))
    c: Config = run.retrace(misses.found[chief]())
    if c.state is not DEAD_END:
        next((c for c in run.ways_out(c) if same), None)
    for name in Event.__slots__ if same else ():
        setattr(chief, name, getattr(same[0], name))


def _instance(miss: AnyEvent) -> object:
    return type(miss), miss.place, miss.name, miss.position
