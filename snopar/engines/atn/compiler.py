"""Compiling an ATN to Python: a state becomes a generator of the configurations that follow it.

In the generated code, `at` is the configuration that has reached the state, and `c` is a copy of
it that is taking one arc. `tracing` derives the code that reports each step.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import takewhile

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.effects import ArcTerms, only_looks
from snopar.engines.atn.functions import AtnCode
from snopar.languages.lisp.terms import And, Term, is_true
from snopar.languages.lisp.values import T
from snopar.languages.python_writer import MemoryWriter, PythonWriter
from snopar.text.words import fold


class ArcCompiler(ABC):
    """What each kind of arc does. A subclass gives the code for the arc's fields."""

    out: PythonWriter

    @abstractmethod
    def _field(self, arc: Arc, name: str) -> str:
        """The expression for a constant of an arc, a state that it names, or a form's value."""

    @abstractmethod
    def _actions(self, arc: Arc, name: str) -> None: ...

    @abstractmethod
    def _begin(self, arc: Arc, nesting: ExitStack) -> None:
        """Open the blocks within which `c` fits the input and has passed the arc's test."""

    @abstractmethod
    def _on_return(self, arc: Arc, nesting: ExitStack) -> None:
        """Write what is done when the arc's call returns, before its actions."""

    def write_arc(self, arc: Arc, in_group: bool = False) -> None:
        self.out.comment(arc.place, arc.text)
        with ExitStack() as nesting:
            self._begin(arc, nesting)
            self.out.line(f"yield {self._call(arc) if arc.kind in CALLS else self._finish(arc)}")
            if in_group:
                self.out.line("taken = True")

    def _tries(self, arc: Arc) -> str:
        """The expression for each copy of `at` in which the arc fits the input."""
        if arc.as_typed:
            return f"at.class_or_word(*{self._field(arc, 'classes_and_words')})"
        if arc.kind in ("CAT", "WRD", "VIR"):
            labels = self._field(arc, "labels" if arc.kind == "WRD" else "keys")
            return f"at.{arc.kind.lower()}(*{labels})"
        return "at.scan()" if _needs_input(arc) else "(at.fork(),)"

    def _call(self, arc: Arc) -> str:
        with self.out.block("def on_return(c)"), ExitStack() as nesting:
            self._on_return(arc, nesting)
            self.out.line(f"return {self._finish(arc)}")
        self._actions(arc, "before")
        state = self._field(arc, "callee")
        if arc.kind == "PUSH":
            return f"c.push({state}, on_return)"
        scanned, register = self._field(arc, "form"), self._field(arc, "register")
        return f"c.call({arc.kind!r}, {state}, {scanned}, {register}, on_return)"

    def _finish(self, arc: Arc) -> str:
        """Write the arc's actions, and return the expression that ends it."""
        self._actions(arc, "actions")
        if arc.kind == "POP":
            return f"c.pop({self._field(arc, 'form')})"
        then = f", {self._field(arc, 'next_input')}" if arc.next_input else ""
        return f"c.{'to' if arc.reads else 'jump'}({self._field(arc, 'target')}{then})"

    @contextmanager
    def _unless_aborted(self, otherwise: str) -> Iterator[None]:
        with self.out.block("try"):
            yield
        with self.out.block(f"except {self.out.use('Aborted')}"):
            self.out.line(otherwise)


