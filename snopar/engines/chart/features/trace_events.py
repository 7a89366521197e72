"""Telling a parse with features: which rule each phrase used, and what its variables held."""

from collections.abc import Iterator, Sequence

from snopar.engines.chart.features.clashes import Refusal, refusals
from snopar.engines.chart.features.display import path_text, value_text
from snopar.engines.chart.features.parser import FeatureChart, Meeting
from snopar.engines.chart.features.rules import Rule
from snopar.engines.chart.features.transitions import Category, State, carried
from snopar.engines.chart.features.values import NAME, Bindings, Freezer, Tag, Value, tag_of
from snopar.engines.chart.forest import Branch, Item, Leaf, TreeCounts, as_branch, first_parts
from snopar.engines.chart.networks import JUMP, Node
from snopar.engines.chart.trace_events import EventBuilder, Level, Move, arc_id
from snopar.parsing.events import (
    ArcRefused,
    Call,
    RegisterSet,
    TestFailed,
    Unread,
    WordsLeftOver,
)


class FeatureEventBuilder(EventBuilder):
    """A level's registers are its rule's variables, and at last the features that it returns."""

    def route(self, branch: Branch, finished: bool) -> tuple[Node, list[Move]]:
        if branch.stage is None:
            node = Node(branch.label, self.nets[branch.label].offset)
            return node, [Move(part.label, node, node.offset) for part in branch.parts]
        rule: Rule = branch.stage.rule
        labels = [part.label for part in branch.parts] if rule.right else [JUMP]
        ends = zip(labels, rule.nodes[1:], strict=False)
        return rule.nodes[0], [Move(label, end, end.offset) for label, end in ends]

    def set_registers(self, branch: Branch, index: int, level: Call, node: Node) -> None:
        state: State | None = branch.stage
        part = branch.parts[index] if branch.parts else None
        offset = state.rule.nodes[index + 1].offset if state else node.offset
        if isinstance(part, Leaf) and part.features:
            owner = Call(part.label, level)
            for name, text in _features_of(part.features):
                self.emit(RegisterSet, level, node, offset, name, text, owner)
        if state is None:
            return
        before = _variables_after(state, branch.parts[:index])
        for name, text in _variables_after(state, branch.parts[: index + 1]).items():
            if before.get(name) != text:
                self.emit(RegisterSet, level, node, offset, name, text)
        if state.category and index + 1 >= len(branch.parts):
            for name, text in _features_of(state.category):
                self.emit(RegisterSet, level, node, state.rule.left.start, name, text)

    def tell_clashes(self, chart: FeatureChart) -> None:
        """Tell the attempt that got furthest, what was wanted there, and every clash."""
        found = refusals(chart)
        position = max(n for n, column in enumerate(chart.columns) if column.predicted)
        ends = [end for end in range(len(chart.columns)) if chart.sentences(end)]
        reach = max([position, *ends])
        chief = next((each for each in found if each.blocked.rank), None)
        chief = chief if chief and chief.meeting.phrase.end >= reach else None
        if chief is None and found and found[0].meeting.phrase.end > reach:
            chief = found[0]
        level, node = self.tell(self._attempt_at(chart, chief, position, ends))
        if position == reach or chief is None:
            self._tell_wanted(chart, position, level, node)
        if ends:
            self.position = ends[-1]
            self.emit(WordsLeftOver, level, node, node.offset, "", None)
        # Clashes that were only choices must not take the failure's position further on.
        last = chief.meeting.phrase.end if chief else reach
        for refusal in found:
            self._tell_refusal(refusal, level, last)
        if chief:
            self.position = last
            self.emit(ArcRefused, level, node, node.offset, chief.condition, ())

    def _tell_refusal(self, refusal: Refusal, level: Call, last: int) -> None:
        (item, phrase, _), rule, condition, blocked = refusal
        state = rule.nodes[item.stage.done].name if rule.nodes else phrase.label
        call = level if level.network == rule.name else Level(rule.name or state, None)
        position = min(phrase.end, last)
        rest = Unread(self.words, position)
        nodes = rule.nodes[item.stage.done :]
        arc = arc_id(nodes[0], nodes[1], nodes[1].offset) if nodes else None
        self.recorder.add(
            TestFailed(call, state, rule.place, position, rest, condition, blocked, arc=arc)
        )

    def _tell_wanted(self, chart: FeatureChart, position: int, level: Call, node: Node) -> None:
        column, self.position = chart.columns[position], position
        wanted = {
            label: [e.stage.network for e in items] for label, items in column.waiting.items()
        }
        for name, net in self.nets.items():
            for label in net.initial[0].arcs if name in column.predicted else ():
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
            return self._refused(chart, chief.meeting, chief.rule)
        waiting = (item for items in chart.columns[position].waiting.values() for item in items)
        begun = [item for item in waiting if item.start < position]
        if ends and (ends[-1] > position or not begun):
            return as_branch(first_parts(chart.sentences(ends[-1])[0])[0])
        if not begun:
            return self.open(chart.job.start, 0, [])
        item = min(begun, key=lambda each: each.start)
        return self._enclosed(chart, self._partial(item, first_parts(item)))

    def _refused(self, chart: FeatureChart, meeting: Meeting, rule: Rule) -> Branch:
        item, phrase, _ = meeting
        found = TreeCounts(phrase).tree(0)
        if item is chart.beginning:
            return as_branch(found)
        stage = State(item.stage.family, [(rule, {})], item.stage.done)
        parts = [*first_parts(item), found]
        return self._enclosed(chart, self.open(rule.name, item.start, parts, stage))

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


def _variables_after(state: State, parts: Sequence[Branch | Leaf]) -> dict[str, str]:
    """What a rule's variables hold once it has these parts, short of any that it refuses."""
    rule, bindings = state.rule, Bindings()
    for done, part in enumerate(parts):
        category = part.features if isinstance(part, Leaf) else part.stage.category
        if category:
            trial = dict(bindings)
            if state.family.match(rule, done, category.features, trial):
                break
            bindings = carried(rule, trial)
    variables = (each for part in rule.variables[: len(parts)] for each in part)
    return {each.name: text for each in variables if (text := _text(each, bindings))}


def _text(value: Value, bindings: Bindings) -> str:
    """Empty for a value that is not known."""
    frozen = Freezer(bindings).freeze(value, {})
    if isinstance(frozen, bool):
        return "-+"[frozen]
    return "" if tag_of(frozen) is Tag.VARIABLE else value_text(frozen)
