"""Compiling a grammar and running the result at once, as `parse --compiled` does."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from snopar.parsing.constituents import Constituent
from snopar.parsing.events import Record
from snopar.parsing.forest import Forest
from snopar.parsing.grammar import Grammar, Parse, Search, Table
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.runtime.program import CompiledProgram
from snopar.text import limits
from snopar.text.diagnostics import Fault, SnoparError


def compile_grammar(grammar: Grammar) -> tuple[str, CompiledProgram]:
    """The text of a grammar's module, and the program that it makes."""
    try:
        with limits.deep_recursion():
            text = grammar.python()
        code = compile(text, "<compiled grammar>", "exec")
    except (SyntaxError, RecursionError, MemoryError):
        raise SnoparError(
            "A line of this grammar nests more deeply than Python allows (about 90 tests, or 190 "
            "brackets). Split it, or parse without compiling."
        ) from None
    module: dict[str, object] = {"__name__": "compiled_grammar"}
    exec(code, module)
    program = module["grammar"]
    assert isinstance(program, CompiledProgram)
    return text, program


class Compiled(Grammar):
    """Parses with compiled code, and turns to the source only to explain what went wrong."""

    def __init__(self, source: Grammar) -> None:
        super().__init__(source.notation, source.sources, source.diagnostics, source.words)
        self.source, self.program = source, compile_grammar(source)[1]
        self.backtracks, self.word_lists = source.backtracks, source.word_lists
        self.splits_words = source.splits_words

    @property
    def start(self) -> str:
        return self.program.start

    def entry_points(self) -> Iterable[str]:
        return self.source.entry_points()

    def make_outline(self) -> Outline:
        return self.source.outline

    def register_table(self, record: Record) -> Table | None:
        return self.source.register_table(record)

    def search(self, job: Job) -> Search:
        return self.source.search(job) if job.recorder or job.waived else _Search(job, self)


class _Search(Search):
    def __init__(self, job: Job, grammar: Compiled) -> None:
        super().__init__(job, self._parses)
        self.source, self.program = grammar.source, grammar.program

    def forest(self, brackets: Sequence[Constituent] = ()) -> Forest[Any] | None:
        return self.source.search(self.job).forest(brackets)

    def count(self) -> int | float:
        return self.program.search(self.job.again()).count()

    def _parses(self, job: Job) -> Iterator[Parse]:
        again, given = job.lexicon, 0
        try:
            for found in self.program.search(job).parses():
                given += 1
                yield found
        except Fault:
            # The grammar itself meets the same fault, and knows its line.
            job.lexicon = again
            yield from islice(self.source.search(job).parses(), given, None)