class InliningCompiler(ArcCompiler):
    """The plain form: a whole state in one function, which reports nothing.

    `state` gives the expression for a state, from its folded name.
    """

    def __init__(
        self, out: PythonWriter, terms_of: Callable[[Arc], ArcTerms], state: Callable[[str], str]
    ) -> None:
        self.out, self.code, self._terms, self._state = out, AtnCode(out, "c"), terms_of, state

    def body(self, state: StateDefinition) -> None:
        arcs, self._has_readings = state.plain_arcs(), False
        if not arcs:
            self.out.line("yield from ()")
        elif any(arc.kind == "WRD" or (arc.kind != "CAT" and arc.test != T) for arc in arcs):
            self.out.line(f"top = at.input.top if at.input else {self.out.use('NIL')}")
        for group in state.arcs:
            if group.kind != "GROUP":
                self.write_arc(group)
                self._has_readings |= group.kind == "CAT" and not group.as_typed
                continue
            self.out.line("taken = False")
            for arc in group.members:
                with self.out.block("if not taken"):
                    self.write_arc(arc, in_group=True)

    def _mark(self, arc: Arc, configuration: str) -> None:
        """Let a fault name its arc. A compiled module has no source, and names only the state."""
        if isinstance(self.out, MemoryWriter):
            self.out.line(f"{configuration}.run.place = {self.out.bind(arc.place)}")

    def _field(self, arc: Arc, name: str) -> str:
        if name in ("form", "next_input"):
            return self.code.value(getattr(self._terms(arc), name))
        value = getattr(arc, name)
        return self._state(fold(value)) if name in ("callee", "target") else self.out.literal(value)

    def _actions(self, arc: Arc, name: str) -> None:
        self.code.actions(getattr(self._terms(arc), name))

    def _on_return(self, arc: Arc, nesting: ExitStack) -> None:
        terms = self._terms(arc)
        self._mark(arc, "c")
        if terms.may_abort:
            nesting.enter_context(self._unless_aborted("return c.dead_end()"))
        if not is_true(terms.test_on_return):
            with self.out.block(f"if not ({self.code.test(terms.test_on_return, bare=True)})"):
                self.out.line("return c.dead_end()")

    def _begin(self, arc: Arc, nesting: ExitStack) -> None:
        def within(opening: str) -> None:
            nesting.enter_context(self.out.block(opening))

        terms, code = self._terms(arc), self.code
        tests = [each for each in _conjuncts(terms.test) if not is_true(each)]
        reads_class = arc.kind == "CAT" and not arc.as_typed
        code.has_word = reads_class and not terms.sets_star
        if arc.kind in ("WRD", "VIR") or arc.as_typed:
            if arc.kind == "VIR":
                within("if at.hold")
            elif not arc.as_typed:
                starts = [fold(each) for label in arc.labels for each in (label.split()[0], label)]
                within(f"if {self.out.use('key')}(top) in {code.set_of(starts)}")
            self._mark(arc, "at")
            within(f"for c in {self._tries(arc)}")
            if arc.kind != "WRD" or arc.as_typed:
                self._mark(arc, "at")
        else:
            if reads_class:
                within(f"for word in {self._words(arc)}")
            elif _needs_input(arc):
                within("if at.input")
            self._mark(arc, "at")
            # Most tries fail, and it saves copying the configuration to find that out first.
            early = [] if reads_class and terms.sets_star else list(takewhile(only_looks, tests))
            if early:
                with code.before_copying("word" if reads_class else "top"):
                    within(f"if {code.test(And(tuple(early)), bare=True)}")
            tests = tests[len(early) :]
            if arc.kind == "POP" and not tests:
                within("if (at.level.waiting and not at.hold) or not at.obstacle_to_pop()")
            self.out.line("c = at.fork(word)" if reads_class else "c = at.fork()")
        if terms.may_abort:
            nesting.enter_context(self._unless_aborted("pass"))
        if tests:
            test = code.test(And(tuple(tests)), bare=True)
            within(f"if {test}{' and not c.obstacle_to_pop()' * (arc.kind == 'POP')}")

    def _words(self, arc: Arc) -> str:
        # An unknown word is asked about at the first arc that needs its classes, and no sooner.
        if not self._has_readings:
            self.out.line("readings = (at.input and at.input.readings) or at.readings()")
        if (keys := arc.keys)[1:]:
            return f"readings.among({self.out.literal(keys)})"
        return f"readings.get({self.out.literal(keys[0])}, ())"


def _needs_input(arc: Arc) -> bool:
    return arc.kind not in ("JUMP", "PUSH", "POP")


def _conjuncts(test: Term) -> tuple[Term, ...]:
    return test.parts if type(test) is And else (test,)
