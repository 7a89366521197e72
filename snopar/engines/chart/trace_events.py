"""The events of one parse, or of the furthest attempt, as a walk through the networks."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from snopar.engines.chart.automaton import Stage
from snopar.engines.chart.forest import Branch, Item, Leaf, first_parts, structure_of
from snopar.engines.chart.networks import JUMP, WORD, Net, Node
from snopar.engines.chart.parser import Chart
from snopar.engines.chart.rules import START, Rule, RuleNet
from snopar.parsing.events import (
    ArcTaken,
    Call,
    Called,
    ClassMissing,
    Event,
    Recorder,
    Returned,
    StateEntered,
    Unread,
    WordMissing,
    WordRead,
    WordsLeftOver,
)
from snopar.parsing.outline import ArcId
from snopar.text.structures import Structure

_Value = TypeVar("_Value")


class Move(NamedTuple):
    label: str
    end: Node
    offset: int


def arc_id(node: Node, end: Node | None, offset: int) -> ArcId | None:
    """None for a step that no arc stands for."""
    number = node.arc_numbers.get((end, offset))
    return None if number is None else ArcId(node.name, number)


class Level(Call):
    """A call, with the caller's arc that made it. In a grammar of rules, it follows one rule."""

    __slots__ = ("_returns_to", "arc", "net", "rule")

    def __init__(
        self, network: str, caller: Call | None, returns_to: str = "", arc: ArcId | None = None
    ) -> None:
        super().__init__(network, caller)
        self._returns_to, self.arc = returns_to, arc
        self.net: RuleNet | None = None
        self.rule: Rule | None = None

    def rule_at(self, state: str) -> str:
        dot = self.net.dots.get(state) if self.net else None
        return self.rule.dotted(dot[1] if dot else START) if self.rule else ""

    @property
    def returns_to(self) -> str:
        return self._returns_to


def _route(net: Net, labels: Sequence[str], to_exit: bool) -> tuple[Node, list[Move]]:
    """The first state and the arcs of a walk with these labels: the likeliest, then shortest."""
    came: dict[tuple[Node, int], tuple[Node, int, Move] | None] = {
        (node, 0): None for node in net.initial
    }
    pending = list(came)
    for spot in pending:
        node, done = spot
        for label in (*labels[done : done + 1], JUMP):
            for end, offset in node.arcs.get(label, ()):
                if (onward := (end, done + bool(label))) not in came:
                    came[onward] = (node, done, Move(label, end, offset))
                    pending.append(onward)
    ends = [e for e in pending if e[1] == len(labels) and (e[0].exit is not None or not to_exit)]
    spot, moves = max(ends, key=lambda each: each[0].probability * to_exit, default=spot), []
    while step := came[spot]:
        spot = step[:2]
        moves.append(step[2])
    return spot[0], moves[::-1]


