"""Running rules as they were read, telling the recorder about each."""

from collections.abc import Mapping

from snopar.engines.descent.calls import State
from snopar.languages.lisp.evaluator import Evaluator, Seen, why_false
from snopar.languages.lisp.values import NIL, Value, head_of, is_constant, written
from snopar.notations.winston.functions import SETQ, attribute_for, functions_beside
from snopar.notations.winston.machine import LOSE, SUPPLIED, WIN, Machine, Network
from snopar.notations.winston.outline import words_tested
from snopar.notations.winston.rules import PARSE_WORD, NetworkDefinition, Rule, StateDefinition
from snopar.parsing.events import Kind
from snopar.text.structures import show
from snopar.text.words import fold


class Interpreter(Evaluator[Machine]):
    def __init__(self, definitions: Mapping[str, NetworkDefinition]) -> None:
        self.states: dict[tuple[str, str], State] = {}  # By the folded network and state.
        self.networks = {fold(PARSE_WORD): SUPPLIED}
        self.networks |= {key: self._network(each) for key, each in definitions.items()}
        self.functions = functions_beside(definitions)

    def _network(self, definition: NetworkDefinition) -> Network:
        states = {"win": WIN, "lose": LOSE}
        for each in definition.states:
            state = states[fold(each.name)] = self._state(each, states)
            self.states[fold(definition.name), fold(each.name)] = state
        return Network(definition.name, states[fold(definition.states[0].name)])

    def _state(self, state: StateDefinition, states: Mapping[str, State]) -> State:
        return State(
            state.name, lambda m: self._leave(m, state, states), state.place, len(state.rules)
        )

    def _leave(self, m: Machine, state: StateDefinition, states: Mapping[str, State]) -> State:
        m.state, m.place = state.name, state.place
        m.emit(Kind.STATE, state.name, m.last_parsed or "")
        for rule in state.rules:
            m.place = rule.place
            if self._holds(m, rule):
                self.evaluate_in_turn(m, rule.actions)
                return states[fold(rule.target)]
        return LOSE

    def _holds(self, m: Machine, rule: Rule) -> bool:
        if not m.recorder and not m.job.waived:
            return bool(self.evaluate(m, rule.test))
        m.emit(Kind.TRY, rule.text)
        holds = self._forbids(m, rule) if rule.target.upper() == "LOSE" else self._allows(m, rule)
        m.emit(Kind.TAKEN if holds else Kind.REFUSED, rule.text)
        return holds

    def _forbids(self, m: Machine, rule: Rule) -> bool:
        """A rule that leads to LOSE stands in the way when its test is true."""
        seen: Seen = {}
        if not self.evaluate(m, rule.test, seen):
            return False
        if is_constant(rule.test):
            return True
        if (rule.place, rule.text) in m.job.waived:
            return False
        values = why_false(_conjuncts(rule.test)[-1], seen, max(0, m.progress()[0] - 1))
        m.emit(Kind.BLOCKED, rule.text, values)
        return True

    def _allows(self, m: Machine, rule: Rule) -> bool:
        seen: Seen = {}
        before, _ = m.progress()
        for passed, part in enumerate(_conjuncts(rule.test)):
            if self.evaluate(m, part, seen):
                continue
            if words := words_tested(part):
                for word in words:
                    m.emit(Kind.NO_WORD, word)
            elif self._only_calls(part):
                pass  # Each has told of its own miss.
            elif "REMAINING-WORDS" in show(part).upper() and m.remaining_words:
                m.emit(Kind.LEFT_OVER)
            elif (rule.place, written(part)) in m.job.waived:
                continue
            else:
                position, _ = m.progress()
                has_read = position > before
                rank = 2 if has_read else min(passed, 1)
                m.emit(
                    Kind.BLOCKED, written(part), why_false(part, seen, position - has_read, rank)
                )
            return False
        return True

    def _only_calls(self, test: Value) -> bool:
        if head_of(test) == "OR":
            return all(map(self._only_calls, test[1:]))
        return fold(head_of(test)) in self.networks

    def symbol(self, c: Machine, name: str) -> Value:
        attribute = attribute_for(name)
        value: Value = getattr(c, attribute) if attribute else c.variables.get(fold(name), NIL)
        return value

    def other_form(self, c: Machine, form: tuple[Value, ...], seen: Seen | None) -> Value:
        network = self.networks.get(fold(head_of(form)))
        if network is SUPPLIED:
            return c.parse_word(self.evaluate(c, form[1]), self.evaluate(c, form[2]))
        if network:
            return c.call(network, self.evaluate(c, form[1]), self.evaluate(c, form[2]))
        value = NIL
        for name, part in zip(form[1::2], form[2::2], strict=True):
            value = SETQ(c, show(name), self.evaluate(c, part))
        return value


def _conjuncts(test: Value) -> list[Value]:
    if head_of(test) != "AND" or len(test) == 1:
        return [test]
    return [each for part in test[1:] for each in _conjuncts(part)]
