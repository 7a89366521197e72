"""Rewriting, adding and removing statements, with labels and gotos in the file's own columns."""

import re
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from snopar.languages.snobol.tree import Goto, Statement, Text
from snopar.notations.snobol.syntax.statements import read_statements
from snopar.parsing.editing import Editor, Patch, deletion, patch, unused_name
from snopar.parsing.outline import FAILS, RETURNS, Network, State
from snopar.text.diagnostics import Edit, Place
from snopar.text.words import fold

_GOTO_FIELD = re.compile(r"""\s*:\s*[SFsf]?\s*\([^'"]*$""")
_EXITS = {RETURNS: "RETURN", FAILS: "FRETURN"}
_NOTHING = Patch("", ())


class Line(NamedTuple):
    """A statement. Its gotos are as written inside the brackets, and empty if it falls through."""

    statement: Statement
    index_in_grammar: int
    body_start: int
    body_end: int
    success: str
    failure: str
    can_fail: bool

    @property
    def label(self) -> str:
        return self.statement.label

    @property
    def body(self) -> str:
        return self.statement.source.plain[self.body_start : self.body_end]

    @property
    def number(self) -> int:
        return self.statement.place.line


class Goal(NamedTuple):
    """Where a goto can lead. `naming` gives the statement there a label, if it has none."""

    label: str
    line: Line | None
    naming: Patch = _NOTHING


def _goto_text(statement: Statement, goto: Goto | None) -> str:
    if goto is None:
        return ""
    target = goto.target
    text = target.value if isinstance(target, Text) else statement.written(target.start, target.end)
    return text if goto.how == "plain" else f"{goto.how}({'.' * isinstance(target, Text)}{text})"


