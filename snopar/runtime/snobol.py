"""The runtime of compiled SNOPAR grammars. Each parser function is here under its own name."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial

from snopar.engines.descent.backjumping import SenseSearch, Tracker
from snopar.engines.descent.calls import Body, State
from snopar.engines.descent.senses import Machines, parses
from snopar.notations.snobol.compiler import NAMES
from snopar.notations.snobol.machine import Linked, Machine, Network
from snopar.parsing.grammar import Grammar, Parse
from snopar.parsing.job import Job
from snopar.runtime.program import CompiledProgram
from snopar.text.diagnostics import Place
from snopar.text.source import Source
from snopar.text.words import fold

globals().update(NAMES)


class Program(CompiledProgram):
    def __init__(self, start: str, words: Sequence[str] = (), levels: Sequence[str] = ()) -> None:
        super().__init__("snopar", start, words)
        self._networks: dict[str, Network] = {}
        self._states: dict[str, State] = {}
        self._linked = Linked(self._networks, self._states, levels)
        self._sources: list[Source] = []
        self._file = ""  # The module's own.

    def state(
        self,
        name: str,
        file: str,
        line: int,
        size: int,
        remembered: bool = False,
        setup: bool = False,
    ) -> Callable[[Body], State]:
        def register(body: Body) -> State:
            self.places[body.__code__] = place = Place(file, line)
            self._file = body.__code__.co_filename
            state = State(name, body, place, size, remembered)
            if setup:
                self._linked = self._linked._replace(setup=state)
            else:
                self._states[fold(name)] = state
            return state

        return register

    def network(
        self, name: str, entry: State, parameters: Sequence[str] = (), private: Sequence[str] = ()
    ) -> Network:
        self._networks[fold(name)] = network = Network(name, entry, parameters, private)
        return network

    def source(self, name: str, text: str) -> None:
        self._sources.append(Source(name, text))

    @cached_property
    def _tracking(self) -> Callable[[Job, SenseSearch], Tracker]:
        from snopar.notations.snobol.grammar import SnoparGrammar
        from snopar.notations.snobol.tracking import ExhaustiveMachine
        from snopar.runtime.recovered import recovered_sources

        sources = self._sources or recovered_sources(self._file, self._networks.values())
        grammar = SnoparGrammar(sources) if sources else None
        if grammar and not grammar.errors and (self._sources or self._has_states_of(grammar)):
            return grammar.tracking_machine
        return lambda job, search: ExhaustiveMachine(job, self._linked, search)

    def _has_states_of(self, grammar: Grammar) -> bool:
        return set(map(fold, grammar.entry_points())) == {*self._states, *self._networks}

    def run(self, job: Job) -> Iterator[Parse]:
        plain = partial(Machine, linked=self._linked)
        return parses(job, Machines(plain, lambda *given: self._tracking(*given)))
