"""Compiling a SNOPAR grammar: each label becomes a Python function that returns the next state.

`Compiler` writes a module. `Linker` compiles in memory, each state when it is first entered.
"""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING, Any

from snopar.engines.descent.calls import Body, State
from snopar.languages.python_writer import MemoryWriter, PythonWriter
from snopar.languages.snobol import code
from snopar.languages.snobol.code import DEEPEST, Form, Step, Steps, all_true
from snopar.languages.snobol.program import Block, Program
from snopar.languages.snobol.tree import Goto, Statement, Text
from snopar.notations.snobol.machine import END, EXITS, FRETURN, RETURN, Linked, Machine, Network
from snopar.text.source import Source
from snopar.text.words import fold

if TYPE_CHECKING:
    from snopar.notations.snobol.outline import Outliner

NAMES = code.NAMES | {each.name: each for each in (END, FRETURN, RETURN)}


class Compiler:
    form: Form = "plain"

    def __init__(self, program: Program, out: PythonWriter) -> None:
        self.program, self.out = program, out

    def module(self, sources: Sequence[Source]) -> str:
        program, out = self.program, self.out
        if setup := program.setup_block:
            with out.state("setup", "m", setup.name, setup.place, 1, ", setup=True"):
                self._block(setup)
        for block in program.blocks:
            more = ", remembered=True" if program.is_gone_back_to(block) else ""
            size = len(block.statements)
            with out.state(self._state(block), "m", block.name, block.place, size, more):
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
        out.line()
        out.line("# The source, for searching among a word's senses when the first ones fail.")
        for source in sources:
            out.line(f"grammar.source({source.name!r}, {source.text!r})")
        words = program.spelt_words()
        return out.module({"start": program.start, "words": words, "levels": program.levels})

    def _state(self, block: Block) -> str:
        return self.out.identifier("state_", block.name, block)

    def _network(self, name: str) -> str:
        return self.out.identifier("network_", name, fold(name))

    def _begin(self, statement: Statement) -> None:
        self.out.source_comments(statement.place, statement.source.place(statement.end).line)

    def _steps(self, statement: Statement) -> Steps:
        return Steps(self.program, statement, self.out, self._network, self.form)

    def _block(self, block: Block) -> None:
        goes_on = [self._statement(statement, block.file) for statement in block.statements]
        if goes_on[-1]:
            self.out.line(f"return {self._following(block)}")

    def _following(self, block: Block) -> str:
        if block.following:
            return self._state(block.following)
        return self.out.use("RETURN" if block is self.program.setup_block else "END")

    def _statement(self, statement: Statement, file: int) -> bool:
        """Write one statement. Returns whether the next line can be reached from it."""
        out, success, failure = self.out, statement.on_success, statement.on_failure
        self._begin(statement)
        steps = self._steps(statement).of_statement()
        always = success if success == failure else None
        with ExitStack() as nesting:
            for step in _merged(steps):
                if not step.is_test:
                    out.line(f"{step.target} = {step.code}" if step.target else step.code)
                elif failure and not always:
                    with out.block(f"if not ({step.code})"):
                        out.line(self._goto(statement, failure, file))
                else:
                    nesting.enter_context(out.block(f"if {step.code}"))
            if success and not always:
                out.line(self._goto(statement, success, file))
        if always:
            out.line(self._goto(statement, always, file))
        return not (success and failure)

    def _goto(self, statement: Statement, goto: Goto, file: int) -> str:
        if isinstance(goto.target, Text):
            name = goto.target.value
            block = self.program.label(name, file)
            state = self._state(block) if block else self.out.use(EXITS[fold(name)].name)
        else:
            steps = self._steps(statement)
            name = steps.value(goto.target).python
            guard = f" if {all_true(steps.steps)} else None" if steps.steps else ""
            state = f"m.state_named({name}{guard})"
        return f"return {state}" if goto.how == "plain" else f"return m.{goto.how.lower()}({state})"