class StatementEditor(Editor):
    @cached_property
    def lines(self) -> list[Line]:
        arcs = (arc for arc in self.outline.arcs() if arc.kind != "jump" or arc.test)
        fallible = {arc.place for arc in arcs if arc.label != "STR" or arc.test}
        found: list[Line] = []
        for each in (e for source in self.grammar.sources for e in read_statements(source)[0]):
            text = each.source.plain[each.start : each.end]
            end = field.start() if (field := _GOTO_FIELD.search(text)) else len(text)
            start = min(end, len(text) - len(text[len(each.label) :].lstrip()))
            gotos = (_goto_text(each, goto) for goto in (each.on_success, each.on_failure))
            span = each.start + start, each.start + end
            found.append(
                Line(each, len(found), *span, next(gotos), next(gotos), each.place in fallible)
            )
        return found

    @cached_property
    def _by_place(self) -> dict[Place, Line]:
        return {line.statement.place: line for line in self.lines}

    def line_at(self, place: Place) -> Line | None:
        return self._by_place.get(place)

    def following(self, line: Line) -> Line | None:
        after = self.lines[line.index_in_grammar + 1 :][:1]
        return after[0] if after and after[0].statement.source is line.statement.source else None

    def block_of(self, line: Line) -> str:
        return next((e.label for e in self.lines[line.index_in_grammar :: -1] if e.label), "")

    def _rest_of_block(self, line: Line | None) -> list[Line]:
        found: list[Line] = []
        while line and not (found and line.label):
            found.append(line)
            line = self.following(line)
        return found

    def next_labelled(self, line: Line) -> Line | None:
        return self.following(self._rest_of_block(line)[-1])

    def lines_of(self, network: Network) -> list[Line]:
        named = (state for state in network.states if not state.implied)
        return [e for state in named for e in self._rest_of_block(self.line_at(state.place))]

    def chain(self, state: State) -> list[Line]:
        """The statements that a state tries, each after the one before has failed."""
        last = max((arc.place for arc in state.arcs), default=state.place)
        lines = self._rest_of_block(self.line_at(state.place))
        count = sum(each.statement.place <= last for each in lines)
        falls_on = count and not lines[count - 1].failure and lines[count - 1].can_fail
        after = self.following(lines[count - 1]) if falls_on else None
        is_inside_a_line = "." in state.name.partition("+")[2]
        return [] if is_inside_a_line else [*lines[:count], *filter(None, [after])]

    def lines_with(self, place: Place) -> list[Line]:
        """A statement, and those beside it in its block that only fill registers."""
        if not (line := self.line_at(place)):
            return []
        found = [line]
        for each in self._rest_of_block(line)[1:]:
            if each.can_fail:
                break
            found.append(each)
        while not line.label and line.index_in_grammar:
            line = self.lines[line.index_in_grammar - 1]
            if line.can_fail:
                break
            found.append(line)
        return found

    def goal(self, network: Network, target: str) -> Goal | None:
        if target in _EXITS:
            return Goal(_EXITS[target], None)
        state = next((each for each in network.states if each.name == target), None)
        line = self.line_at(state.place) if state and self.chain(state) else None
        return self._goal_at(line) if line else None

    def _goal_at(self, line: Line) -> Goal:
        if (
            line.label
            or line.statement.source.plain[: line.statement.start].rpartition("\n")[2].strip()
        ):
            return Goal(line.label, line)
        label, source = self.new_label(self.block_of(line), line), line.statement.source
        margin = line.statement.place.column - 1
        edit = Edit(line.statement.start - margin, line.statement.start, f"{label} ".ljust(margin))
        return Goal(label, line, patch("", 0, source, edit))

    def new_label(self, stem: str, line: Line | None = None) -> str:
        """Each statement has its own, since one patch may name several."""
        taken = {fold(each.label) for each in self.lines}
        before = self.lines[: line.index_in_grammar + 1] if line else []
        number = next((n for n, each in enumerate(reversed(before)) if each.label), 0)
        return unused_name(stem.upper() + (str(number + 1) if line else ""), taken)

    @cached_property
    def _columns(self) -> tuple[int, int, bool]:
        """Where most bodies start, where most gotos do, and whether gotos use TO."""
        bodies, gotos, uses_to = Counter([8]), Counter([0]), False
        for line in self.lines:
            source, end = line.statement.source, line.statement.end
            bodies[source.place(line.body_start).column - 1] += 2 * bool(line.body)
            if (colon := source.plain.find(":", line.body_end, end)) > line.body_end + 2:
                gotos[source.place(colon).column - 1] += 2
            uses_to |= "TO(" in line.success + line.failure
        return bodies.most_common(1)[0][0], gotos.most_common(1)[0][0], uses_to

    def jump(self, label: str) -> str:
        return f"TO(.{label})" if self._columns[2] and label not in _EXITS.values() else label

    def gotos(self, success: str, failure: str) -> str:
        if success == failure:
            return f":({success})" * bool(success)
        return ":" + f"S({success})" * bool(success) + f"F({failure})" * bool(failure)

    def _tail(self, column: int, body: str, success: str, failure: str) -> str:
        """A body that starts in this column, with its gotos."""
        gotos = self.gotos(success, failure)
        return f"{body}  ".ljust(self._columns[1] - column) + gotos if gotos else body

    def _whole(self, label: str, body: str, success: str, failure: str) -> str:
        head = f"{label} ".ljust(self._columns[0])
        return (head + self._tail(len(head), body, success, failure)).rstrip()

    def rewritten(
        self,
        line: Line,
        body: str | None = None,
        success: str | None = None,
        failure: str | None = None,
    ) -> Patch:
        source, start = line.statement.source, line.body_start
        gotos = (
            line.success if success is None else success,
            line.failure if failure is None else failure,
        )
        text = self._tail(
            source.place(start).column - 1, line.body if body is None else body, *gotos
        )
        gap = " " * (not line.body and not text[:1].isspace() and bool(text))
        return patch("", 0, source, Edit(start, line.statement.end, gap + text))

    def removed(self, line: Line) -> Patch:
        """A label stays, and so does a goto for failure."""
        statement = line.statement
        goto = line.failure * (line.failure != "FRETURN" or bool(line.success))
        if line.label or goto:
            return self.rewritten(line, "", goto, goto)
        return patch(
            "", 0, statement.source, deletion(statement.source, statement.start, statement.end)
        )

    def inserted_before(
        self, line: Line, label: str, body: str, success: str, failure: str
    ) -> Patch:
        """A new statement, which takes over any label."""
        source, start = line.statement.source, line.statement.start
        margin = source.plain[:start].rpartition("\n")[2]
        text = self._whole(label, body, success, failure) + "\n"
        if margin.strip():  # It follows a semicolon.
            return patch("", 0, source, Edit(start, start, f"\n{text}{' ' * self._columns[0]}"))
        start, end = (
            start - len(margin),
            start + len(line.label) if line.label else start - len(margin),
        )
        return patch("", 0, source, Edit(start, end, text + " " * len(line.label)))

    def added_after(
        self, line: Line, succeeded: bool, body: str, fails_on: bool | None = None
    ) -> list[Patch]:
        """A statement that runs only after one outcome of another, and then goes where that went.

        If it is a test, `fails_on` is the outcome of it that makes the network fail.
        """
        onward, other = (line.success, line.failure) if succeeded else (line.failure, line.success)
        changes, after = [], self.following(line)
        if line.can_fail and not other and after:
            goal = self._goal_at(after)
            other, changes = goal.label, [goal.naming]
        other *= line.can_fail
        gotos = ("", other) if succeeded else (other, "")
        own = {None: (onward, onward), True: ("FRETURN", onward), False: (onward, "FRETURN")}
        source, end = line.statement.source, line.statement.end
        new = Edit(end, end, "\n" + self._whole("", body, *own[fails_on]))
        if gotos != (line.success, line.failure):
            changes.append(self.rewritten(line, None, *gotos))
        return [*changes, patch("", 0, source, new)]
