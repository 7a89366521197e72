"""Trying arcs as they were read, telling the recorder about each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.evaluation import WoodsEvaluator
from snopar.engines.lisp.evaluator import Seen, culprit, why_false
from snopar.engines.lisp.values import written
from snopar.parsing.events import Kind
from snopar.text.words import fold


class Interpreter(WoodsEvaluator):
    def __init__(self, definitions: Mapping[str, StateDefinition]) -> None:
        self.states = {key: self._state(each) for key, each in definitions.items()}

    def _state(self, definition: StateDefinition) -> State:
        size = definition.size
        return State(
            definition.name, lambda at: self._leave(at, definition.arcs), definition.place, size
        )

    def _leave(self, at: Config, arcs: Sequence[Arc]) -> Iterator[Config]:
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
                    yield self._follow(c, arc)
                    taken = came_back = True
                if taken:
                    break
                at.emit(Kind.REFUSED, arc.text)

    def _tries(self, at: Config, arc: Arc) -> Iterator[Config]:
        """The ways that an arc fits the input and passes its test."""
        self._return_to(at, arc)
        at.emit(Kind.TRY, arc.text)
        candidates = self._candidates(at, arc)
        if not candidates and arc.kind in ("CAT", "WRD"):
            for label in arc.labels:
                at.emit(Kind.NO_CLASS if arc.kind == "CAT" else Kind.NO_WORD, label)
        for c in candidates:
            self._return_to(at, arc)
            if not self._passes(c, arc):
                continue
            if arc.kind == "POP" and c.obstacle_to_pop():
                c.explain_obstacle(arc.text)
                continue
            if arc.kind == "VIR":
                c.emit(Kind.UNHOLD, arc.labels[0], c.star)
            yield c

    def _return_to(self, at: Config, arc: Arc) -> None:
        run = at.run
        run.place = arc.place
        run.rewind(at.net_size)
        if run.recorder:
            run.recorder.tip = at.tip

    def _candidates(self, at: Config, arc: Arc) -> Iterable[Config]:
        match arc.kind:
            case "CAT":
                return at.cat(*map(fold, arc.labels))
            case "WRD":
                return at.wrd(*map(fold, arc.labels))
            case "VIR":
                return at.vir(fold(arc.labels[0]))
            case "JUMP" | "PUSH" | "POP":
                return [at.fork()]
        return at.scan()

    def _passes(self, c: Config, arc: Arc) -> bool:
        seen: Seen | None = {} if c.run.recorder else None
        if self.evaluate(c, arc.test, seen):
            return True
        if seen is not None:
            rank = {"CAT": 2, "WRD": 2, "POP": 1, "TST": 1}.get(arc.kind, 0)
            # A jump looks at no word, so its test is about what has just been read.
            word = max(0, c.read - 1) if arc.kind == "JUMP" else c.read
            part, _ = culprit(arc.test, seen)
            c.emit(Kind.BLOCKED, written(part), why_false(arc.test, seen, word, rank))
        return False

    def _follow(self, c: Config, arc: Arc) -> Config:
        if arc.kind not in CALLS:
            return self._finish(c, arc)
        self.evaluate_in_turn(c, arc.before)
        state = self.states[fold(arc.labels[0])]
        if arc.kind == "PUSH":
            return c.push(state, lambda back: self._finish(back, arc))
        scanned = self.evaluate(c, arc.form)
        return c.call(arc.kind, state, scanned, arc.register, lambda back: self._finish(back, arc))

    def _finish(self, c: Config, arc: Arc) -> Config:
        c.run.place = arc.place
        self.evaluate_in_turn(c, arc.actions)
        if arc.kind == "POP":
            return c.pop(self.evaluate(c, arc.form))
        state = self.states[fold(arc.target)]
        return c.to(state, self.evaluate(c, arc.next_input)) if arc.reads else c.jump(state)
