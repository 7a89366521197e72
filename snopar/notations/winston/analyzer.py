"""The shape of states and rules: the 43 diagnoses and 8 repairs of Lazaro (1982), Appendix B.

The codes keep the report's numbers. N1 to N9 are about a network and R1 to R34 about a rule.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from snopar.notations.lisp.checker import FormChecker
from snopar.text.diagnostics import Edit
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.words import fold

ARROWS = (">>>", ">>", "-->")
# In a keyword's place, one of these is no misspelling: the writer meant something else.
_MEANINGFUL = frozenset({"UNLESS", "IFNOT", "IF-NOT", "ELSE", "OTHERWISE", "BEFORE", "UNTIL"})
RULE = "Write a rule as (IF TEST >>> STATE AFTER ACTION...)."
STATE = "Write a state as (NAME RULE...), for example (S1 (IF T >>> WIN))."


class RuleParts(NamedTuple):
    test: Node
    target: Atom
    actions: Sequence[Node]


class _Slot(NamedTuple):
    """A place in a rule where one word belongs, and the codes for each wrong thing there."""

    what: str
    empty: str
    nested_empty: str
    several: str


_IF = _Slot("IF", "R26", "R27", "R28")
_ARROW = _Slot(">>>", "R29", "R30", "R31")
_AFTER = _Slot("AFTER", "R32", "R33", "R34")
_NAME = _Slot("the state's name", "N5", "N6", "N9")
_TARGET = _Slot("the next state", "R12", "R13", "R16")


def _atoms(node: Node) -> list[Atom]:
    """The atoms of a form, at any depth."""
    found, pending = [], [node]
    while pending:
        node = pending.pop()
        if isinstance(node, Group):
            pending += reversed(node.items)
        elif not _is_empty(node):
            found.append(node)
    return found


def _is_empty(node: Node) -> bool:
    return (
        not node.items
        if isinstance(node, Group)
        else node.text.upper() == "NIL" and not node.literal
    )


def _is_arrow(node: Node) -> bool:
    return isinstance(node, Atom) and node.text in ARROWS


class Analyzer(FormChecker):
    def _lone_word(self, node: Node, slot: _Slot, advice: str) -> Atom | None:
        """The one word in a slot, however many brackets are round it."""
        atoms = _atoms(node)
        if _is_empty(node):
            self.report(node, slot.empty, f"An empty list stands in place of {slot.what}.", advice)
        elif not atoms:
            self.report(
                node,
                slot.nested_empty,
                f"Only empty brackets stand in place of {slot.what}.",
                advice,
            )
        elif len(atoms) > 1:
            self.report(node, slot.several, f"A list stands in place of {slot.what}.", advice)
        return atoms[0] if len(atoms) == 1 else None

    def _keyword(self, node: Node, code: str, message: str, advice: str, keyword: str) -> None:
        """Report a wrong word in a keyword's place, with a repair if it is surely a slip."""
        word = _atoms(node)[0].text.upper()
        is_sure = word in (keyword, "WHEN") or not (
            word in _MEANINGFUL or word in self.functions or word in ("AND", "OR", "IF")
        )
        self.report(node, code, message, advice, keyword if is_sure else None, choices=[keyword])

    def _insert(self, before: Node, code: str, word: str) -> None:
        self.report(before, code, f"{word} is missing before this.", f"Write {word} here.")
        self.problems[-1] = self.problems[-1]._replace(
            repair=(Edit(before.start, before.start, f"{word} "),)
        )

    def _at_end(self, form: Group, code: str, message: str, advice: str) -> None:
        self.report(Atom(")", form.end - 1, form.end), code, message, advice)

    def state_name(self, state: Node) -> Atom | None:
        if _is_empty(state):
            self.report(state, "N2", "This state is an empty list.", STATE)
        elif isinstance(state, Atom):
            self.report(
                state, "N4", f"{state.text} stands where a state belongs, with no brackets.", STATE
            )
        elif len(state.items) == 1:
            self.report(state, "N3", "This state needs a name and at least one rule.", STATE)
            return state.items[0] if isinstance(state.items[0], Atom) else None
        elif isinstance(first := state.items[0], Group) and len(first.items) > 1:
            self.report(first, "N8", "A list stands in place of the state's name.", STATE)
        elif name := self._lone_word(first, _NAME, STATE):
            if name is not first:
                self.report(
                    first, "N7", "A state's name has no brackets.", f"Write {name.text}.", name.text
                )
            return name
        return None

    def rule_parts(self, rule: Node, states: Collection[str]) -> RuleParts | None:
        """Check a rule from left to right, going on past anything that can be repaired."""
        if _is_empty(rule):
            self.report(rule, "R1", "This rule is an empty list.", RULE)
            return None
        if isinstance(rule, Atom):
            self.report(
                rule, "R25", f"{rule.text} stands where a rule belongs, with no brackets.", RULE
            )
            return None
        rest = list(rule.items)
        test = self._test(rule, rest) if self._keyword_if(rest) else None
        target = (
            self._target(rule, rest, states) if test and self._arrow(rule, rest, states) else None
        )
        actions = self._actions(rule, rest, states) if target else None
        return RuleParts(test, target, actions) if test and target and actions is not None else None

    def _keyword_if(self, rest: list[Node]) -> bool:
        first, lacks_if = rest[0], len(rest) > 1 and _is_arrow(rest[1])
        word = self._lone_word(
            first, _IF, "Start the rule with IF, before its test." if lacks_if else RULE
        )
        if word is None:
            return False
        if word.text.upper() == "T":
            self._insert(first, "R3", "IF")
            return True
        if word is not first or word.text.upper() != "IF":
            message = "A rule starts with the word IF."
            if lacks_if:
                self.report(first, "R2", message, RULE)
                return False
            self._keyword(first, "R2", message, "Write IF.", "IF")
        del rest[0]
        return True

    def _test(self, rule: Group, rest: list[Node]) -> Node | None:
        advice = "A test is T or a call in brackets, such as (PARSE-WORD THIS-NODE 'NOUN)."
        if not rest:
            self._at_end(rule, "R4", "This rule has no test.", RULE)
            return None
        test = rest.pop(0)
        atoms = _atoms(test)
        is_t = [atom.text.upper() for atom in atoms] == ["T"]
        if _is_empty(test):
            self.report(test, "R5", "The test is an empty list, so it is never true.", advice)
        elif not atoms:
            self.report(test, "R6", "The test is only empty brackets.", advice)
        elif isinstance(test, Atom) and not is_t:
            message = (
                "The test is missing before this."
                if _is_arrow(test)
                else f"{test.text} is not a test."
            )
            self.report(test, "R7", message, advice)
        else:
            if is_t and isinstance(test, Group):
                self.report(test, "R20", "The test T has no brackets.", "Write T.", "T")
            return atoms[0] if is_t else test
        return None

    def _arrow(self, rule: Group, rest: list[Node], states: Collection[str]) -> bool:
        if not rest:
            self._at_end(
                rule, "R8", "This rule ends after its test.", "Add >>> and the next state."
            )
            return False
        arrow = rest[0]
        word = self._lone_word(
            arrow, _ARROW, "Put >>> after the test. To have two tests, use (AND ...)."
        )
        if word and fold(word.text) in map(fold, states):
            self._insert(arrow, "R10", ">>>")
        elif word:
            del rest[0]
            if not _is_arrow(arrow):
                # With nothing after it, the word may as well be a misspelt state.
                sure = bool(rest) and [atom.text.upper() for atom in _atoms(rest[0])] != ["AFTER"]
                problem = arrow, "R9", ">>> belongs here.", "Write >>> and the next state."
                if sure:
                    self._keyword(*problem, ">>>")
                else:
                    self.report(*problem)
                return sure
        return word is not None

    def _target(self, rule: Group, rest: list[Node], states: Collection[str]) -> Atom | None:
        advice = f"Name one of {', '.join(list(states)[-12:])}."
        if not rest:
            self._at_end(rule, "R11", "The next state is missing after the arrow.", advice)
            return None
        target = rest.pop(0)
        if isinstance(target, Group) and len(target.items) > 1:
            self.report(target, "R17", "A rule leads to one state, not to a list.", advice)
            return None
        name = self._lone_word(target, _TARGET, advice)
        if name is None or (name is target and fold(name.text) in map(fold, states)):
            return name
        if name is target:
            message = f"This network has no state {name.text}."
            self.report_unknown_state(name, "R18", message, states, advice)
            return None if name.text.upper() == "AFTER" else name
        if fold(name.text) in map(fold, states):
            self.report(
                target, "R14", "The next state has no brackets.", f"Write {name.text}.", name.text
            )
        else:
            self.report(
                target, "R15", f"{name.text} is in brackets, and is not a state here.", advice
            )
        return name

    def _actions(self, rule: Group, rest: list[Node], states: Collection[str]) -> list[Node] | None:
        advice = "An action is a call in brackets, such as (SETR 'NOUN LAST-PARSED)."
        if not rest:
            return []
        after, *actions = rest
        word = self._lone_word(after, _AFTER, "Put AFTER between the next state and the actions.")
        if word is None:
            return None
        if word is not after or word.text.upper() != "AFTER":
            problem = after, "R19", "AFTER belongs here.", "Write AFTER and the actions."
            if actions and fold(word.text) not in map(fold, states):
                self._keyword(*problem, "AFTER")
            else:
                self.report(*problem)
        if not actions:
            self._at_end(rule, "R21", "No action follows AFTER.", "Add one, or remove AFTER.")
        sound = []
        for action in actions:
            if _is_empty(action):
                self.report(action, "R22", "This action is an empty list.", advice)
            elif isinstance(action, Atom):
                self.report(action, "R24", f"{action.text} is not an action.", advice)
            elif not _atoms(action):
                self.report(action, "R23", "This action is only empty brackets.", advice)
            else:
                sound.append(action)
        return list(sound)
