"""A SNOPAR grammar as the rest of the program sees it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from snopar.engines.descent.backjumping import SenseSearch, Tracker
from snopar.engines.descent.senses import Machines, parses
from snopar.languages.python_writer import PythonWriter
from snopar.languages.snobol.code import Form
from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import Statement, Variable
from snopar.notations import notation_named
from snopar.notations.snobol.checks.names import check_names
from snopar.notations.snobol.checks.outcomes import check_outcomes
from snopar.notations.snobol.checks.registers import check_registers
from snopar.notations.snobol.checks.warnings import StatementWarnings
from snopar.notations.snobol.compiler import Compiler, Linker
from snopar.notations.snobol.machine import Linked, Machine
from snopar.notations.snobol.syntax.statements import INDENT, needs_indent, read_statements
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source
from snopar.text.words import fold

if TYPE_CHECKING:
    from snopar.notations.snobol.outline import Outliner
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
        self._forms: dict[Form, Linked] = {}

    @property
    def start(self) -> str:
        return self.program.start

    def entry_points(self) -> Iterable[str]:
        return [*self.program.networks, *(block.name for block in self.program.labels.values())]

    @cached_property
    def _outliner(self) -> "Outliner":
        from snopar.notations.snobol.outline import Outliner

        return Outliner(self.program)

    def make_outline(self) -> Outline:
        return self._outliner.outline()

    def comparisons(self) -> "Iterator[Comparison]":
        from snopar.notations.snobol.checks.comparisons import feature_comparisons

        return feature_comparisons(self.program)

    def _linked(self, form: Form) -> Linked:
        if form not in self._forms:
            outliner = None if form == "plain" else self._outliner
            self._forms[form] = Linker(self.program, form, outliner).linked
        return self._forms[form]

    def _machine(self, job: Job) -> Machine:
        return Machine(job, self._linked("traced" if job.recorder or job.waived else "plain"))

    def tracking_machine(self, job: Job, search: SenseSearch) -> Tracker:
        from snopar.notations.snobol.tracking import TrackingMachine

        return TrackingMachine(job, self._linked("tracking"), search)

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return parses(job, Machines(self._machine, self.tracking_machine))

    def python(self) -> str:
        return Compiler(self.program, PythonWriter("snobol", self.sources)).module(self.sources)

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
