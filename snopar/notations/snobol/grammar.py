"""A SNOPAR grammar as the rest of the program sees it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from snopar.notations import notation_named
from snopar.notations.snobol.checks.names import check_names
from snopar.notations.snobol.checks.warnings import StatementWarnings
from snopar.notations.snobol.execution.interpreter import Interpreter
from snopar.notations.snobol.machine import Machine
from snopar.notations.snobol.program import Program
from snopar.notations.snobol.syntax.statements import INDENT, needs_indent, read_statements
from snopar.notations.snobol.syntax.tree import Statement, Variable
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source
from snopar.text.words import fold


class SnoparGrammar(Grammar):
    def __init__(self, sources: Sequence[Source]) -> None:
        readings = [read_statements(source) for source in sources]
        self.program = Program([statements for statements, _ in readings])
        problems = [problem for _, found in readings for problem in found]
        problems += [*check_names(self.program), *StatementWarnings(self.program).problems()]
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

    @cached_property
    def _interpreter(self) -> Interpreter:
        return Interpreter(self.program)

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return Machine(job, self._interpreter.linked).parses()

    def python(self) -> str:
        from snopar.notations.snobol.execution.compiler import Compiler

        return Compiler(self.program, self.sources).module()

    def tidy_line(self, typed: str) -> str:
        return INDENT + typed if needs_indent(typed) else typed


def _splits_input(statement: Statement) -> bool:
    subject = statement.subject
    rewrites = (
        isinstance(subject, Variable) and fold(subject.name) == "str" and statement.replacement
    )
    return bool(rewrites and (statement.pattern or "replace(" in fold(statement.text)))


def _no_network(source: Source) -> Diagnostic:
    advice = "Start a line with a label, as in:  S  CAT('N')  :S(RETURN)F(FRETURN)"
    return source.problem(0, 0, "empty", "This grammar has no network.", advice)
