"""The runtime of compiled Winston and Horn grammars. Each function is here under its own name."""

from collections.abc import Callable, Iterator, Sequence

from snopar.engines.descent.calls import Body, State
from snopar.engines.descent.senses import parses
from snopar.notations.winston.compiler import NAMES, machines
from snopar.notations.winston.machine import Network
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.runtime.program import CompiledProgram
from snopar.text.diagnostics import Place
from snopar.text.words import fold

globals().update(NAMES)


class Program(CompiledProgram):
    def __init__(self, start: str, words: Sequence[str] = (), entries: str = "") -> None:
        super().__init__("winston", start, words, entries)
        self._networks: dict[str, Network] = {}

    def state(self, name: str, file: str, line: int, size: int) -> Callable[[Body], State]:
        def register(body: Body) -> State:
            self.places[body.__code__] = place = Place(file, line)
            return State(name, body, place, size)

        return register

    def network(self, name: str, entry: State) -> Network:
        self._networks[fold(name)] = network = Network(name, entry)
        return network

    def run(self, job: Job) -> Iterator[Parse]:
        return parses(job, machines(lambda _: self._networks))
