"""The events of a parse with features: each phrase's rule, and what its variables held."""

from collections.abc import Iterator, Mapping, Sequence

from snopar.engines.chart.features.clashes import Refusal, refusals
from snopar.engines.chart.features.display import path_text, value_text
from snopar.engines.chart.features.parser import Combination, FeatureChart
from snopar.engines.chart.features.rules import FeatureNet
from snopar.engines.chart.features.transitions import (
    Category,
    DottedRule,
    State,
    carried,
    instantiated,
)
from snopar.engines.chart.features.values import NAME, Bindings, Freezer, Tag, Value, tag_of
from snopar.engines.chart.forest import Branch, Item, Leaf, TreeCounts, as_branch, first_parts
from snopar.engines.chart.networks import JUMP, Node
from snopar.engines.chart.rules import START, Rule, RuleNet
from snopar.engines.chart.trace_events import EventBuilder, Level, Move, arc_id
from snopar.parsing.events import (
    ArcRefused,
    Call,
    Recorder,
    RegisterSet,
    TestFailed,
    Unread,
    WordsLeftOver,
)
from snopar.parsing.outline import ArcId


class FeatureEventBuilder(EventBuilder):
    """A level's registers are its rule's variables, and at last the features that it returns."""

    def __init__(
        self, nets: Mapping[str, FeatureNet], words: Sequence[str], recorder: Recorder
    ) -> None:
        super().__init__(nets, words, recorder)
        self._nets = nets
        self._paths: dict[int, list[DottedRule]] = {}  # By the identity of a branch.
        self._refused_by: dict[int, DottedRule] = {}

    def route(self, branch: Branch, finished: bool) -> tuple[Node, list[Move]]:
        net = self._nets[branch.label]
        if branch.stage is None:
            node = Node(branch.label, net.offset) if finished else net.initial[0]
            return node, [Move(part.label, node, node.offset) for part in branch.parts]
        first, rule = net.initial[0], branch.stage.rule
        path = self._paths[id(branch)] = _path(branch, finished, self._refused_by.get(id(branch)))
        moves = [(each.label, net.states_of[rule][each.position]) for each in path]
        if finished and not path:
            moves = [(JUMP, end) for end, _ in first.arcs[JUMP] if net.endings[end] is rule]
        return first, [Move(label, end, end.offset) for label, end in moves]

    def rule_of(self, branch: Branch, net: RuleNet, last: Node, finished: bool) -> Rule:
        rule: Rule = branch.stage.rule if branch.stage else net.rules[0]
        return rule

    def set_registers(self, branch: Branch, index: int, level: Call, node: Node, at: int) -> None:
        state: State | None = branch.stage
        part = branch.parts[index] if branch.parts else None
        if isinstance(part, Leaf) and part.features:
            owner = Call(part.label, level)
            for name, text in _features_of(part.features):
                self.emit(RegisterSet, level, node, at, name, text, owner)
        if state is None:
            return
        path = self._paths[id(branch)]
        before = _variables(path[:index])
        for name, text in _variables(path[: index + 1]).items():
            if before.get(name) != text:
                self.emit(RegisterSet, level, node, at, name, text)
        if state.category and index + 1 >= len(branch.parts):
            for name, text in _features_of(state.category):
                self.emit(RegisterSet, level, node, state.rule.left.start, name, text)

    def tell_clashes(self, chart: FeatureChart) -> None:
        """Emit the attempt that got furthest, what was expected there, and every clash."""
        found = refusals(chart)
        position = max(n for n, column in enumerate(chart.columns) if column.predicted)
        ends = [end for end in range(len(chart.columns)) if chart.sentences(end)]
        reach = max([position, *ends])
        chief = next((each for each in found if each.blocked.rank), None)
        chief = chief if chief and chief.combination.phrase.end >= reach else None
        if chief is None and found and found[0].combination.phrase.end > reach:
            chief = found[0]
        level, node = self.tell(self._attempt_at(chart, chief, position, ends))
        if position == reach or chief is None:
            self._tell_wanted(chart, position, level, node)
        if ends:
            self.position = ends[-1]
            self.emit(WordsLeftOver, level, node, node.offset, "", None)
        # Clashes that were only choices must not take the failure's position further on.
        last = chief.combination.phrase.end if chief else reach
        for refusal in found:
            self._tell_refusal(refusal, level, last)
        if chief:
            before, offset, self.arc = self._arc_of(chief.dotted) or (node, node.offset, None)
            self.position = last
            self.emit(ArcRefused, level, before, offset, chief.condition, ())

    def _arc_of(self, dotted: DottedRule) -> tuple[Node, int, ArcId | None] | None:
        """The state before a rule's next part, and the offset and name of that part's arc."""
        rule, wanted, _ = dotted
        if not (net := self._nets.get(rule.name)) or not net.nodes:
            return None
        states = net.states_of[rule]
        before = states[next(at for at in range(START, wanted) if wanted in rule.follow[at])]
        return before, states[wanted].offset, arc_id(before, states[wanted], states[wanted].offset)

    def _tell_refusal(self, refusal: Refusal, level: Call, last: int) -> None:
        (_, phrase, _), dotted, condition, blocked = refusal
        rule, position = dotted.rule, min(phrase.end, last)
        if not (isinstance(level, Level) and level.rule is rule):
            level = Level(rule.name or phrase.label, None)
            level.net, level.rule = self._nets.get(rule.name), rule
        found, rest = self._arc_of(dotted), Unread(self.words, position)
        state, arc = (found[0].name, found[2]) if found else (phrase.label, None)
        self.recorder.add(
            TestFailed(level, state, rule.place, position, rest, condition, blocked, arc=arc)
        )

    def _tell_wanted(self, chart: FeatureChart, position: int, level: Call, node: Node) -> None:
        column, self.position = chart.columns[position], position
        wanted = {
            label: [e.stage.network for e in items] for label, items in column.waiting.items()
        }
        for name in self.nets:
            for label in chart.backbone[name].labels if name in column.predicted else ():
                wanted.setdefault(label, []).append(name)
        there = {
            leaf.label if leaf.category else network
            for later in chart.columns[position + 1 :]
            for leaf, _ in later.arrivals
            if leaf.start == position
            for network in wanted.get(leaf.label, ())
        }
        for label, networks in wanted.items():
            if label and networks and label not in there:
                self.tell_miss(level, node, label, [name for name in networks if name])

    def _attempt_at(
        self, chart: FeatureChart, chief: Refusal | None, position: int, ends: Sequence[int]
    ) -> Branch:
        if chief:
            return self._refused(chart, chief.combination, chief.dotted)
        waiting = (item for items in chart.columns[position].waiting.values() for item in items)
        begun = [item for item in waiting if item.start < position]
        if ends and (ends[-1] > position or not begun):
            return as_branch(first_parts(chart.sentences(ends[-1])[0])[0])
        if not begun:
            return self.open(chart.job.start, 0, [])
        item = min(begun, key=lambda each: each.start)
        return self._enclosed(chart, self._partial(item, first_parts(item)))

    def _refused(self, chart: FeatureChart, combination: Combination, dotted: DottedRule) -> Branch:
        item, phrase, _ = combination
        found = TreeCounts(phrase).tree(0)
        if item is chart.beginning:
            return as_branch(found)
        stage, parts = State(item.stage.family, [dotted]), [*first_parts(item), found]
        branch = self.open(stage.network, item.start, parts, stage)
        self._refused_by[id(branch)] = dotted
        return self._enclosed(chart, branch)

    def _partial(self, item: Item[State], parts: list[Branch | Leaf]) -> Branch:
        return self.open(item.stage.network, item.start, parts, item.stage)

    def _enclosed(self, chart: FeatureChart, inner: Branch) -> Branch:
        """An unfinished branch inside the fewest rules that lead down to it from the top."""
        pending, seen = [inner], {(inner.label, inner.start)}
        for branch in pending:
            if (branch.label, branch.start) == (chart.job.start, 0):
                return branch
            column = chart.columns[branch.start]
            starts = chart.transitions.starting_with(branch.label)
            callers = [
                chart.begun(s, branch.start) for s in starts if s.network in column.predicted
            ]
            for item in (*column.waiting.get(branch.label, ()), *callers):
                if (item.stage.network, item.start) not in seen:
                    seen.add((item.stage.network, item.start))
                    pending.append(self._partial(item, [*first_parts(item), branch]))
        return inner


