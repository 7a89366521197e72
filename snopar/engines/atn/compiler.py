"""Compiling an ATN: each state becomes a generator of the ways out of it.

`at` is the attempt that has reached the state, and `c` a copy of it that is taking one arc.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from typing import cast

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.evaluation import may_abort, sets_lex, symbol_kind
from snopar.engines.atn.form_code import WoodsFormCode
from snopar.engines.atn.names import NAMES
from snopar.engines.lisp.form_code import is_true
from snopar.engines.lisp.values import Value, head_of, is_constant, key, unquoted
from snopar.engines.python_writer import PythonWriter
from snopar.text.source import Source
from snopar.text.words import fold

_ONLY_LOOK = ("AND", "OR", "NOT", "NULL", "EQ", "EQUAL", "MEMBER", "GETR", "NULLR")


class Compiler:
    def __init__(self, states: Mapping[str, StateDefinition], sources: Sequence[Source]) -> None:
        self.states, self.out = states, PythonWriter("woods", sources)
        self.sets_lex = sets_lex(states.values())
        self.code = WoodsFormCode(self.out, self.sets_lex)
        self.code_before_copying = WoodsFormCode(self.out, self.sets_lex)
        self.code_before_copying.context = "at"

    def _body(self, state: StateDefinition) -> None:
        for arc in state.arcs:
            self._group(arc)
        if not state.plain_arcs():
            self.out.line("yield from ()")

    def _mark(self, arc: Arc, attempt: str) -> None:
        """Write whatever lets a fault name the arc that is being taken."""

    def _state(self, name: str) -> str:
        return self.out.identifier("state_", self.states[fold(name)].name, fold(name))

    def _group(self, group: Arc) -> None:
        if group.kind != "GROUP":
            self._arc(group)
            return
        self.out.line("taken = False")
        for arc in group.members:
            with self.out.block("if not taken"):
                self._arc(arc, in_group=True)

    def _arc(self, arc: Arc, in_group: bool = False) -> None:
        out, test = self.out, arc.test
        out.comment(arc.place, arc.text)
        self._mark(arc, "at")
        with ExitStack() as nesting:
            if arc.kind in ("JUMP", "PUSH", "POP"):
                if not is_true(test) and _reads_only_registers(test):
                    condition, test = self.code_before_copying.test(test, True), "T"
                    nesting.enter_context(out.block(f"if {condition}"))
                out.line("c = at.fork()")
            else:
                nesting.enter_context(out.block(f"for c in at.{self._beginning(arc)}"))
            if may_abort(*arc.forms):
                nesting.enter_context(self._unless_aborted("pass"))
            conditions = [] if is_true(test) else [self.code.test(test, arc.kind != "POP")]
            conditions += ["not c.obstacle_to_pop()"] if arc.kind == "POP" else []
            if conditions:
                nesting.enter_context(out.block("if " + " and ".join(conditions)))
            out.line(f"yield {self._call(arc) if arc.kind in CALLS else self._finish(arc)}")
            if in_group:
                out.line("taken = True")

    @contextmanager
    def _unless_aborted(self, otherwise: str) -> Iterator[None]:
        with self.out.block("try"):
            yield
        with self.out.block(f"except {self.out.use('Aborted')}"):
            self.out.line(otherwise)

    def _call(self, arc: Arc) -> str:
        with self.out.block("def on_return(c)"), ExitStack() as nesting:
            self._mark(arc, "c")
            if may_abort(*arc.forms):
                nesting.enter_context(self._unless_aborted("return c.dead_end()"))
            if not is_true(arc.test_on_return):
                with self.out.block(f"if not ({self.code.test(arc.test_on_return, True)})"):
                    self.out.line("return c.dead_end()")
            self.out.line(f"return {self._finish(arc)}")
        self.code.actions(arc.before)
        state = self._state(arc.labels[0])
        if arc.kind == "PUSH":
            return f"c.push({state}, on_return)"
        scanned = self.code.value(arc.form)
        return f"c.call({arc.kind!r}, {state}, {scanned}, {arc.register!r}, on_return)"

    def _finish(self, arc: Arc) -> str:
        """Write the arc's actions, and return the expression that ends it."""
        self.code.actions(arc.actions)
        if arc.kind == "POP":
            return f"c.pop({self.code.value(arc.form)})"
        then = f", {self.code.value(arc.next_input)}" if arc.next_input else ""
        return f"c.{'to' if arc.reads else 'jump'}({self._state(arc.target)}{then})"

    def _beginning(self, arc: Arc) -> str:
        if arc.kind not in ("CAT", "WRD", "VIR"):
            return "scan()"
        if arc.as_typed:
            classes, words, longest = arc.classes_and_words
            name = self.out.constant("words", repr(words))
            return f"class_or_word({classes!r}, {name}, {longest})"
        labels = map(str if arc.kind == "WRD" else fold, arc.labels)
        return f"{arc.kind.lower()}({', '.join(map(repr, labels))})"


class ModuleCompiler(Compiler):
    """A whole grammar, as a module that runs without it."""

    def module(self, settings: Mapping[str, object]) -> str:
        for state in self.states.values():
            with self.out.state(self._state(state.name), "at", state.name, state.place, state.size):
                self._body(state)
        return self.out.module({**settings, "sets_lex": self.sets_lex})


class StateCompiler(Compiler):
    """One state at a time, for a grammar that is running."""

    def __init__(self, states: Mapping[str, StateDefinition], linked: Mapping[str, State]) -> None:
        super().__init__(states, ())
        self._names = NAMES | {self._state(key): state for key, state in linked.items()}

    def function(self, key: str) -> Callable[[Config], Iterator[Config]] | None:
        """None if its forms nest more deeply than Python allows."""
        try:
            with self.out.block("def arcs(at)"):
                self._body(self.states[key])
            exec(self.out.take(), self._names)
        except (SyntaxError, RecursionError, MemoryError):
            self.out.take()
            return None
        return cast(Callable[[Config], Iterator[Config]], self._names["arcs"])

    def _mark(self, arc: Arc, attempt: str) -> None:
        name = self.out.identifier("place_", str(len(self._names)), arc.place)
        self._names[name] = arc.place
        self.out.line(f"{attempt}.run.place = {name}")


def _reads_only_registers(form: Value) -> bool:
    """Whether a test can be made before the attempt is copied, which saves the copy."""
    if is_constant(form):
        return key(unquoted(form)) not in ("*", "lex")
    if isinstance(form, str):
        return not symbol_kind(form) and fold(form) != "lex"
    return head_of(form) in _ONLY_LOOK and all(map(_reads_only_registers, form[1:]))
