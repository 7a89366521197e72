"""The traced form of an ATN's states, which reports each step and can waive a condition.

All arcs of one kind share their code, and a test or action becomes a closure when it is first
reached. So this form is the cheaper for a state that is seldom entered, even with no listener.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import cache, cached_property

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition, lists_in
from snopar.engines.atn.compiler import ArcCompiler
from snopar.engines.atn.configuration import Aborted, Config, HeldItem, State
from snopar.engines.atn.lowering import NAMES, AtnLowering
from snopar.languages.lisp.closures import Closure, closure_of
from snopar.languages.lisp.explanation import Seen, why_false
from snopar.languages.lisp.terms import Term, applications
from snopar.languages.lisp.values import NIL, T, Value, head_of, written
from snopar.languages.python_writer import MemoryWriter
from snopar.parsing import events
from snopar.parsing.events import Blocked, Condition, TestFailed
from snopar.parsing.outline import ArcId
from snopar.text.diagnostics import NOWHERE, Place
from snopar.text.words import fold

_ABORTING = ("abort", "anything")
_RANKS = {"CAT": 2, "WRD": 2, "POP": 1, "TST": 1}  # How near a failed test is to a parse.


class _Part:
    """An action, or a conjunct of a test that has `passed` others before it."""

    def __init__(self, form: Value, sets_lex: bool, passed: int = 0) -> None:
        self.form, self._sets_lex, self.passed = form, sets_lex, passed
        self._term: Term | None = None
        self.plain: Closure = self._make_and_run

    def _lowered(self) -> Term:
        self._term = self._term or AtnLowering(self._sets_lex).term(self.form)
        return self._term

    def _make_and_run(self, c: Config, seen: Seen) -> Value:
        self.plain = closure_of(self._lowered())
        return self.plain(c, seen)

    @cached_property
    def tracking(self) -> Closure:
        return closure_of(AtnLowering(self._sets_lex, tracking=True).term(self.form))

    @cached_property
    def text(self) -> str:
        return written(self.form)

    @cached_property
    def changes(self) -> set[str]:
        return {each.function.changes for each in applications(self._lowered())} - {""}


class TracedArc:
    """The steps of one arc that its generated code calls. `at` is the state's configuration."""

    def __init__(self, arc: Arc, first: ArcId, states: Mapping[str, State], sets_lex: bool) -> None:
        self.arc, self._sets_lex = arc, sets_lex
        self.ids = [ArcId(first.state, first.number + n) for n in range(len(arc.outline_labels))]
        self._tests = [self._conjuncts(test, 0) for test in (arc.test, arc.test_on_return)]
        self.labels, self.keys, self.register = arc.labels, arc.keys, arc.register
        self.callee, self.target = states.get(fold(arc.callee)), states.get(fold(arc.target))
        self.classes_and_words = arc.as_typed and arc.classes_and_words
        self.before, self.actions = self._parts(arc.before), self._parts(arc.actions)
        self.form = self._parts([arc.form] * (arc.kind in ("POP", "CALL", "RCALL")))
        self.next_input = self._parts([arc.next_input] * bool(arc.next_input))
        self.ways = _function_for_kind(arc.kind, arc.as_typed, arc.reads, bool(arc.next_input))

    def _parts(self, forms: Iterable[Value]) -> list[_Part]:
        return [_Part(form, self._sets_lex) for form in forms]

    @cached_property
    def _tests_only_look(self) -> bool:
        return not any(part.changes for test in self._tests for part in test)

    @cached_property
    def _conditions_on_return(self) -> set[Condition]:
        later = (*self._tests[1], *self.actions, *self.next_input) if self.callee else ()
        return {(self.arc.place, part.text) for part in later}

    def _conjuncts(self, test: Value, passed: int) -> list[_Part]:
        if head_of(test) != "AND":
            return [] if test == T else [_Part(test, self._sets_lex, passed)]
        return [each for n, p in enumerate(test[1:]) for each in self._conjuncts(p, passed + n)]

    def return_to(self, at: Config) -> None:
        run = at.run
        run.place, run.arc = self.arc.place, self.ids[0]
        if run.net_size != at.net_size:
            run.rewind(at.net_size)
        if run.recorder:
            run.recorder.tip = at.tip

    def fitting(self, at: Config, tries: Iterable[Config]) -> Iterable[Config]:
        """Reports the arc's labels as missing if there are no `tries`."""
        if not tries and at.run.misses and self.arc.kind in ("CAT", "WRD"):
            kind = events.ClassMissing if self.arc.kind == "CAT" else events.WordMissing
            for number, label in enumerate(self.arc.labels):
                at.run.arc = self.ids[number % len(self.ids)]
                if at.run.wants_miss(kind, label, at.read):
                    at.emit(kind, label, None)
        return tries

    def is_taken(self, at: Config, c: Config) -> bool:
        """Make the test of one try."""
        arc, run = self.arc, at.run
        if at.has_left or run.net_size != at.net_size or run.recorder:
            self.return_to(at)
        if run.misses and self.ids[1:]:
            label = c.sense.key if arc.kind == "CAT" and c.sense else fold(str(c.star))
            run.arc = self.ids[self.keys.index(label)]
        if self._tests[0] and not self._passes(c, arc.test, self._tests[0]):
            return False
        if arc.kind == "POP" and not self._may_pop(c):
            return False
        if run.job.waived and not run.job.waived.isdisjoint(self._conditions_on_return):
            run.waivers_used += 1
        if run.recorder:
            if arc.kind == "VIR":
                c.emit(events.Unheld, arc.labels[0], c.star)
            if at.has_left:
                at.emit(events.Backtracked, at.state.name, "")
            c.emit(events.ArcTaken, arc.text, (run.arc,) if run.arc else ())
        return True

    def passes_on_return(self, c: Config) -> bool:
        c.run.place, c.run.arc = self.arc.place, self.ids[0]
        c.state.visits += 1
        return not self._tests[1] or self._passes(c, self.arc.test_on_return, self._tests[1])

    def _may_pop(self, c: Config) -> bool:
        run, obstacle = c.run, c.obstacle_to_pop()
        if isinstance(obstacle, HeldItem) and (self.arc.place, self.arc.text) in run.job.waived:
            c.hold = tuple([held for held in c.hold if held.level is not c.level])
            run.waivers_used += 1
            obstacle = c.obstacle_to_pop()
        if not isinstance(obstacle, HeldItem):
            if obstacle and run.wants_miss(events.WordsLeftOver, "", c.read):
                c.emit(events.WordsLeftOver, "", None)
        elif run.wants_miss(TestFailed, self.arc.text, c.read):
            values = ((f"the {obstacle.category} still on hold", obstacle.value),)
            c.emit(TestFailed, self.arc.text, Blocked(c.read, values, rank=5))
        return not obstacle

    def _passes(self, c: Config, test: Value, conjuncts: list[_Part]) -> bool:
        run, arc = c.run, self.arc
        seen: Seen = {}
        # A test with no side effect is tracked only once it has proved false.
        is_tracked = run.misses and not self._tests_only_look
        try:
            for part in conjuncts:
                if run.job.waived and (arc.place, part.text) in run.job.waived:
                    _waive(c, part)
                elif not (part.tracking if is_tracked else part.plain)(c, seen):
                    break
            else:
                return True
        except Aborted:
            self._explain_abort(c, test, seen)
            return False
        if run.misses and run.wants_miss(TestFailed, part.text, c.read):
            if not is_tracked:
                steps = run.steps
                part.tracking(c, seen)
                run.steps = steps
            rank = _RANKS.get(arc.kind, test is not arc.test)
            why = why_false(
                part.form, seen, self._word_tested(c, test), rank and rank + part.passed
            )
            c.emit(TestFailed, part.text, why)
        return False

    def perform(self, c: Config, parts: list[_Part]) -> Value:
        """Do actions, and give the last value. One that aborts is a condition, as a test is."""
        run, value = c.run, NIL
        for part in parts:
            if not (run.misses or run.job.waived) or part.changes.isdisjoint(_ABORTING):
                value = part.plain(c, {})
            elif (self.arc.place, part.text) in run.job.waived:
                value = _waive(c, part)
            else:
                seen: Seen = {}
                try:
                    value = part.tracking(c, seen)
                except Aborted:
                    self._explain_abort(c, part.form, seen)
                    raise
        return value

    def _explain_abort(self, c: Config, form: Value, seen: Seen) -> None:
        """The values are those that the last test before the ABORT compared."""
        if c.run.wants_miss(TestFailed, text := written(form), c.read):
            parts = {id(part): part for each in lists_in([form]) for part in each}
            last = next((parts[each] for each in reversed(seen) if each in parts), NIL)
            word = self._word_tested(c, form)
            # `why_false` takes an AND to be false, and this one may have been true.
            values = why_false(("OR", last), seen, word).values
            c.emit(TestFailed, text, Blocked(word, values, rank=2))

    def _word_tested(self, c: Config, form: Value) -> int:
        """The word that a condition is about. A jump or a return has only what was just read."""
        has_returned = self.arc.kind in CALLS and form is not self.arc.test
        return max(0, c.read - 1) if self.arc.kind == "JUMP" or has_returned else c.read


