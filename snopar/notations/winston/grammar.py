"""A grammar of Winston and Horn's networks as the rest of the program sees it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from snopar.engines.descent.calls import TRAITS
from snopar.engines.descent.senses import parses
from snopar.languages.lisp.values import Value, head_of
from snopar.languages.python_writer import PythonWriter
from snopar.languages.winston.code import RuleLowering
from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import (
    PARSE_WORD,
    VARIABLES,
    NetworkDefinition,
)
from snopar.lexicon.formats.property_lists import read_properties
from snopar.lexicon.model import WordList
from snopar.notations import notation_named
from snopar.notations.lisp.brackets import with_brackets_placed
from snopar.notations.winston.compiler import Compiler, Linker, machines
from snopar.notations.winston.machine import Network
from snopar.notations.winston.outline import forms_in, networks, words_tested
from snopar.notations.winston.reader import WinstonReader
from snopar.parsing.events import Attached, Record, RegisterSet
from snopar.parsing.grammar import Grammar, Parse, Search, Table
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import Source
from snopar.text.structures import show
from snopar.text.words import fold


def _forms(network: NetworkDefinition) -> Iterator[Value]:
    return (form for state in network.states for rule in state.rules for form in forms_in(rule))


def _problems(reader: WinstonReader, names: Sequence[str]) -> list[Diagnostic]:
    def problems_of(part: Source) -> list[Diagnostic]:
        alone = WinstonReader(part)
        alone.read_networks(names)
        return alone.problems

    with limits.deep_recursion():
        return with_brackets_placed(reader.source, reader.problems, problems_of)


class WinstonGrammar(Grammar):
    def __init__(self, sources: Sequence[Source]) -> None:
        with limits.deep_recursion():
            self._readers = readers = [WinstonReader(source) for source in sources]
            for reader in readers:
                reader.read_networks(name for each in readers for name in each.names)
        for reader in readers:
            reader.check_variables(set().union(*(each.variables_set for each in readers)))
        self.networks = {key: each for reader in readers for key, each in reader.networks.items()}
        names = [name for reader in readers for name in reader.names]
        problems = [problem for reader in readers for problem in _problems(reader, names)]
        if not errors_in(problems) and not self.networks:
            advice = "Write one as (NAME (S1 (IF T >>> WIN)))."
            problems.append(sources[0].problem(0, 0, "N1", "This grammar has no network.", advice))
        forms = (form for network in self.networks.values() for form in _forms(network))
        words = [word for form in forms for word in words_tested(form)]
        super().__init__(notation_named("winston"), sources, problems, words)
        self.word_lists = tuple(
            WordList(each.source, *read_properties(each.source, each.properties))
            for each in readers
            if each.properties
        )

    @cached_property
    def _start(self) -> str:
        """The last network that no other calls."""
        called = {fold(PARSE_WORD)}
        for key, network in self.networks.items():
            called |= {fold(head_of(form)) for form in _forms(network)} - {key}
        uncalled = [network for key, network in self.networks.items() if key not in called]
        return next((each.name for each in reversed(uncalled or list(self.networks.values()))), "")

    @property
    def start(self) -> str:
        return self._start

    def entry_points(self) -> Iterable[str]:
        return [network.name for network in self.networks.values()]

    def make_outline(self) -> Outline:
        with limits.deep_recursion():
            found = networks(self.networks, self.start)
        were_set = tuple(each for reader in self._readers for each in reader.registers_set)
        were_read = tuple(each for reader in self._readers for each in reader.registers_read)
        own = {name.upper() for reader in self._readers for name in reader.variables_set}
        variables = tuple(sorted(own - {*VARIABLES}))
        return Outline(found, self.start, TRAITS, were_set, were_read, variables=variables)

    @cached_property
    def _plain(self) -> Mapping[str, Network]:
        return Linker(self.networks).networks

    @cached_property
    def _traced(self) -> Mapping[str, Network]:
        from snopar.notations.winston.tracing import traced

        return Linker(self.networks, traced).networks

    def _linked(self, job: Job) -> Mapping[str, Network]:
        return self._traced if job.recorder or job.waived else self._plain

    def search(self, job: Job) -> Search:
        return Search(job, self._run)

    def _run(self, job: Job) -> Iterator[Parse]:
        return parses(job, machines(self._linked))

    def python(self) -> str:
        forms = ((reader.source, form) for reader in self._readers for form in reader.properties)
        entries = "\n".join(source.plain[form.start : form.end] for source, form in forms)
        settings = {"start": self.start, "words": list(self.words), "entries": entries}
        lowering = RuleLowering(FUNCTIONS, self.networks)
        return Compiler(lowering, PythonWriter("winston", self.sources)).module(settings)

    def register_table(self, record: Record) -> Table:
        """The table of Lazaro's Figure 2.3, in the order it was filled."""
        rows: list[tuple[str, ...]] = []
        children: dict[str, str] = {}
        parent = ""
        for event in record.history(Attached, RegisterSet):
            if isinstance(event, Attached):
                parent, children[event.name] = event.name, show(event.value)
                rows.append((parent, children[parent], "", ""))
                continue
            node, cells = (
                event.level.label,
                (event.name, show(event.value) if event.value else "NIL"),
            )
            if node != parent:
                rows.append((node, children.get(node, ""), *cells))
            elif rows[-1][2]:
                rows.append(("", "", *cells))
            else:
                rows[-1] = (*rows[-1][:2], *cells)
            parent = node
        return Table(("PARENT", "CHILD", "REGISTER", "VALUE"), rows)
