"""Warnings about reading a register that cannot hold the value wanted, by reachability analysis."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from snopar.languages.snobol.program import Program, calls_in
from snopar.languages.snobol.tree import (
    Call,
    Expression,
    Lookup,
    Statement,
    Text,
    Variable,
    literal,
    operands,
)
from snopar.notations.snobol.checks.warnings import warning
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.words import fold


def check_registers(program: Program) -> Iterator[Diagnostic]:
    check = _RegisterCheck(program)
    for statement in program.statements if check.sees_every_setting else ():
        for part in statement.expressions:
            if name := _register_read(part):
                yield from check.gone(statement, name)
            elif isinstance(part, Call) and fold(part.name) == "getf" and part.arguments[1:]:
                yield from check.no_word(statement, part)


def _register_read(part: Expression) -> Text | None:
    is_call = isinstance(part, Call) and fold(part.name) in ("getr", "testr")
    names = operands(part) if is_call or (isinstance(part, Lookup) and part.table == "R") else ()
    return names[0] if names and isinstance(names[0], Text) else None


class _RegisterCheck:
    def __init__(self, program: Program) -> None:
        self.program, self.sees_every_setting = program, True
        # By register: each SETR with its level. Any other way to set it has no level.
        self.settings: defaultdict[str, list[tuple[Statement, str]]] = defaultdict(list)
        self._runs: dict[str, set[Place] | None] = {}
        self._onward: dict[Place, list[Statement | str]] = {}
        for statement in program.statements:
            target = statement.subject if statement.replacement else None
            if isinstance(target, Lookup) and target.table == "R":
                self._note(statement, _register_read(target), None)
            for call in calls_in([statement]):
                position = {"reset": 0, "setr": 1, "chgnam": 2}.get(fold(call.name))
                if position is not None:
                    self._note(
                        statement, literal(call, position), literal(call) if position == 1 else None
                    )

    def _note(self, statement: Statement, name: Text | None, level: Text | None) -> None:
        if name:
            self.settings[fold(name.value)].append((statement, level.value if level else ""))
        else:
            self.sees_every_setting = False

    def _may_run(self, level: str, statement: Statement) -> bool:
        """Whether a statement can be reached while this network is running."""
        if fold(level) not in self._runs:
            self._runs[fold(level)] = self._reached(level)
        reached = self._runs[fold(level)]
        return reached is None or statement.place in reached

    def _reached(self, network: str) -> set[Place] | None:
        reached, entry = set[Place](), self.program.entry(network)
        pending: list[Statement | str] = [entry.statements[0] if entry else ""]
        while pending:
            statement = pending.pop()
            if statement == "":
                return None
            if not isinstance(statement, str) and statement.place not in reached:
                reached.add(statement.place)
                pending += self._onward.get(statement.place) or self._find_onward(statement)
        return reached

    def _find_onward(self, statement: Statement) -> list[Statement | str]:
        program = self.program
        outcomes = (True, False) if program.decides(statement) else (True,)
        called = (program.entry(c.name) for c in calls_in([statement]) if not program.function(c))
        found = [program.after(statement, each) for each in outcomes]
        found += [block.statements[0] for block in called if block]
        return self._onward.setdefault(statement.place, found)

    def gone(self, statement: Statement, name: Text) -> Iterator[Diagnostic]:
        settings = self.settings.get(fold(name.value), ())
        if settings and all(
            not self._may_run(level, statement) and self._may_run(level, setting)
            for setting, level in settings
        ):
            level = settings[0][1]
            message = f"{name.value} belongs to {level}, and is emptied when that network returns."
            advice = f"To keep it, have {level} put it in a variable too: {name.value} = ..."
            yield warning(statement, name, "lost-register", message, advice)

    @cached_property
    def _phrases(self) -> set[str]:
        """The networks that return nothing but what BUILDS has made."""
        built: dict[str, bool] = {}
        for statement in self.program.statements:
            if isinstance(statement.subject, Variable) and (value := statement.replacement):
                key = fold(statement.subject.name)
                is_built = isinstance(value, Call) and fold(value.name) == "builds"
                built[key] = built.get(key, True) and is_built
        return {key for key, is_built in built.items() if is_built}

    def _keeps_a_phrase(self, statement: Statement) -> bool:
        read = [c for c in calls_in([statement]) if self.program.reads(c)]
        uses_more = any(fold(call.name).startswith("get") for call in calls_in([statement]))
        names = {fold(p.name) for p in statement.expressions if isinstance(p, Variable)}
        return (
            names == {"q"}
            and not uses_more
            and len(read) == 1
            and fold(read[0].name) in self._phrases
        )

    def no_word(self, statement: Statement, getf: Call) -> Iterator[Diagnostic]:
        word = getf.arguments[1]
        if isinstance(word, Text) and fold(word.value) in self.settings:
            message = f"This asks about the word {word.value}, not about the register."
            advice = f"For the word in that register, write TESTR('{word.value}')."
            yield warning(statement, word, "not-a-word", message, advice)
        name = _register_read(word)
        settings = self.settings.get(fold(name.value), ()) if name else ()
        if name and settings and all(self._keeps_a_phrase(each) for each, _ in settings):
            message = f"{name.value} holds a phrase, and only a word has features."
            advice = "Where the phrase's word is read, keep its feature: CASE = GETF('CASE')."
            yield warning(statement, word, "not-a-word", message, advice)
