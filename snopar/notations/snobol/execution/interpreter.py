"""Running statements as they were read, telling the recorder what each one does."""

from functools import cached_property

from snopar.engines.descent.calls import State
from snopar.notations.snobol import patterns
from snopar.notations.snobol.builtins import parser_functions, word_functions
from snopar.notations.snobol.execution.conditions import Compared, Conditions, Test
from snopar.notations.snobol.machine import END, EXITS, RETURN, Linked, Machine, Network
from snopar.notations.snobol.patterns import Value
from snopar.notations.snobol.program import Block, Program
from snopar.notations.snobol.syntax.tree import (
    Call,
    Expression,
    Goto,
    Lookup,
    Operation,
    Statement,
    Text,
    Variable,
    operands,
)
from snopar.parsing.events import Kind
from snopar.text.words import fold


class Interpreter:
    """An expression gives a value, or None when it fails."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.states = {block: self._state(block) for block in program.blocks}
        labels = {key: self.states[block] for key, block in program.labels.items()}
        networks = {fold(name): self._network(name) for name in program.networks}
        setup = State("(setup)", self._run_setup) if program.has_setup else None
        self.linked = Linked(networks, labels, program.levels, setup)

    def _state(self, block: Block) -> State:
        remembered = self.program.is_gone_back_to(block)
        size = len(block.statements)
        return State(block.name, lambda m: self._run(m, block), block.place, size, remembered)

    def _network(self, name: str) -> Network:
        entry, prototype = self.program.entry(name), self.program.prototypes.get(fold(name))
        assert entry
        return Network(name, self.states[entry], *(prototype[1:3] if prototype else ()))

    def _run_setup(self, m: Machine) -> State:
        for statement in self.program.setup:
            self._execute(m, statement)
        return RETURN

    def _run(self, m: Machine, block: Block) -> State:
        m.state = block.name
        for statement in block.statements:
            goto = statement.on_success if self._execute(m, statement) else statement.on_failure
            if goto:
                return self._go(m, statement, goto, block)
        return self.states[block.following] if block.following else END

    def _go(self, m: Machine, statement: Statement, goto: Goto, block: Block) -> State:
        if isinstance(goto.target, Text):
            target = self.program.label(goto.target.value, block.file)
            state = self.states[target] if target else EXITS[fold(goto.target.value)]
        else:
            state = m.state_named(self.evaluate(m, statement, goto.target))
        if goto.how == "plain":
            return state
        return m.to(state) if goto.how == "TO" else m.back(state)

    def _execute(self, m: Machine, statement: Statement) -> bool:
        m.place = statement.place
        if not m.recorder:
            return self._perform(m, statement)
        m.text_at_statement = m.text
        m.emit(Kind.TRY, statement.text)
        succeeded = self._perform(m, statement)
        m.emit(Kind.TAKEN if succeeded else Kind.REFUSED, statement.text)
        return succeeded

    def _perform(self, m: Machine, statement: Statement) -> bool:
        subject, pattern, replacement = statement.subject, statement.pattern, statement.replacement
        if subject is None:
            return True
        if pattern is None and replacement is None:
            return self.evaluate(m, statement, subject) is not None
        around: tuple[Value, Value] | None = ("", "")
        if pattern is not None:
            values = self._evaluate_all(m, statement, (subject, pattern))
            if values is None:
                return False
            around = m.match(values[0], values[1])
            compared = [(subject, values[0]), (pattern, values[1])]
            holds = self._decide(m, statement, statement, around is not None, compared)
            around = (around or ("", values[0])) if holds else None
        if around is None or replacement is None:
            return around is not None
        assign = self._assigner(m, statement, subject)
        value = self.evaluate(m, statement, replacement) if assign else None
        if assign is None or value is None:
            return False
        assign(value if pattern is None else m.join(around[0], value, around[1]))
        return True

    def evaluate(self, m: Machine, statement: Statement, expression: Expression) -> Value | None:
        match expression:
            case Call():
                return self._call(m, statement, expression)
            case Operation():
                return self._operate(m, statement, expression)
            case Lookup(table, subscript):
                name = self.evaluate(m, statement, subscript)
                look = m.functions["TESTR"] if table == "R" else word_functions.entry_of
                return None if name is None else look(m, m.string(name))
            case Variable(name):
                return m.get(fold(name))
            case Text(value):
                return value

    def _evaluate_all(
        self, m: Machine, statement: Statement, expressions: tuple[Expression, ...]
    ) -> list[Value] | None:
        values = []
        for expression in expressions:
            value = self.evaluate(m, statement, expression)
            if value is None:
                return None
            values.append(value)
        return values

    def _call(self, m: Machine, statement: Statement, call: Call) -> Value | None:
        values = self._evaluate_all(m, statement, call.arguments)
        if values is None:
            return None
        function, m.site = self.program.function(call), call.start
        if function is None:
            return m.call(self.linked.networks[fold(call.name)], values)
        if stack := stack_argument(call):
            values = [parser_functions.named(m, stack)]
        given = values if function.takes_a_pattern else map(m.string, values)
        result: Value | bool | None = m.functions[function.name](m, *given)
        if function.returns == "action":
            return ""
        if not isinstance(result, bool):
            return result
        if function.name not in ("CAT", "FINDWRD"):
            compared = list(zip(call.arguments, values, strict=True))
            result = self._decide(m, statement, call, result, compared)
        return "" if result else None

    def _operate(self, m: Machine, statement: Statement, operation: Operation) -> Value | None:
        operator, parts = operation.operator, operation.operands
        if operator in ".$" and len(parts) == 2:
            pattern = self.evaluate(m, statement, parts[0])
            assign = None if pattern is None else self._assigner(m, statement, parts[1])
            if pattern is None or assign is None:
                return None
            return patterns.capture(pattern, assign, at_once=operator == "$")
        values = self._evaluate_all(m, statement, parts)
        if operator == "~":
            return "" if self._decide(m, statement, operation, values is None, ()) else None
        if values is None:
            return None
        match operator:
            case " ":
                return m.join(*values)
            case "|":
                return patterns.either(*values)
            case "?":
                return ""
            case "$":
                return m.get(fold(m.string(values[0])))
        return m.calculate(values[0] if len(values) == 2 else "0", operator, values[-1])

    def _assigner(
        self, m: Machine, statement: Statement, target: Expression
    ) -> parser_functions.Assigner | None:
        if isinstance(target, Variable):
            return parser_functions.assigner(m, "", target.name)
        name = self.evaluate(m, statement, operands(target)[0])
        table = target.table if isinstance(target, Lookup) else ""
        return None if name is None else parser_functions.assigner(m, table, m.string(name))

    def _decide(
        self, m: Machine, statement: Statement, test: Test, holds: bool, compared: Compared
    ) -> bool:
        if m.recorder or m.job.waived:
            return self._conditions.decide(m, statement, test, holds, compared)
        return holds

    @cached_property
    def _conditions(self) -> Conditions:
        return Conditions(self.program)


def stack_argument(call: Call) -> str | None:
    """The bare name in `POP(PATH)` or `OUT(SAVEW)`."""
    if fold(call.name) in ("pop", "out") and len(call.arguments) == 1:
        return call.arguments[0].name if isinstance(call.arguments[0], Variable) else None
    return None
