"""The traced form of a state: trying its rules one conjunct at a time, and recording each miss."""

from copy import copy

from snopar.engines.descent.calls import Body, State
from snopar.languages.lisp.closures import Closure, closure_of
from snopar.languages.lisp.explanation import Seen, why_false
from snopar.languages.lisp.values import Value, head_of, is_constant, written
from snopar.languages.winston.rules import PARSE_WORD, NetworkDefinition, Rule, StateDefinition
from snopar.notations.winston.compiler import Linker
from snopar.notations.winston.machine import LOSE, WIN, Machine
from snopar.notations.winston.outline import Outliner, Way, words_tested
from snopar.parsing.events import StateEntered, TestFailed, WordMissing, WordsLeftOver
from snopar.text.structures import show
from snopar.text.words import fold


def traced(linker: Linker, network: NetworkDefinition, state: StateDefinition) -> Body:
    return _TracedState(linker, network, state).run


class _TracedState:
    def __init__(self, linker: Linker, network: NetworkDefinition, state: StateDefinition) -> None:
        self.linker, self.network, self.state = linker, network, state
        self._ways = list(Outliner(linker.definitions).ways(state))
        if network.name.upper() == PARSE_WORD:  # To the outline it is an arc, and no network.
            self._ways = [[Way([], ())] for _ in state.rules]
        self._closures: dict[int, Closure] = {}  # By the identity of a form or rule.

    def run(self, m: Machine) -> State:
        m.state, m.place = self.state.name, self.state.place
        m.emit(StateEntered, self.state.name, m.last_parsed or "")
        for rule, ways in zip(self.state.rules, self._ways, strict=True):
            m.place = rule.place
            if self._holds(m, rule, ways):
                return self._take(m, rule)
        return LOSE

    def _take(self, m: Machine, rule: Rule) -> State:
        if id(rule) not in self._closures:
            self._closures[id(rule)] = closure_of(self.linker.lowering.in_turn(rule.actions))
        self._closures[id(rule)](m, {})
        end = {"WIN": WIN, "LOSE": LOSE}.get(rule.target.upper())
        return end or self.linker.states[self.network.name, fold(rule.target)]

    def _value(self, m: Machine, form: Value, seen: Seen) -> Value:
        if id(form) not in self._closures:
            lowering = copy(self.linker.lowering)
            lowering.tracking = True
            self._closures[id(form)] = closure_of(lowering.term(form))
        return self._closures[id(form)](m, seen)

    def _holds(self, m: Machine, rule: Rule, ways: list[Way]) -> bool:
        frame, m.ways[m.frame] = m.frame, ways
        m.try_line(rule.text, ways[0].arcs)
        holds = self._forbids(m, rule) if rule.target.upper() == "LOSE" else self._allows(m, rule)
        if holds:
            m.choose_way(frame)
        m.end_line(rule.text, holds, frame.way if holds else frame.way[:-1][: frame.done])
        return holds

    def _forbids(self, m: Machine, rule: Rule) -> bool:
        """A rule that leads to LOSE stands in the way when its test is true."""
        seen: Seen = {}
        if not self._value(m, rule.test, seen):
            return False
        if is_constant(rule.test):
            return True
        if (rule.place, rule.text) in m.job.waived:
            return False
        values = why_false(_conjuncts(rule.test)[-1], seen, max(0, m.progress()[0] - 1))
        m.emit(TestFailed, rule.text, values)
        return True

    def _allows(self, m: Machine, rule: Rule) -> bool:
        seen: Seen = {}
        before, _ = m.progress()
        for passed, part in enumerate(_conjuncts(rule.test)):
            if self._value(m, part, seen):
                continue
            if words := words_tested(part):
                for word in words:
                    m.emit(WordMissing, word, None)
            elif self._only_calls(part):
                pass  # Each has told of its own miss.
            elif "REMAINING-WORDS" in show(part).upper() and m.remaining_words:
                m.emit(WordsLeftOver, "", None)
            elif (rule.place, written(part)) in m.job.waived:
                continue
            else:
                position, _ = m.progress()
                has_read = position > before
                rank = 2 if has_read else min(passed, 1)
                m.emit(TestFailed, written(part), why_false(part, seen, position - has_read, rank))
            return False
        return True

    def _only_calls(self, test: Value) -> bool:
        if head_of(test) == "OR":
            return all(map(self._only_calls, test[1:]))
        return head_of(test) == PARSE_WORD or fold(head_of(test)) in self.linker.definitions


def _conjuncts(test: Value) -> list[Value]:
    if head_of(test) != "AND" or len(test) == 1:
        return [test]
    return [each for part in test[1:] for each in _conjuncts(part)]
