"""Reading statements as states and arcs.

A statement that reads a word, calls a network or tests something is an arc; the statements
that its failure falls through to are the next arcs of the same state.
"""

import re
from typing import NamedTuple

from snopar.engines.descent.calls import TRAITS
from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.program import Block, Program
from snopar.languages.snobol.tree import (
    Call,
    Goto,
    Lookup,
    Operation,
    Statement,
    Text,
    Variable,
    inside,
    literal,
)
from snopar.parsing.outline import (
    COMPUTED,
    FAILS,
    OFF_THE_END,
    RETURNS,
    Arc,
    ArcId,
    ArcKind,
    Mention,
    Network,
    Outline,
    State,
    states_reached,
)
from snopar.text.words import fold

_EXITS = {"return": RETURNS, "freturn": FAILS}


class _Spot(NamedTuple):
    """A statement of a block."""

    block: Block
    number: int


class Crossing(NamedTuple):
    """The arcs that one outcome of a statement crosses, and the state that it is then in.

    A state is given by the number of its first statement; -1 means one in another block.
    """

    crossed: tuple[ArcId, ...] = ()
    start: int | None = None  # None if the state stays the same.


class StatementArcs(NamedTuple):
    """What one statement stands for in one state."""

    success: Crossing = Crossing()
    failures: tuple[Crossing, ...] = (Crossing(),)  # By the number of arcs already crossed.
    before: ArcId | None = None  # If it only fills registers, the arc that is tried next.

    def outcome(self, succeeded: bool, done: int, start: int) -> tuple[tuple[ArcId, ...], int]:
        crossed, after = self.success if succeeded else self.failures[: done + 1][-1]
        return crossed, start if after is None else after


_NO_ARCS = StatementArcs()