def _waive(c: Config, part: _Part) -> Value:
    """Evaluate a condition for its side effects, with ABORT doing nothing."""
    c.run.abort_is_waived = True
    try:
        value = part.plain(c, {})
    finally:
        c.run.abort_is_waived = False
    c.run.waivers_used += not value or bool(part.changes)
    return value


class _TracingCompiler(ArcCompiler):
    """The code for one kind of arc, which finds its fields in the `TracedArc` called `arc`."""

    def _field(self, arc: Arc, name: str) -> str:
        return f"arc.perform(c, arc.{name})" if name in ("form", "next_input") else f"arc.{name}"

    def _actions(self, arc: Arc, name: str) -> None:
        self.out.line(f"if arc.{name}: arc.perform(c, arc.{name})")

    def _begin(self, arc: Arc, nesting: ExitStack) -> None:
        nesting.enter_context(self.out.block(f"for c in arc.fitting(at, {self._tries(arc)})"))
        nesting.enter_context(self._unless_aborted("pass"))
        self.out.line("if not arc.is_taken(at, c): continue")

    def _on_return(self, arc: Arc, nesting: ExitStack) -> None:
        nesting.enter_context(self._unless_aborted("return c.dead_end()"))
        self.out.line("if not arc.passes_on_return(c): return c.dead_end()")


