"""A SNOPAR grammar as the rest of the program sees it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from snopar.engines.descent.calls import Body
from snopar.engines.descent.senses import Machines, parses
from snopar.notations import notation_named
from snopar.notations.snobol.checks.names import check_names
from snopar.notations.snobol.checks.outcomes import check_outcomes
from snopar.notations.snobol.checks.registers import check_registers
from snopar.notations.snobol.checks.warnings import StatementWarnings
from snopar.notations.snobol.execution.interpreter import Interpreter
from snopar.notations.snobol.execution.linking import machines
from snopar.notations.snobol.machine import Linked
from snopar.notations.snobol.program import Block, Program
from snopar.notations.snobol.syntax.statements import INDENT, needs_indent, read_statements
from snopar.notations.snobol.syntax.tree import Statement, Variable
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source
from snopar.text.words import fold

if TYPE_CHECKING:
    from snopar.parsing.comparisons import Comparison

# A line that reads or fills a register is no pattern match, so its first word is a label.
_READS = re.compile(r"(?i)^\S+\s+(?::|(?:CAT|FINDWRD|PARSE|SETR)\()")


class SnoparGrammar(Grammar):
    def __init__(self, sources: Sequence[Source]) -> None:
        readings = [read_statements(source) for source in sources]
        self.program = Program([statements for statements, _ in readings])
        problems = [problem for _, found in readings for problem in found]
        problems += [*check_names(self.program), *StatementWarnings(self.program).problems()]
        if not errors_in(problems):
            problems += [*check_outcomes(self.program), *check_registers(self.program)]
        if not errors_in(problems) and not self.program.blocks:
            problems.append(_no_network(sources[0]))
        super().__init__(notation_named("snopar"), sources, problems, self.program.spelt_words())
        self.splits_words = any(map(_splits_input, self.program.statements))

    @property
    def start(self) -> str:
        return self.program.start

    def entry_points(self) -> Iterable[str]:
        return [*self.program.networks, *(block.name for block in self.program.labels.values())]

    def make_outline(self) -> Outline:
        from snopar.notations.snobol.outline import make_outline

        return make_outline(self.program)

    def comparisons(self) -> "Iterator[Comparison]":
        from snopar.notations.snobol.checks.comparisons import feature_comparisons

        return feature_comparisons(self.program)

    @cached_property
    def _linked(self) -> Linked:
        return Interpreter(self.program).linked

    @cached_property
    def _interpreted(self) -> Machines:
        return machines(self._linked, self._linked)

    @cached_property
    def _fast(self) -> Machines:
        interpreter = Interpreter(self.program)

        def compiled(block: Block) -> Body:
            from snopar.notations.snobol.execution.compiler import StateCompiler

            return StateCompiler(interpreter, self.sources).body(block)

        for block, state in interpreter.states.items():
            state.compile_when_hot(partial(compiled, block))
        return machines(interpreter.linked, self._linked)

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return parses(job, self._interpreted if job.recorder or job.waived else self._fast)

    def python(self) -> str:
        from snopar.languages.python_writer import PythonWriter
        from snopar.notations.snobol.execution.compiler import Compiler

        return Compiler(self.program, PythonWriter("snobol", self.sources)).module()

    def tidy_line(self, typed: str) -> str:
        first = fold(next(iter(typed.split()), ""))
        is_subject = first in self.program.assigned - {*self.program.labels, *self.program.levels}
        is_subject = is_subject and not typed[0].isspace() and not _READS.search(typed)
        return INDENT + typed if is_subject or needs_indent(typed) else typed


def _splits_input(statement: Statement) -> bool:
    subject = statement.subject
    rewrites = (
        isinstance(subject, Variable) and fold(subject.name) == "str" and statement.replacement
    )
    return bool(rewrites and (statement.pattern or "replace(" in fold(statement.text)))


def _no_network(source: Source) -> Diagnostic:
    advice = "Start a line with a label, as in:  S  CAT('N')  :S(RETURN)F(FRETURN)"
    return source.problem(0, 0, "empty", "This grammar has no network.", advice)
