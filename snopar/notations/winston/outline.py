"""Reading rules as arcs. A call of PARSE-WORD is an arc that reads a word of a class."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from snopar.languages.lisp.values import Value, as_list, head_of, is_constant, unquoted, written
from snopar.languages.winston.rules import PARSE_WORD, NetworkDefinition, Rule, StateDefinition
from snopar.parsing.outline import COMPUTED, FAILS, RETURNS, Arc, ArcId, ArcKind, Network, State
from snopar.text.structures import show
from snopar.text.words import fold

Step = tuple[ArcKind, str]
_MOST_WAYS = 20


class Way(NamedTuple):
    """One of the runs of arcs that a rule stands for, with what each reads or calls."""

    steps: list[Step]
    arcs: tuple[ArcId, ...]

    def next(self, done: int) -> Step:
        return self.steps[done] if done < len(self.steps) else ("jump", "")


def words_tested(form: Value) -> list[str]:
    """The words in a test such as (EQUAL CURRENT-WORD 'BY) or (MEMBER CURRENT-WORD '(A B))."""
    if head_of(form) not in ("EQ", "EQUAL", "MEMBER") or len(form) != 3:
        return []
    for one, other in ((form[1], form[2]), (form[2], form[1])):
        if isinstance(one, str) and one.upper() == "CURRENT-WORD" and is_constant(other):
            return [word for word in as_list(unquoted(other)) if isinstance(word, str)]
    return []


def forms_in(rule: Rule) -> Iterator[Value]:
    """Every list in a rule that is evaluated, or is a clause of COND."""
    pending = [*reversed(rule.actions), rule.test]
    while pending:
        form = pending.pop()
        if isinstance(form, tuple) and head_of(form) != "QUOTE":
            yield form
            pending += reversed(form)


def networks(definitions: Mapping[str, NetworkDefinition], start: str) -> tuple[Network, ...]:
    outliner = Outliner(definitions)
    kept = (
        each for key, each in definitions.items() if key != fold(PARSE_WORD) or each.name == start
    )
    return tuple(outliner.network(each) for each in kept)


class Outliner:
    def __init__(self, definitions: Mapping[str, NetworkDefinition]) -> None:
        self.definitions = definitions

    def network(self, network: NetworkDefinition) -> Network:
        targets = {fold(state.name): state.name for state in network.states}
        targets |= {"win": RETURNS, "lose": FAILS}
        states = tuple(each for state in network.states for each in self._states(state, targets))
        return Network(
            network.name, network.place, tuple(state.name for state in states[:1]), states
        )

    def ways(self, state: StateDefinition) -> Iterator[list[Way]]:
        """Those of each rule. One that reads or calls twice has a state between the two steps."""
        arcs = implied = 0
        for rule in state.rules:
            later = [step for form in rule.actions for step in self._ways(form)[0]]
            ways = []
            for way in self._ways(rule.test):
                steps = _with_words(way + later)
                numbers = range(implied + len(steps) - 1, implied, -1)
                rest = (ArcId(f"{state.name}+{number}", 0) for number in numbers)
                ways.append(Way(steps, (ArcId(state.name, arcs), *rest)))
                arcs, implied = arcs + 1, implied + len(numbers)
            yield ways

    def _states(self, state: StateDefinition, targets: Mapping[str, str]) -> list[State]:
        arcs: list[Arc] = []
        implied: list[State] = []
        for rule, ways in zip(state.rules, self.ways(state), strict=True):
            place, test = rule.place, self._condition(rule.test)
            for steps, ids in ways:
                actions = " ".join(map(written, rule.actions))
                target = targets.get(fold(rule.target), COMPUTED)
                for step, (name, _) in zip(steps[:0:-1], ids[:0:-1], strict=True):
                    arc = Arc(*step, target, place, actions=actions)
                    implied.append(State(name, place, place.line, (arc,), True))
                    target, actions = name, ""
                kind, label = steps[0] if steps else ("jump", "")
                arcs.append(Arc(kind, label, target, place, test, actions=actions))
        return [State(state.name, state.place, state.last_line, tuple(arcs)), *implied]

    def _condition(self, test: Value) -> str:
        """What a test asks beyond its arc's label."""
        parts = test[1:] if head_of(test) == "AND" else (test,)
        if is_constant(test) or len(parts) > 1:
            others = [
                p for p in parts if not (is_constant(p) or self._is_call(p) or words_tested(p))
            ]
            return " ".join(map(written, others)) or " ".join(map(written, parts[1:]))
        if not self._is_call(test):
            return written(test)
        features = unquoted(test[2]) if len(test) == 3 else ()
        spare = as_list(features)[head_of(test) == PARSE_WORD and is_constant(test[-1]) :]
        return " ".join(map(written, spare))

    def _is_call(self, form: Value) -> bool:
        return head_of(form) == PARSE_WORD or fold(head_of(form)) in self.definitions

    def _ways(self, form: Value) -> list[list[Step]]:
        """The runs of steps by which a form can come to be true."""
        if isinstance(form, str) or is_constant(form):
            return [[]]
        if words := words_tested(form):
            return [[("word", word)] for word in words]
        if head_of(form) == PARSE_WORD:
            first = as_list(unquoted(form[-1]))[:1] if is_constant(form[-1]) else ()
            return [[("class", show(first[0])) if first else ("any", "")]]
        if self._is_call(form):
            return [[("call", self.definitions[fold(head_of(form))].name)]]
        if head_of(form) == "OR":
            ways = [way for part in form[1:] for way in self._ways(part)]
            return [list(way) for way in dict.fromkeys(map(tuple, ways))][:_MOST_WAYS] or [[]]
        ways = [[]]
        for part in form:
            inner = self._ways(part)
            if head_of(form) != "AND":
                inner = [[step for step in inner[0] if step[0] != "word"]]
            ways = [way + more for way in ways for more in inner][:_MOST_WAYS]
        return ways


def _with_words(steps: list[Step]) -> list[Step]:
    """A test of CURRENT-WORD only looks; with a PARSE-WORD after it, it reads that word."""
    kept: list[Step] = []
    for step, before in zip(steps, [None, *steps], strict=False):
        if step[0] != "word":
            kept.append(before if before and before[0] == "word" and step[0] != "call" else step)
    return kept