class _InMemory(Compiler):
    """Compiles one function, to run among the states and networks of a `Linker`."""

    out: MemoryWriter

    def __init__(self, linker: "Linker") -> None:
        super().__init__(linker.program, MemoryWriter(NAMES))
        self.linker, self.form = linker, linker.form

    def state(self, block: Block) -> Body:
        with self.out.block("def run(m)"):
            self._block(block)
        return self.out.function()

    def statement(self, statement: Statement) -> Callable[[Machine], object]:
        """A function whose value is true if the statement succeeds."""
        steps = [Step("m.begin_statement()")] if self.form == "tracking" else []
        steps += self._steps(statement).of_statement()
        return self._function(f"return {all_true(steps) or True}")

    def goto(self, statement: Statement, goto: Goto | None, block: Block) -> Body:
        if goto:
            return self._function(self._goto(statement, goto, block.file))
        return self._function(f"return {self._following(block)}")

    def _function(self, line: str) -> Callable[..., Any]:
        self.out.line(f"def run(m): {line}")
        return self.out.function()

    def _state(self, block: Block) -> str:
        return self.out.bind(self.linker.states[block])

    def _network(self, name: str) -> str:
        return self.out.bind(self.linker.linked.networks[fold(name)])

    def _begin(self, statement: Statement) -> None:
        self.out.line(f"m.place = {self.out.bind(statement.place)}")


class Linker:
    """Makes a grammar's states and networks in one form. Any but the plain one needs `outliner`."""

    def __init__(
        self, program: Program, form: Form = "plain", outliner: "Outliner | None" = None
    ) -> None:
        self.program, self.form, self.outliner = program, form, outliner
        self.states = {block: self._state(block) for block in program.blocks}
        labels = {key: self.states[block] for key, block in program.labels.items()}
        networks = {fold(name): self._network(name) for name in program.networks}
        setup = self._state(program.setup_block) if program.setup_block else None
        self.linked = Linked(networks, labels, program.levels, setup)

    def _network(self, name: str) -> Network:
        entry, prototype = self.program.entry(name), self.program.prototypes.get(fold(name))
        assert entry
        return Network(name, self.states[entry], *(prototype[1:3] if prototype else ()))

    def _state(self, block: Block) -> State:
        if block is self.program.setup_block:
            state = State(block.name, END.body)
        else:
            remembered = self.program.is_gone_back_to(block)
            state = State(block.name, END.body, block.place, len(block.statements), remembered)
        if self.form == "plain":
            state.compile_on_entry(lambda: _InMemory(self).state(block))
        else:
            state.body = partial(self._run_traced, block, {})
        return state

    def _run_traced(self, block: Block, compiled: dict[object, Any], m: Machine) -> State:
        """Each statement is compiled alone, since most have the same shape as some other."""
        m.state, start = block.name, 0
        for number, statement in enumerate(block.statements):
            m.place = statement.place
            if number not in compiled:
                compiled[number] = _InMemory(self).statement(statement)
            if m.recorder and self.outliner:
                arcs = self.outliner.arcs_of(block, start, number)
                m.text_at_statement = m.text
                m.try_line(statement.text, arcs.success.crossed, arcs.before or m.frame.arc)
                succeeded = bool(compiled[number](m))
                crossed, start = arcs.outcome(succeeded, m.frame.done, start)
                m.end_line(statement.text, succeeded, crossed)
            else:
                succeeded = bool(compiled[number](m))
            if goto := statement.on_success if succeeded else statement.on_failure:
                break
        if (number, succeeded) not in compiled:
            compiled[number, succeeded] = _InMemory(self).goto(statement, goto, block)
        state: State = compiled[number, succeeded](m)
        return state


def _merged(steps: Sequence[Step]) -> list[Step]:
    """The steps with each run of tests as one, and so few that their `if`s can be nested."""
    if len(steps) > DEEPEST:
        steps = [Step(all_true(steps[:-1]), True), steps[-1]]
    merged: list[Step] = []
    for step in steps:
        if step.is_test and merged and merged[-1].is_test:
            step = Step(f"{merged.pop().code} and {step.code}", True)
        merged.append(step)
    return merged
