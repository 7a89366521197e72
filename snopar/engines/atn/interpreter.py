"""Trying arcs as they were read, telling the recorder about each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from snopar.engines.atn.arcs import CALLS, Arc, lists_in
from snopar.engines.atn.configuration import Aborted, Config, State
from snopar.engines.atn.evaluation import WoodsEvaluator, may_abort
from snopar.languages.lisp.evaluator import Seen, culprit, why_false
from snopar.languages.lisp.values import NIL, T, Value, head_of, written
from snopar.parsing.events import Blocked, Kind
from snopar.text.words import fold


class Interpreter(WoodsEvaluator):
    def __init__(self, states: Mapping[str, State]) -> None:
        self.states = states

    def leave(self, arcs: Sequence[Arc], at: Config) -> Iterator[Config]:
        """Each way out of a state. Being asked for another means that the search has come back."""
        run, recorder, came_back = at.run, at.run.recorder, False
        if recorder:
            run.place = at.state.place
            at.emit(Kind.STATE, at.state.name, at.star)
            at.tip = recorder.tip
        for group in arcs:
            for arc in group.members or (group,):
                taken = False
                for c in self._tries(at, arc):
                    if recorder:
                        if came_back:
                            at.emit(Kind.BACKTRACK, at.state.name)
                        c.emit(Kind.TAKEN, arc.text)
                    try:
                        following = self._follow(c, arc)
                    except Aborted:
                        continue
                    yield following
                    taken = came_back = True
                if taken:
                    break
                if recorder:
                    at.emit(Kind.REFUSED, arc.text)

    def _tries(self, at: Config, arc: Arc) -> Iterator[Config]:
        """The ways that an arc fits the input and passes its test."""
        self._return_to(at, arc)
        at.emit(Kind.TRY, arc.text)
        candidates = self._candidates(at, arc)
        if not candidates and at.run.recorder and arc.kind in ("CAT", "WRD"):
            for label in arc.labels:
                at.emit(Kind.NO_CLASS if arc.kind == "CAT" else Kind.NO_WORD, label)
        for c in candidates:
            self._return_to(at, arc)
            if not self._passes(c, arc, arc.test):
                continue
            if arc.kind == "POP" and self._cannot_pop(c, arc):
                continue
            if arc.kind == "VIR":
                c.emit(Kind.UNHOLD, arc.labels[0], c.star)
            yield c

    def _return_to(self, at: Config, arc: Arc) -> None:
        run = at.run
        run.place = arc.place
        if run.net_size != at.net_size:
            run.rewind(at.net_size)
        if run.recorder:
            run.recorder.tip = at.tip

    def _candidates(self, at: Config, arc: Arc) -> Iterable[Config]:
        match arc.kind:
            case "CAT" | "WRD" if arc.as_typed:
                return at.class_or_word(*arc.classes_and_words)
            case "CAT":
                return at.cat(*map(fold, arc.labels))
            case "WRD":
                return at.wrd(*arc.labels)
            case "VIR":
                return at.vir(fold(arc.labels[0]))
            case "JUMP" | "PUSH" | "POP":
                return [at.fork()]
        return at.scan()

    def _cannot_pop(self, c: Config, arc: Arc) -> bool:
        if (arc.place, arc.text) in c.run.job.waived:
            c.hold = tuple([held for held in c.hold if held.level is not c.level])
        if not c.obstacle_to_pop():
            return False
        c.explain_obstacle(arc.text)
        return True

    def _passes(self, c: Config, arc: Arc, test: Value) -> bool:
        if test == T:
            return True
        run = c.run
        seen: Seen | None = {} if run.recorder else None
        try:
            if run.job.waived:
                if self._holds_but_for_waived(c, arc, test, seen):
                    return True
            elif self.evaluate(c, test, seen):
                return True
        except Aborted:
            self._explain_abort(c, arc, test, seen)
            return False
        if seen is not None:
            rank = {"CAT": 2, "WRD": 2, "POP": 1, "TST": 1}.get(arc.kind, test is not arc.test)
            part, _ = culprit(test, seen)
            c.emit(Kind.BLOCKED, written(part), why_false(test, seen, _about(c, arc, test), rank))
        return False

    def _holds_but_for_waived(self, c: Config, arc: Arc, test: Value, seen: Seen | None) -> Value:
        if head_of(test) == "AND":
            value = T if all(self._holds_but_for_waived(c, arc, t, seen) for t in test[1:]) else NIL
        elif (arc.place, written(test)) in c.run.job.waived:
            value = self._without_abort(c, test) or T
        else:
            value = self.evaluate(c, test, seen)
        if seen is not None:
            seen[id(test)] = value
        return value

    def _without_abort(self, c: Config, form: Value) -> Value:
        c.run.abort_is_waived = True
        try:
            return self.evaluate(c, form)
        finally:
            c.run.abort_is_waived = False

    def _act(self, c: Config, arc: Arc, form: Value) -> Value:
        """The value of an action or form. One that aborts is a condition, as a test is."""
        run = c.run
        if not (run.recorder or run.job.waived) or not may_abort(form):
            return self.evaluate(c, form)
        if (arc.place, written(form)) in run.job.waived:
            return self._without_abort(c, form)
        seen: Seen = {}
        try:
            return self.evaluate(c, form, seen)
        except Aborted:
            self._explain_abort(c, arc, form, seen)
            raise

    def _explain_abort(self, c: Config, arc: Arc, form: Value, seen: Seen | None) -> None:
        """The values are those that the last test before the ABORT compared."""
        if seen is None:
            return
        parts = {id(part): part for each in lists_in([form]) for part in each}
        last = next((parts[each] for each in reversed(seen) if each in parts), NIL)
        word = _about(c, arc, form)
        # `why_false` takes an AND to be false, and this one may have been true.
        values = why_false(("OR", last), seen, word).values
        c.emit(Kind.BLOCKED, written(form), Blocked(word, values, rank=2))

    def _follow(self, c: Config, arc: Arc) -> Config:
        if arc.kind not in CALLS:
            return self._finish(c, arc)
        for action in arc.before:
            self._act(c, arc, action)
        state = self.states[fold(arc.labels[0])]
        if arc.kind == "PUSH":
            return c.push(state, lambda back: self._resume(back, arc))
        scanned = self._act(c, arc, arc.form)
        return c.call(arc.kind, state, scanned, arc.register, lambda back: self._resume(back, arc))

    def _resume(self, c: Config, arc: Arc) -> Config:
        c.run.place = arc.place
        c.state.visits += 1
        if arc.test_on_return is not T and not self._passes(c, arc, arc.test_on_return):
            return c.dead_end()
        try:
            return self._finish(c, arc)
        except Aborted:
            return c.dead_end()

    def _finish(self, c: Config, arc: Arc) -> Config:
        for action in arc.actions:
            self._act(c, arc, action)
        if arc.kind == "POP":
            return c.pop(self._act(c, arc, arc.form))
        state = self.states[fold(arc.target)]
        if not arc.reads:
            return c.jump(state)
        return c.to(state, self._act(c, arc, arc.next_input) if arc.next_input else NIL)


def _about(c: Config, arc: Arc, form: Value) -> int:
    """The word that a condition is about. A jump or a return has only what was just read."""
    has_returned = arc.kind in CALLS and form is not arc.test
    return max(0, c.read - 1) if arc.kind == "JUMP" or has_returned else c.read