class Outliner:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.spots: dict[str, _Spot] = {}
        self.names: dict[Block, str] = {}
        for block in program.blocks:
            hidden = program.labels[fold(block.name)] is not block
            self.names[block] = f"{block.name}@{block.place.line}" if hidden else block.name
        self.states: dict[str, State] = {}
        self.homes: dict[str, Block] = {}
        self._numbers: dict[tuple[Block, int], dict[int, StatementArcs]] = {}

    def arcs_of(self, block: Block, start: int, number: int) -> StatementArcs:
        """The arcs of a block's statement, in the state that begins at statement `start`."""
        if start < 0 or block not in self.names:
            return _NO_ARCS
        if (block, start) not in self._numbers:
            self._numbers[block, start] = self._number_arcs(_Spot(block, start))
        return self._numbers[block, start].get(number, _NO_ARCS)

    def _number_arcs(self, spot: _Spot) -> dict[int, StatementArcs]:
        name = self._name(spot)
        if name not in self.states:
            self._add_state(name, spot)
        arcs, found, index = self.states[name].arcs, {}, 0
        for number, statement in enumerate(spot.block.statements[spot.number :], spot.number):
            if index == len(arcs):
                break
            if arcs[index].place != statement.place:
                found[number] = StatementArcs(before=ArcId(name, index))
                continue
            way, failures = [ArcId(name, index)], []
            while True:
                state, at = way[-1]
                arc, *others = self.states[state].arcs[at : at + 2]
                otherwise = [each for each in others if each.place == statement.place]
                crossed = (*way[:-1], *[ArcId(state, at + 1)] * len(otherwise))
                failures.append(Crossing(crossed, self._start(*otherwise) if otherwise else None))
                index += (1 + len(otherwise)) * (state == name)
                if arc.target not in self.states or arc.target in self.spots:
                    break
                way.append(ArcId(arc.target, 0))
            found[number] = StatementArcs(Crossing(tuple(way), self._start(arc)), tuple(failures))
        return found

    def _start(self, arc: Arc) -> int:
        return self.spots[arc.target].number or -1 if arc.target in self.spots else -1

    def outline(self) -> Outline:
        program = self.program
        pending = [self._name(_Spot(block, 0)) for block in reversed(program.blocks)]
        done: set[str] = set()
        while pending:
            name = pending.pop()
            if name in self.spots and name not in done:
                done.add(name)
                if name not in self.states:
                    self._add_state(name, self.spots[name])
                pending += [arc.target for arc in self._arcs_through(name)]
        entries = {name: block for name in program.networks if (block := program.entry(name))}
        reached = {
            name: states_reached(self.names[block], self.states) for name, block in entries.items()
        }
        self._house_strays(entries, reached)
        networks = tuple(
            Network(name, block.place, (self.names[block],), self._in_order(reached[name], block))
            for name, block in entries.items()
        )
        own = program.assigned - {"q", "word", "str", "output", *program.levels}
        names = *_registers(program), _features(program), tuple(sorted(map(str.upper, own)))
        return Outline(networks, program.start, TRAITS, *names)

    def _arcs_through(self, name: str) -> list[Arc]:
        """A state's arcs, with those of the states inside its statements."""
        arcs = list(self.states[name].arcs)
        for arc in arcs:
            if arc.target in self.states and arc.target not in self.spots:
                arcs += self.states[arc.target].arcs
        return arcs

    def _house_strays(self, entries: dict[str, Block], reached: dict[str, set[str]]) -> None:
        """Put each state that nothing reaches with the network written above it."""
        starts = {block: name for name, block in entries.items()}
        housed = set().union(*reached.values())
        homes: dict[Block, str | None] = {}
        network = None
        for block in self.program.blocks:
            replaced = self.names[block] != block.name and block.name in entries
            network = homes[block] = None if replaced else starts.get(block, network)
        for name, block in self.homes.items():
            if name not in housed and (home := homes[block]):
                reached[home].add(name)

    def _in_order(self, names: set[str], entry: Block) -> tuple[State, ...]:
        first = self.names[entry]
        states = (self.states[name] for name in names)
        return tuple(
            sorted(states, key=lambda state: (state.name != first, state.place, state.name))
        )

    def _name(self, spot: _Spot) -> str:
        name = self.names[spot.block] + (f"+{spot.number}" if spot.number else "")
        self.spots[name] = spot
        return name

    def _add_state(self, name: str, spot: _Spot) -> None:
        block, number = spot
        arcs: list[Arc] = []
        done: list[str] = []  # Statements since the last arc that only fill registers.
        while True:
            statement = block.statements[number]
            steps, test = self._steps(statement)
            if steps or test:
                arc = self._chain(_Spot(block, number), steps or [("jump", "")], test)
                arcs.append(arc._replace(before=_joined(done)))
                done = []
            else:
                done.append(statement.text)
            certain = not test and all(kind == "any" and label == "STR" for kind, label in steps)
            if steps and certain:
                break
            after = self._after(_Spot(block, number), certain)
            if isinstance(after, _Spot) and after.number:
                number = after.number
                continue
            target, passed = self._settle(after)
            if target != FAILS or not arcs:
                arc = Arc("jump", "", target, statement.place, on_failure=not certain)
                arcs.append(arc._replace(actions=_joined([*done, *passed])))
            break
        last = block.statements[-1]
        place, end = block.statements[spot.number].place, last.source.place(last.end).line
        self._keep(State(name, place, end, tuple(arcs), implied=bool(spot.number)), block)

    def _keep(self, state: State, block: Block) -> None:
        self.states[state.name], self.homes[state.name] = state, block

    def _chain(self, spot: _Spot, steps: list[tuple[ArcKind, str]], test: str) -> Arc:
        """The arc of a statement's first step, with a state before each further step."""
        statement = spot.block.statements[spot.number]
        place, (target, passed) = statement.place, self._settle(self._after(spot, True))
        actions = _joined([self._actions(statement, test), *passed])
        arc = Arc(*steps[-1], target, place, test, actions=actions)
        failure, passed = self._settle(self._after(spot, False)) if len(steps) > 1 else (FAILS, [])
        otherwise = Arc("jump", "", failure, place, on_failure=True, actions=_joined(passed))
        giving_up = [] if failure == FAILS else [otherwise]
        for index in range(len(steps) - 1, 0, -1):
            name = f"{self.names[spot.block]}+{spot.number}.{index}"
            self._keep(State(name, place, place.line, (arc, *giving_up), True), spot.block)
            arc = Arc(*steps[index - 1], name, place)
        return arc

    def _after(self, spot: _Spot, succeeded: bool) -> _Spot | str:
        block, number = spot
        statement = block.statements[number]
        goto: Goto | None = statement.on_success if succeeded else statement.on_failure
        if statement.damaged or (goto and not isinstance(goto.target, Text)):
            return COMPUTED
        if goto and isinstance(goto.target, Text):
            target = self.program.label(goto.target.value, block.file)
            return _Spot(target, 0) if target else _EXITS.get(fold(goto.target.value), COMPUTED)
        if number + 1 < len(block.statements):
            return _Spot(block, number + 1)
        return _Spot(block.following, 0) if block.following else OFF_THE_END

    def _settle(self, after: _Spot | str) -> tuple[str, list[str]]:
        """The next state, and the statements on the way there, which only fill registers."""
        passed: list[str] = []
        while isinstance(after, _Spot):
            statement = after.block.statements[after.number]
            if not after.number or any(self._steps(statement)):
                return self._name(after), passed
            passed.append(statement.text)
            after = self._after(after, True)
        return after, passed

    def _actions(self, statement: Statement, test: str) -> str:
        """What a statement does besides reading and testing."""
        if test == statement.text:
            return ""
        if statement.replacement:
            return statement.text
        return " ".join(
            statement.written(part.start, part.end)
            for part in statement.expressions
            if isinstance(part, Call)
            and (function := self.program.function(part))
            and function.returns == "action"
            and (function.name != "PARSE" or len(inside(part)) > 2)  # The label names the network.
        )

    def _steps(self, statement: Statement) -> tuple[list[tuple[ArcKind, str]], str]:
        """What a statement reads or calls, in order, and the test that it makes."""
        steps: list[tuple[ArcKind, str]] = []
        tests = []
        for part in (each for whole in statement.parts for each in inside(whole)):
            if isinstance(part, Operation) and part.operator == "~":
                return [], statement.text
            if not isinstance(part, Call):
                continue
            function, text = self.program.function(part), literal(part)
            if function is None:
                steps.append(("call", self.program.network_name(part.name)))
            elif function.reads_words:
                kind: ArcKind = "class" if function.name == "CAT" else "word"
                steps.append((kind, text.value) if text else ("any", statement.written(*part[2:])))
                tests += ["ALT"] if len(part.arguments) > 1 else []
            elif function.returns in ("test", "partial"):
                tests.append(statement.written(part.start, part.end))
        subject = statement.subject
        if self.program.matches(statement):
            tests = [statement.text]
        if statement.replacement and isinstance(subject, Variable) and fold(subject.name) == "str":
            steps.append(("any", "STR"))
        return steps, " ".join(tests)