def _features_of(category: Category) -> Iterator[tuple[str, str]]:
    for name, value in sorted(category.features.values.items()):
        if name != NAME and (text := _text(value, {})):
            yield path_text((name,)), text


def _path(branch: Branch, finished: bool, refused_by: DottedRule | None) -> list[DottedRule]:
    """Which part of its rule each child of a branch is, with the bindings after that child.

    The chart keeps only states, so with operators this is a breadth-first search of the rule.
    """
    state: State = branch.stage
    rule = state.rule
    # By the position reached and what is bound there.
    layer: dict[tuple[int, object], list[DottedRule]] = {(START, None): []}
    for number, part in enumerate(branch.parts, 1):
        category = part.features if isinstance(part, Leaf) else part.stage.category
        onward = {
            (at, key): path for (last, key), path in layer.items() for at in rule.follow[last]
        }
        layer = {}
        for (position, _), path in onward.items():
            step = DottedRule(rule, position, dict(path[-1].bindings if path else {}))
            if step.label != part.label:
                continue
            if refused_by and number == len(branch.parts):
                if position != refused_by.position:
                    continue
            elif category and state.family.match(rule, position, category.features, step.bindings):
                continue
            step = step._replace(bindings=carried(rule, step.bindings))
            key = rule.has_operators and instantiated(rule, step.bindings)
            layer.setdefault((position, key), [*path, step])
    paths = list(layer.values())
    if finished and rule.has_operators and branch.parts and state.category:
        paths = [path for path in paths if len(rule.right) in rule.follow[path[-1].position]]
        made = state.category.frozen
        paths.sort(key=lambda e: Freezer(e[-1].bindings).freeze(rule.left.features, {}) != made)
    return paths[0]


def _variables(path: Sequence[DottedRule]) -> dict[str, str]:
    """What the variables of the parts so far hold."""
    variables = {each: None for rule, position, _ in path for each in rule.variables[position]}
    return {each.name: text for each in variables if (text := _text(each, path[-1].bindings))}


def _text(value: Value, bindings: Bindings) -> str:
    """Empty for a value that is not known."""
    frozen = Freezer(bindings, keep_names=True).freeze(value, {})
    if isinstance(frozen, bool):
        return "-+"[frozen]
    return "" if tag_of(frozen) is Tag.VARIABLE else value_text(frozen)
