"""Checking that every label, network and function that a grammar names is there."""

import re
from collections.abc import Iterator

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.builtins.registry import Function
from snopar.languages.snobol.program import Program, read_prototype
from snopar.languages.snobol.tree import (
    Call,
    Goto,
    Statement,
    Text,
    Variable,
    inside,
)
from snopar.notations.snobol.checks.unsupported import refused_call, unsupported
from snopar.notations.snobol.syntax.refusals import refusal
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, Edit
from snopar.text.display import counted
from snopar.text.spelling import did_you_mean, nearest, only, only_state
from snopar.text.words import fold

EXITS = ("RETURN", "FRETURN")
# Functions of other notations. They resemble SNOPAR's, but are not misspellings of them.
_FOREIGN = frozenset({"BUILDQ", "CAR", "GETA", "GETP", "SETF", "SETQ", "GET", "TESTF", "LET"})


def check_names(program: Program) -> list[Diagnostic]:
    return [*_NameCheck(program).problems(), *unsupported(program)]


class _NameCheck:
    def __init__(self, program: Program) -> None:
        self.program, self.guesses = program, 0
        self.label_names = [block.name for block in program.labels.values()]
        self.strays = {
            fold(each.subject.name): each
            for each in program.statements
            if isinstance(each.subject, Variable) and self._is_indented_label(each, each.subject)
        }

    def problems(self) -> Iterator[Diagnostic]:
        program = self.program
        yield from map(_indented_label, self.strays.values())
        for statement in [*program.setup, *program.unrun]:
            yield from self._calls(statement)
        for block in program.blocks:
            first = program.label(block.name, block.file)
            if first and first is not block:
                head = block.statements[0]
                yield head.source.problem(
                    head.start,
                    head.start + len(block.name),
                    "duplicate-label",
                    f"The label {block.name} is already on line {first.place.line}.",
                    "Give one of them another name, and change the gotos that mean it.",
                )
            for statement in block.statements:
                yield from self._calls(statement)
                for goto in statement.gotos:
                    yield from self._goto(statement, goto, block.file)

    def _near_labels(self, name: str, *others: str) -> list[str]:
        self.guesses += 1
        return (
            nearest(name, [*self.label_names, *others])
            if self.guesses <= limits.NAMES_GUESSED
            else []
        )

    def _is_indented_label(self, statement: Statement, first: Variable) -> bool:
        """Whether what reads as the subject of a pattern match is really a label."""
        key = fold(first.name)
        if statement.label or key in self.program.labels or statement.place.column == 1:
            return False
        if statement.replacement and not statement.pattern:
            return False
        if not statement.pattern:
            return key not in ("q", "word", "str")
        calls = [part for part in inside(statement.pattern) if isinstance(part, Call)]
        if any(fold(call.name) in ("cat", "findwrd", "parse", "setr") for call in calls):
            return True
        return key not in self.program.assigned and key in self._wanted_labels()

    def _wanted_labels(self) -> set[str]:
        statements = self.program.statements
        targets = (goto.target for statement in statements for goto in statement.gotos)
        return {fold(target.value) for target in targets if isinstance(target, Text)}

    def _goto(self, statement: Statement, goto: Goto, file: int) -> Iterator[Diagnostic]:
        target, program = goto.target, self.program
        if isinstance(target, Variable) and goto.how != "plain":
            key = fold(target.name)
            if key not in program.assigned and program.label(key, file):
                message = f"A dot is missing before {target.name}."
                advice = f"Write {goto.how}(.{target.name}): without the dot it is a variable."
                yield statement.source.problem(
                    *target[1:], "goto", message, advice, replace_with=f".{target.name}"
                )
        if not isinstance(target, Text) or program.label(target.value, file):
            return
        if target.value.upper() in (*EXITS, "END", "EOG") or fold(target.value) in self.strays:
            return
        if target.value.upper() == "NRETURN":
            message, advice = refusal("label NRETURN"), "End the network with RETURN."
            yield statement.source.problem(*target[1:], "unsupported", message, advice)
            return
        near = self._near_labels(target.value, *EXITS)
        advice = f"Start a line with the label {target.value}, or go to another state."
        repair = only_state(target.value, near)
        yield statement.source.problem(
            *target[1:],
            "unknown-state",
            f"There is no state {target.value}.",
            f"{did_you_mean(near)} {'' if repair else advice}".strip(),
            replace_with=repair,
            choices=() if repair else near[:4],
        )

    def _calls(self, statement: Statement) -> Iterator[Diagnostic]:
        for call in statement.expressions:
            if not isinstance(call, Call):
                continue
            function = self.program.function(call)
            if function:
                yield from self._arguments(statement, call, function)
            elif self.program.entry(call.name):
                prototype = self.program.prototypes.get(fold(call.name))
                most = len(prototype.parameters) if prototype else 0
                if len(call.arguments) > most:
                    message = f"The network {call.name} takes {counted(most, 'argument')}."
                    advice = f"Remove the extra ones, or declare them: DEFINE('{call.name}(A,B)')."
                    yield statement.source.problem(
                        call.start, call.end, "arguments", message, advice
                    )
            elif fold(call.name) not in self.strays:
                yield refused_call(statement, call) or self._unknown_call(statement, call)

    def _unknown_call(self, statement: Statement, call: Call) -> Diagnostic:
        span = call.start, call.start + len(call.name)
        if call.name.upper() in ("TO", "BACK"):
            advice = f"Put it at the end after a colon, as in :({call.name}(.STATE))."
            return statement.source.problem(
                *span, "goto", f"{call.name} belongs in a goto.", advice
            )
        if call.arguments:
            names = [function.name for function in FUNCTIONS.values()]
            near = nearest(call.name, names + [p.name for p in self.program.prototypes.values()])
            fitting = [
                n for n in near if (f := FUNCTIONS.get(fold(n))) and f.accepts(call.arguments)
            ]
            near, code, kind = fitting or near, "unknown-function", "function"
            advice = "Type :help snopar for a list of the functions."
        else:
            near, code, kind = self._near_labels(call.name), "unknown-network", "network"
            advice = f"Start a line with the label {call.name}, or load the file that has it."
        # PP and VP are a letter apart, and the network may be in a file that is not loaded.
        repair = only_state(call.name, near)
        if call.arguments:
            repair = (
                _sure_function(call, near) if fold(near[0] if near else "") in FUNCTIONS else repair
            )
        advice = f"{did_you_mean(near)} {'' if repair else advice}".strip()
        message = f"There is no {kind} {call.name}."
        choices = () if repair else near[:4]
        return statement.source.problem(
            *span, code, message, advice, replace_with=repair, choices=choices
        )

    def _arguments(
        self, statement: Statement, call: Call, function: Function
    ) -> Iterator[Diagnostic]:
        problem, first = statement.source.problem, next(iter(call.arguments), None)
        if not function.accepts(call.arguments):
            message = f"{function.name} takes {function.wanted}, not {len(call.arguments)}."
            yield problem(call.start, call.end, "arguments", message, f"Write {function.usage}.")
        elif function.name == "DEFINE" and not read_prototype(call):
            advice = "Write the name, its arguments and its private variables: DEFINE('NP()M,N')."
            yield problem(call.start, call.end, "define", "This DEFINE cannot be read.", advice)
        elif function.name == "PARSE" and isinstance(first, Variable | Text):
            if self.program.entry(first[0]):
                message, advice = "PARSE needs a call of a network.", f"Write PARSE({first[0]}())."
                repair = f"PARSE({first[0]}())"
                yield problem(
                    call.start, call.end, "arguments", message, advice, replace_with=repair
                )
        else:
            for argument in call.arguments[: function.names]:
                if isinstance(argument, Variable) and self._is_never_set(argument):
                    yield self._unquoted(statement, argument)

    def _unquoted(self, statement: Statement, variable: Variable) -> Diagnostic:
        program, name = self.program, variable.name
        message = f"{name} is read as a variable here, and nothing gives it a value."
        advice, quoted = f"To mean the name itself, put it in quotes: '{name}'.", f"'{name}'"
        own = program.assigned - {*program.levels, *(() if len(name) > 2 else ("q",))}
        near = [] if fold(name) in program.levels else [each.upper() for each in nearest(name, own)]
        # It may be a slip for a variable, or one whose value is given on a line with an error.
        private = (each for prototype in program.prototypes.values() for each in prototype.private)
        assignment = re.compile(rf"(?i)(?<![\w.']){re.escape(name)}\s*=")
        is_sure = not near and fold(name) not in map(fold, private)
        is_sure = is_sure and (
            fold(name) in program.levels or not assignment.search(statement.source.plain)
        )
        return statement.source.problem(
            *variable[1:],
            "quote",
            message,
            f"{advice} {did_you_mean(near)}".strip(),
            replace_with=quoted if is_sure else None,
            choices=() if is_sure else [quoted, *near[:3]],
        )

    def _is_never_set(self, variable: Variable) -> bool:
        key = fold(variable.name)
        if key in self.program.levels:
            return True
        indirect = any("$" in each.source.plain for each in self.program.statements[:1])
        return key not in self.program.assigned and not indirect