def _joined(statements: list[str]) -> str:
    return "; ".join(filter(None, statements))


def _features(program: Program) -> tuple[Mention, ...]:
    return tuple(
        Mention(text.value, statement.source.place(text.start))
        for statement in program.statements
        for part in statement.expressions
        if isinstance(part, Call) and fold(part.name) == "getf" and (text := literal(part))
    )


def _registers(program: Program) -> tuple[tuple[Mention, ...], tuple[Mention, ...]]:
    """Where registers are set and read. A name that is worked out could be any, so it is `*`."""
    setting = {k: f.changes["register"] for k, f in FUNCTIONS.items() if "register" in f.changes}
    reading = {"getr": 0, "testr": 0, "hasnam": 1, "chgnam": 1}
    were_set, were_read = [], []
    for statement in program.statements:
        place = statement.source.place
        for part in statement.expressions:
            if isinstance(part, Lookup) and part.table == "R":
                name = part.subscript.value if isinstance(part.subscript, Text) else ""
                if part is statement.subject and statement.replacement:
                    were_set.append(Mention(name or "*", place(part.start)))
                elif name:
                    were_read.append(Mention(name, place(part.subscript.start)))
            if not isinstance(part, Call):
                continue
            key = fold(part.name)
            if key in setting and len(part.arguments) > setting[key]:
                argument = part.arguments[setting[key]]
                stem = next((p.value for p in inside(argument)[:1] if isinstance(p, Text)), "")
                name = stem if isinstance(argument, Text) else stem + "*"
                were_set.append(Mention(name, place(argument.start)))
            if key in reading and (text := literal(part, reading[key])):
                were_read.append(Mention(text.value, place(text.start)))
            if key == "builds" and (text := literal(part)):
                for found in list(re.finditer("[^/]+", text.value))[1:]:
                    were_read.append(Mention(found[0], place(text.start + found.start())))
    return tuple(were_set), tuple(were_read)
