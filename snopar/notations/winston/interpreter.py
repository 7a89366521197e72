"""Running rules as they were read, telling the recorder about each."""

from collections.abc import Mapping

from snopar.engines.lisp.evaluator import Evaluator, Seen, culprit, why_false
from snopar.engines.lisp.values import NIL, Value, head_of, written
from snopar.notations.winston.functions import SETQ, attribute_for, functions_beside
from snopar.notations.winston.machine import LOSE, SUPPLIED, WIN, Machine, Network, State
from snopar.notations.winston.outline import words_tested
from snopar.notations.winston.rules import PARSE_WORD, NetworkDefinition, Rule, StateDefinition
from snopar.parsing.events import Kind
from snopar.text.structures import show
from snopar.text.words import fold


class Interpreter(Evaluator[Machine]):
    def __init__(self, definitions: Mapping[str, NetworkDefinition]) -> None:
        self.networks = {fold(PARSE_WORD): SUPPLIED}
        self.networks |= {key: self._network(each) for key, each in definitions.items()}
        self.functions = functions_beside(definitions)

    def _network(self, definition: NetworkDefinition) -> Network:
        states = {"win": WIN, "lose": LOSE}
        for each in definition.states:
            states[fold(each.name)] = self._state(each, states)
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
        if not m.recorder:
            return bool(self.evaluate(m, rule.test))
        m.emit(Kind.TRY, rule.text)
        seen: Seen = {}
        before, _ = m.progress()
        if self.evaluate(m, rule.test, seen):
            m.emit(Kind.TAKEN, rule.text)
            return True
        part, passed = culprit(rule.test, seen)
        position, _ = m.progress()
        if words := words_tested(part):
            for word in words:
                m.emit(Kind.NO_WORD, word)
        elif fold(head_of(part)) not in self.networks:
            if "REMAINING-WORDS" in show(part).upper() and m.remaining_words:
                m.emit(Kind.LEFT_OVER)
            else:
                has_read = position > before
                blocked = why_false(
                    part, seen, position - has_read, 2 if has_read else min(passed, 1)
                )
                m.emit(Kind.BLOCKED, written(part), blocked)
        m.emit(Kind.REFUSED, rule.text)
        return False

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