def _sure_function(call: Call, near: list[str]) -> str | None:
    """Added letters can change the meaning, as in SETRQ and ISNT, so they are not a typo."""
    typed, meant = call.name.upper(), only(near)
    if not meant or typed in _FOREIGN or not FUNCTIONS[fold(meant)].accepts(call.arguments):
        return None
    is_doubled = re.sub(r"(.)\1", r"\1", typed) == re.sub(r"(.)\1", r"\1", meant)
    is_jumbled = sorted(typed) == sorted(meant)
    return meant if is_doubled or is_jumbled or 2 < len(meant) >= len(typed) else None


def _indented_label(statement: Statement) -> Diagnostic:
    assert isinstance(statement.subject, Variable)
    name, start, end = statement.subject
    if name.upper() in EXITS:
        message, goto = f"{name} works only in a goto.", f":({name})"
        return statement.source.problem(
            start, end, "goto", message, f"Write {goto}.", choices=[goto]
        )
    problem = statement.source.problem(
        start,
        end,
        "indented-label",
        f"The label {name} is indented, so it is read as a variable.",
        "Remove the spaces before it: a label starts in column 1.",
    )
    before = statement.source.plain[start - problem.place.column + 1 : start]
    return problem._replace(repair=(Edit(start - len(before) + len(before.rstrip()), start, ""),))
