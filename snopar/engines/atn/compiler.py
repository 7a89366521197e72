"""Compiling an ATN: each state becomes a generator of the ways out of it.

`at` is the attempt that has reached the state, and `c` a copy of it that is taking one arc.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from itertools import takewhile
from typing import cast

from snopar.engines.atn.arcs import CALLS, Arc, StateDefinition
from snopar.engines.atn.configuration import Config, State
from snopar.engines.atn.effects import Effects, plain
from snopar.engines.atn.evaluation import may_abort, sets_lex, symbol_kind
from snopar.engines.atn.form_code import WoodsFormCode
from snopar.engines.atn.names import NAMES
from snopar.engines.atn.sentence_tests import SENTENCE_TESTS
from snopar.languages.lisp.form_code import is_true
from snopar.languages.lisp.functions import COMMON
from snopar.languages.lisp.values import T, Value, head_of, is_constant, key, unquoted
from snopar.languages.python_writer import PythonWriter
from snopar.text.source import Source
from snopar.text.words import fold

_ONLY_LOOK = {"AND", "OR", "IF", "GETF", "GETP", "OVERLAP", "DISJOINT", "ENDOFSENTENCE", "HELD"}
_ONLY_LOOK |= {*COMMON, *SENTENCE_TESTS} - {"LET"}


class Compiler:
    def __init__(self, states: Mapping[str, StateDefinition], sources: Sequence[Source]) -> None:
        self.states, self.out = states, PythonWriter("woods", sources)
        self.sets_lex = sets_lex(states.values())
        self.code = WoodsFormCode(self.out, self.sets_lex)
        self._has_readings = False

    def _body(self, state: StateDefinition) -> None:
        self._has_readings = False
        if not state.plain_arcs():
            self.out.line("yield from ()")
        elif any(map(_may_use_top, state.plain_arcs())):
            self.out.line(f"top = at.input.top if at.input else {self.out.use('NIL')}")
        for arc in state.arcs:
            self._group(arc)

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
        out = self.out
        out.comment(arc.place, arc.text)
        with ExitStack() as nesting:
            test = self._begin(arc, nesting, in_group)
            if may_abort(*arc.forms):
                nesting.enter_context(self._unless_aborted("pass"))
            conditions = [] if is_true(test) else [self.code.test(test, arc.kind != "POP")]
            if arc.kind == "POP" and not _only_looks(arc.test):
                conditions.append("not c.obstacle_to_pop()")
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

    def _begin(self, arc: Arc, nesting: ExitStack, in_group: bool) -> Value:
        """Write the code that makes `c`, and return what is left of the test to be made on it."""

        def within(opening: str) -> None:
            nesting.enter_context(self.out.block(opening))

        sets_star = arc.kind == "CAT" and _sets_star(arc)
        self.code.has_word = arc.kind == "CAT" and not (arc.as_typed or sets_star)
        if arc.kind in ("WRD", "VIR") or arc.as_typed:
            if arc.kind == "VIR":
                within("if at.hold")
            elif not arc.as_typed:
                firsts = [repr(fold(each)) for label in arc.labels for each in label.split(" ")[:1]]
                firsts += [repr(fold(label)) for label in arc.labels if " " in label]
                within(f"if {self.out.use('key')}(top) in {{{', '.join(firsts)}}}")
            if arc.as_typed:
                self._mark(arc, "at")  # It looks the word up.
            within(f"for c in at.{self._tries(arc)}")
            self._mark(arc, "at")
            return arc.test
        if arc.kind == "CAT":
            within(f"for word in {self._words(arc, in_group)}")
        elif arc.kind not in ("JUMP", "PUSH", "POP"):
            within("if at.input")
        self._mark(arc, "at")
        # Most tries fail, and it saves a copy of the attempt to find that out first.
        early, late = (T, arc.test) if sets_star else _split_test(arc.test)
        if not is_true(early):
            with self.code.before_copying("word" if arc.kind == "CAT" else "top"):
                within(f"if {self.code.test(early, True)}")
        if arc.kind == "POP" and _only_looks(arc.test):
            within("if (at.level.waiting and not at.hold) or not at.obstacle_to_pop()")
        self.out.line("c = at.fork(word)" if arc.kind == "CAT" else "c = at.fork()")
        return late

    def _words(self, arc: Arc, in_group: bool) -> str:
        # An unknown word is asked about at the first arc that needs its classes, and no sooner.
        if not self._has_readings:
            self.out.line("readings = (at.input and at.input.readings) or at.readings()")
            self._has_readings = not in_group
        keys = tuple(map(fold, arc.labels))
        return f"readings.among({keys!r})" if keys[1:] else f"readings.get({keys[0]!r}, ())"

    def _tries(self, arc: Arc) -> str:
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


def _sets_star(arc: Arc) -> bool:
    return any(each.kind == "eval" or each[:2] == ("set", "*") for each in Effects(arc))


def _may_use_top(arc: Arc) -> bool:
    return arc.kind == "WRD" or (arc.kind not in ("CAT", "VIR") and not is_true(arc.test))


def _split_test(test: Value) -> tuple[Value, Value]:
    """The conjuncts at its start that only look, and the rest."""
    parts = test[1:] if head_of(test) == "AND" else (test,)
    early = tuple(takewhile(_only_looks, parts))
    first, rest = (
        ("AND", *each) if each[1:] else each[0] if each else T
        for each in (early, tuple(parts[len(early) :]))
    )
    return first, rest


def _only_looks(form: Value) -> bool:
    """Whether a form changes nothing, and needs nothing of the arc but its `*`."""
    form = plain(form)
    if is_constant(form):
        return True
    if isinstance(form, str):
        return symbol_kind(form) in ("", "star") and fold(form) != "lex"
    head, parts = head_of(form), form[1:]
    if head in ("GETR", "NULLR"):
        return key(unquoted(parts[0])) != "lex"
    if head == "COND":
        return all(_only_looks(part) for clause in parts for part in clause)
    return head in _ONLY_LOOK and all(map(_only_looks, parts))
