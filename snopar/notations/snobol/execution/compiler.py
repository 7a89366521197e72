"""Compiling a SNOPAR grammar: each label becomes a function that returns the next state."""

from collections.abc import Sequence
from contextlib import ExitStack

from snopar.engines.descent.calls import Body
from snopar.engines.descent.hot_states import StateWriter
from snopar.languages.python_writer import PythonWriter
from snopar.notations.snobol.execution.expression_code import Step, Steps, all_true
from snopar.notations.snobol.execution.interpreter import Interpreter
from snopar.notations.snobol.execution.linking import NAMES
from snopar.notations.snobol.machine import EXITS
from snopar.notations.snobol.program import Block, Program
from snopar.notations.snobol.syntax.tree import Goto, Statement, Text
from snopar.text.source import Source
from snopar.text.words import fold


class Compiler:
    def __init__(self, program: Program, out: PythonWriter) -> None:
        self.program, self.out = program, out

    def module(self) -> str:
        program, out = self.program, self.out
        if program.has_setup:
            with out.state("setup", "m", "(setup)", program.setup[0].place, 1, ", setup=True"):
                for statement in program.setup:
                    self._statement(statement._replace(on_success=None, on_failure=None), 0)
                out.line(f"return {out.use('RETURN')}")
        for block in program.blocks:
            self._block(block)
        out.line()
        out.line()
        for name in program.networks:
            entry, prototype = program.entry(name), program.prototypes.get(fold(name))
            assert entry
            own = f", {prototype.parameters!r}, {prototype.private!r}" if prototype else ""
            out.line(
                f"{self._network(name)} = grammar.network({name!r}, {self._state(entry)}{own})"
            )
        words = program.spelt_words()
        return out.module({"start": program.start, "words": words, "levels": program.levels})

    def _state(self, block: Block) -> str:
        return self.out.identifier("state_", block.name, block)

    def _network(self, name: str) -> str:
        return self.out.identifier("network_", name, fold(name))

    def _begin(self, statement: Statement) -> None:
        self.out.source_comments(statement.place, statement.source.place(statement.end).line)

    def _block(self, block: Block) -> None:
        out, size = self.out, len(block.statements)
        more = ", remembered=True" if self.program.is_gone_back_to(block) else ""
        with out.state(self._state(block), "m", block.name, block.place, size, more):
            goes_on = [self._statement(statement, block.file) for statement in block.statements]
            if goes_on[-1]:
                following = self._state(block.following) if block.following else out.use("END")
                out.line(f"return {following}")

    def _statement(self, statement: Statement, file: int) -> bool:
        """Write one statement. Returns whether the next line can be reached from it."""
        out, success, failure = self.out, statement.on_success, statement.on_failure
        self._begin(statement)
        steps = Steps(self.program, out, self._network).of_statement(statement)
        always = success if success == failure else None
        with ExitStack() as nesting:
            for step in _merged(steps):
                if not step.is_test:
                    out.line(f"{step.target} = {step.code}" if step.target else step.code)
                elif failure and not always:
                    with out.block(f"if not ({step.code})"):
                        out.line(self._goto(failure, file))
                else:
                    nesting.enter_context(out.block(f"if {step.code}"))
            if success and not always:
                out.line(self._goto(success, file))
        if always:
            out.line(self._goto(always, file))
        return not (success and failure)

    def _goto(self, goto: Goto, file: int) -> str:
        if isinstance(goto.target, Text):
            name = goto.target.value
            block = self.program.label(name, file)
            state = self._state(block) if block else self.out.use(EXITS[fold(name)].name)
        else:
            steps = Steps(self.program, self.out, self._network)
            name = steps.value(goto.target).python
            guard = f" if {all_true(steps.steps)} else None" if steps.steps else ""
            state = f"m.state_named({name}{guard})"
        return f"return {state}" if goto.how == "plain" else f"return m.{goto.how.lower()}({state})"


class StateCompiler(Compiler):
    """Compiles one state to run among an interpreter's others."""

    out: StateWriter

    def __init__(self, interpreter: Interpreter, sources: Sequence[Source]) -> None:
        super().__init__(interpreter.program, StateWriter(sources, NAMES))
        self.interpreter = interpreter

    def body(self, block: Block) -> Body:
        self._block(block)
        return self.out.body()

    def _state(self, block: Block) -> str:
        return self.out.bind(super()._state(block), self.interpreter.states[block])

    def _network(self, name: str) -> str:
        return self.out.bind(super()._network(name), self.interpreter.linked.networks[fold(name)])

    def _begin(self, statement: Statement) -> None:
        self.out.note_place(statement.place)


def _merged(steps: Sequence[Step]) -> list[Step]:
    """The steps with each run of tests as one."""
    merged: list[Step] = []
    for step in steps:
        if step.is_test and merged and merged[-1].is_test:
            step = Step(f"{merged.pop().code} and {step.code}", True)
        merged.append(step)
    return merged