class EventBuilder:
    def __init__(self, nets: Mapping[str, Net], words: Sequence[str], recorder: Recorder) -> None:
        self.nets, self.words, self.recorder = nets, words, recorder
        self.position = 0
        self.arc: ArcId | None = None  # The arc that is being tried.
        self.built: Structure = ""
        self.structures: dict[int, Structure] = {}
        self.unfinished: set[int] = set()
        recorder.restart()

    def emit(
        self,
        kind: type[Event[_Value]],
        level: Call,
        node: Node,
        offset: int,
        name: str,
        value: _Value,
        owner: Call | None = None,
        start: int | None = None,
    ) -> None:
        """`owner` is the level of a register, if not the running one."""
        place, at = self.nets[level.network].source.place(offset), self.position
        rest = Unread(self.words, at)
        event = kind(level, node.name, place, at, rest, name, value, owner, self.arc, start)
        self.recorder.add(event)

    def tell(self, tree: Branch) -> tuple[Call, Node]:
        """Emit a tree's events. Returns where the walk stopped."""
        structure_of(tree, self.structures)
        walks = [self._walk(tree, Level(tree.label, None))]
        while walks:
            inner = next(walks[-1], None)
            if inner is None:
                walks.pop()
            else:
                walks.append(self._walk(*inner))
        return self._stopped

    def _walk(self, branch: Branch, level: Level) -> Iterator[tuple[Branch, Level]]:
        """Emit one network's events, pausing for each network that it calls."""
        finished = id(branch) not in self.unfinished
        node, moves = self.route(branch, finished)
        net, last = self.nets[branch.label], moves[-1].end if moves else node
        if isinstance(net, RuleNet) and last.arc_numbers:
            level.net, level.rule = net, self.rule_of(branch, net, last, finished)
        self.arc = level.arc
        self.emit(Called, level, node, node.offset, "", None)
        self._enter(level, node)
        parts = iter(branch.parts)
        for index, (label, end, offset) in enumerate(moves):
            arc = self._take(level, node, end, offset, self.arc_text(level, label, end))
            part = next(parts) if label else None
            if isinstance(part, Branch):
                yield part, Level(part.label, level, end.name, arc)
                if id(part) in self.unfinished:
                    return
                self.arc = arc
            elif part:
                self.position, self.built = part.end, self.structures[id(part)]
                self.emit(WordRead, level, node, offset, part.text, part.sense, start=part.start)
            self.set_registers(branch, index, level, node, offset)
            self._enter(level, node := end)
        if finished:
            self.built, offset = self.structures[id(branch)], node.exit or node.offset
            self._take(level, node, None, offset, "return")
            self.emit(Returned, level, node, offset, "", self.built)
            self.arc = None

    def _enter(self, level: Level, node: Node) -> None:
        self._stopped, self.arc = (level, node), None
        self.emit(StateEntered, level, node, node.offset, node.name, self.built)

    def _take(self, level: Level, node: Node, end: Node | None, at: int, text: str) -> ArcId | None:
        self.arc = arc = arc_id(node, end, at)
        self.emit(ArcTaken, level, node, at, text, (arc,) if arc else ())
        return arc

    def route(self, branch: Branch, finished: bool) -> tuple[Node, list[Move]]:
        """The state that a branch starts in, and its arcs."""
        net, labels = self.nets[branch.label], [part.label for part in branch.parts]
        if not net.initial or (labels and _is_class_reading(branch)):
            node = Node(net.name, net.offset)
            return node, [Move(label, node, net.offset) for label in labels]
        return _route(net, labels, finished)

    def rule_of(self, branch: Branch, net: RuleNet, last: Node, finished: bool) -> Rule:
        """The rule that a walk has followed, given the last state of the walk."""
        return net.endings[last] if finished else net.dots[last.name][0]

    def arc_text(self, level: Call, label: str, end: Node) -> str:
        features = self.nets[level.network].source.plain[end.tested[0] : end.tested[1]]
        return f'"{label[1:]}"' if label.startswith(WORD) else label + features or "jump"

    def set_registers(self, branch: Branch, index: int, level: Call, node: Node, at: int) -> None:
        """Emit the registers that one of a branch's arcs sets. Only feature grammars have any."""

    def tell_failure(self, chart: Chart, is_meant: Callable[[str], bool]) -> None:
        """Emit an attempt that reached the furthest column, and all that was expected there."""
        position, start = chart.furthest, chart.job.start
        column = chart.columns[position]
        begun = [item for item in column.items.values() if item.start < position or not position]
        item = next((each for each in begun if each.stage.labels), begun[-1] if begun else None)
        level, node = self.tell(self._attempt(chart, item) if item else self.open(start, 0, []))
        self.position = position
        for label, waiters in column.waiting.items():
            if is_meant(label) or label in self.nets:
                self.tell_miss(level, node, label, [item.stage.network for item in waiters])
        ends = [end for end in range(position + 1) if (start, 0) in chart.columns[end].phrases]
        if ends:
            self.position = ends[-1]
            self.emit(WordsLeftOver, level, node, node.offset, "", None)

    def tell_miss(self, level: Call, node: Node, label: str, networks: Iterable[str]) -> None:
        """Emit that these networks expected a label, if it is a word or a class."""
        # The start network is the sentence, and no class of words.
        start = "" if level.caller else level.network

        def is_class(name: str) -> bool:
            return name != start and self.nets[name].is_lexical

        kind: type[Event[None]] | None
        if label.startswith(WORD):
            # The words of a class are not worth listing beside the class itself.
            kind = None if all(map(is_class, networks)) else WordMissing
        elif label in self.nets:
            kind = ClassMissing if is_class(label) or self.nets[label].words else None
        else:
            kind = ClassMissing
        if kind:
            end, offset = next(iter(node.arcs.get(label, ())), (node, node.offset))
            self.arc = arc_id(node, end, offset)
            self.emit(kind, level, node, offset, label.removeprefix(WORD), None)
            self.arc = None

    def open(
        self, label: str, start: int, parts: list[Branch | Leaf], stage: object = None
    ) -> Branch:
        """A branch for an unfinished call, whose walk stops without returning."""
        branch = Branch(label, start, start, parts, stage)
        self.unfinished.add(id(branch))
        return branch

    def _attempt(self, chart: Chart, item: Item[Stage]) -> Branch:
        """An item's partial tree, inside those of the items that predicted it."""
        branch = self.open(item.stage.network, item.start, first_parts(item))
        while (branch.label, branch.start) != (chart.job.start, 0):
            item = chart.columns[branch.start].waiting[branch.label][0]
            branch = self.open(item.stage.network, item.start, [*first_parts(item), branch])
        return branch


def _is_class_reading(branch: Branch) -> bool:
    """Whether a whole sentence was one word of the start network's own class."""
    only = branch.parts[0]
    return isinstance(only, Leaf) and only.label == branch.label and not only.category
