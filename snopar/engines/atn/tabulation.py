"""Depth-first search with memoisation, as in a well-formed substring table.

It tries arcs in the order of plain search, but merges a configuration with an earlier one of its
call that has the same key, and answers a call from the table if one like it has finished. Only
what tests can see is right in its registers, so a parse gets its structure by being retraced.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Self

from snopar.engines.atn.backtracking import Backtracking, Linked, TooLong
from snopar.engines.atn.configuration import DEAD_END, POPPED, Config, Level
from snopar.engines.atn.keys import VALUE, Keys
from snopar.engines.atn.memo_table import CallEdge, Entry, Node, PathCounts, Popped, Result
from snopar.languages.lisp.details import EMPTY, SPANS
from snopar.parsing.events import Recorder
from snopar.parsing.job import Job

# A longer hold list comes only of a loop, in which making keys would slow the search down.
_MOST_HELD = 100
# Making a key takes about as long as this many steps of plain search.
_STEPS_A_KEY = 8
# Plain search takes over if it would have come as far in fewer steps. That is asked after this
# many, and again just short of the limit, so that nothing stops there that it could have finished.
_FIRST_REVIEW = 200_000
_LAST_REVIEW = 0.95


class Tabulation(Backtracking):
    """Its searches raise TooLong if the grammar lets too little be shared."""

    defers_returns = True

    def __init__(self, job: Job, linked: Linked, recorder: Recorder | None) -> None:
        super().__init__(job, linked, recorder)
        assert linked.visible
        first = self.beginning()
        self._keys = Keys(linked.visible(), first.input, self.spans)
        self._unchanged = (first.net_size, first.variables)
        self._table: dict[Hashable, Entry] = {}
        self.finished: list[Entry] = []
        self.top = Entry(first, None, {VALUE: SPANS | EMPTY} if self.spans else {}, {})
        self._calls = {first.level: CallEdge(None, 0, self.top)}
        # Beside each open state: its node, or for a call answered from the table, its results.
        self._nodes: list[Node | Iterator[Result]] = []
        # The node whose arcs are being tried, or the result that is being returned.
        self.at: tuple[Node, Level] = (self.top.start, first.level)
        self._entered = self._sizes = 0
        last = job.max_steps * _LAST_REVIEW
        self.reviews = [_FIRST_REVIEW, last] if last > _FIRST_REVIEW else [last]
        self._first: Config | None = first

    def first_path(self) -> list[int] | None:
        """Search until there is a parse, and give its edges."""
        if not self.top.results:
            self._search(until_parse=True)
        results = list(self.top.results.values())
        return results[0].node.edges_from_start() if results else None

    def finish(self) -> None:
        self._search(until_parse=False)

    def again(self, recorder: Recorder | None) -> Self:
        table = super().again(recorder)
        table.reviews.clear()  # It is known to finish.
        return table

    def locator(self) -> Callable[[], list[int]]:
        return partial(self.path_to, *self.at)

    def path_to(self, node: Node, level: Level) -> list[int]:
        pieces, call = [node.edges_from_start()], self._calls[level]
        while call.source and level.waiting:
            pieces.append([*call.source.edges_from_start(), call.index])
            level = level.waiting.level
            call = self._calls[level]
        return [index for piece in reversed(pieces) for index in piece]

    def _search(self, until_parse: bool) -> None:
        open_states, nodes, reviews = self.open, self._nodes, self.reviews
        if self._first:
            self._enter(self._first, self.top.start)
            self._first = None
        with self.placing_faults():
            while open_states:
                (at, ways), node = open_states[-1], nodes[-1]
                level = at.level
                if not isinstance(node, Node):
                    if result := next(node, None):
                        self._return(_as_if_run(at, result), result.node)
                    else:
                        del open_states[-1], nodes[-1]
                    continue
                self.at = node, level
                if reviews and self.steps > reviews[0] and not node.edges:
                    self._review()
                c = next(ways, None)
                if c is None:
                    del open_states[-1], nodes[-1]
                    self._close(node, self._calls[level].entry)
                    continue
                node.moves.append((self.place, c.sense if c.level is level else None))
                if c.state is POPPED:
                    self._pop(c, node)
                    if until_parse and self.top.results:
                        return
                elif c.level is not level:
                    self._call(c, node)
                else:
                    node.edges.append(self._visit(c, node, len(node.edges), None))

    def check_steps(self) -> None:
        if self.reviews and self.steps > self.job.max_steps:
            raise TooLong  # The limit came before a moment at which to compare.
        super().check_steps()

    def _review(self) -> None:
        del self.reviews[0]
        plain = PathCounts(self.finished).plain_states(self.top, self.path_to(*self.at))
        if plain * self._sizes < self.steps * self._entered:
            raise TooLong

    def _enter(self, c: Config, node: Node) -> None:
        self._entered += 1
        self._sizes += c.state.size
        self._nodes.append(node)
        self.enter(c)

    def _close(self, node: Node, entry: Entry) -> None:
        node.is_open = False
        entry.order.append(node)
        if node is entry.start:
            entry.nodes.clear()
            self.finished.append(entry)
            if entry.is_shareable:
                self._table[entry.key] = entry

    def _visit(self, c: Config, previous: Node, index: int, returned: Node | None) -> Node:
        entry = self._calls[c.level].entry
        key = self._key(c, entry, self._keys.of_state(c))
        node = entry.nodes.get(key)
        # To meet an open node again is to be in a loop, which is named as plain search names it.
        if node is None or node.is_open:
            node = entry.nodes[key] = Node(entry, c, previous, index, returned)
            self._enter(c, node)
        else:
            self.step()
        return node

    def _key(self, c: Config, entry: Entry, key: list[Hashable]) -> Hashable:
        keys = self._keys
        self.steps += _STEPS_A_KEY
        key.append(keys.of_lifts(c, entry.seen) if c.lifts else None)
        if len(c.hold) > _MOST_HELD or entry.held is None:
            return object()
        for held in c.hold:
            key.append(keys.of_held(held) if held.level is c.level else entry.held[id(held)])
        if c.variables is not self._unchanged[1] or c.net_size != self._unchanged[0]:
            key.append(keys.of_network(c))
        return tuple(key)

    def _call(self, c: Config, node: Node) -> None:
        entry = self._entry_for(c)
        call = self._calls[c.level] = CallEdge(node, len(node.edges), entry)
        node.edges.append(call)
        if entry.start.is_open:
            self._enter(c, entry.start)
        else:
            self.step()
            self.open.append((c, iter(())))
            self._nodes.append(iter(entry.results.values()))

    def _entry_for(self, c: Config) -> Entry:
        """A finished entry that answers the call, or else a new one."""
        if len(c.hold) > _MOST_HELD:
            return Entry(c, object(), {}, None)
        self.steps += _STEPS_A_KEY
        keys, places = self._keys, {}
        key = keys.of_state(c)
        # Neighbours on hold that look alike and have one owner share a place, since it makes no
        # difference which of them is taken.
        before: object = None
        for index, held in enumerate(c.hold):
            look = keys.of_held(held)
            if (look, held.level) != before:
                before, place = (look, held.level), index
            places[id(held)] = place
            key.append((look, place))
        if c.variables is not self._unchanged[1] or c.net_size != self._unchanged[0]:
            key.append(keys.of_network(c))
        whole = tuple(key)
        return self._table.get(whole) or Entry(c, whole, keys.results_seen(c.state), places)

    def _pop(self, c: Config, node: Node) -> None:
        keys, waiting, entry = self._keys, c.level.waiting, self._calls[c.level].entry
        value = keys.number(c.star, entry.seen[VALUE]) if VALUE in entry.seen else None
        c.net_size = self.net_size
        key = self._key(c, entry, [c.read, keys.of_input(c.input), value])
        result = entry.results.get(key)
        if result:
            node.edges.append(result.node)
            return
        still_held = tuple([entry.held[id(held)] for held in c.hold]) if entry.held else ()
        popped = Popped(entry, c, node, len(node.edges))
        result = entry.results[key] = Result(popped, c, still_held)
        node.edges.append(result.node)
        if waiting:
            # What it added to the semantic network will be gone when another caller comes.
            entry.is_shareable &= c.net_size == waiting.net_size
            back = c.fork()
            back.star = c.star
            self._return(back, result.node)

    def _return(self, c: Config, result: Node) -> None:
        self.at, call = (result, c.level), self._calls[c.level]
        c = c.return_to_caller()
        if c.state is not DEAD_END and call.source:
            call.onward[result] = self._visit(c, call.source, call.index, result)


def _as_if_run(first: Config, result: Result) -> Config:
    """The configuration that would pop this result, in the call that begins with `first`."""
    c, popped = first.fork(), result.popped
    c.star, c.input, c.lifts, c.variables = (
        popped.star,
        popped.input,
        popped.lifts,
        popped.variables,
    )
    if popped.read > c.read:
        c.read, c.idle = popped.read, popped.idle
    if len(result.still_held) < len(c.hold):
        places = Counter(result.still_held).items()
        c.hold = tuple([held for place, n in places for held in c.hold[place : place + n]])
    return c