@cache
def _function_for_kind(
    kind: str, as_typed: bool, reads: bool, leaves_input: bool
) -> Callable[[Config, TracedArc], Iterator[Config]]:
    compiler, then = _TracingCompiler(), T if leaves_input else NIL
    compiler.out = out = MemoryWriter(NAMES)
    with out.block("def run(at, arc)"):
        compiler.write_arc(Arc(kind, NOWHERE, "", as_typed=as_typed, reads=reads, next_input=then))
    return out.function()


class TracedState:
    def __init__(self, state: StateDefinition, states: Mapping[str, State], sets_lex: bool) -> None:
        self._state, self._states, self._sets_lex = state, states, sets_lex

    @cached_property
    def _groups(self) -> list[list[TracedArc]]:
        groups, number = list[list[TracedArc]](), 0
        for group in self._state.arcs:
            groups.append([])
            for arc in group.members if group.kind == "GROUP" else (group,):
                first = ArcId(self._state.name, number)
                groups[-1].append(TracedArc(arc, first, self._states, self._sets_lex))
                number += len(arc.outline_labels)
        return groups

    @cached_property
    def _groups_at(self) -> dict[Place, list[list[TracedArc]]]:
        places = {each.arc.place for group in self._groups for each in group}
        return {p: [g for g in self._groups if p in (e.arc.place for e in g)] for p in places}

    def ways_out(self, at: Config, only: Place | None = None) -> Iterator[Config]:
        """The configurations that follow `at`: by every arc, or `only` by one and its GROUP."""
        run, at.has_left = at.run, False
        if run.recorder:
            run.place, run.arc = at.state.place, None
            at.emit(events.StateEntered, at.state.name, at.star)
            at.tip = run.recorder.tip
        for group in self._groups_at[only] if only else self._groups:
            for arc in group:
                arc.return_to(at)
                if run.recorder:
                    at.emit(events.ArcTried, arc.arc.text, None)
                c = None
                for c in arc.ways(at, arc):
                    yield c
                    at.has_left = True
                if c:
                    break
                if run.recorder:
                    run.arc = arc.ids[0]
                    at.emit(events.ArcRefused, arc.arc.text, ())
