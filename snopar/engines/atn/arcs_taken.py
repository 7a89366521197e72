"""A record of nothing but the arcs taken, which compiled states can give."""

from collections.abc import Iterator

from snopar.engines.atn.configuration import Config
from snopar.parsing.events import Kind, Recorder


class ArcRecorder(Recorder):
    """A summary in which an ATN need put only the place of each arc on the way to a parse."""

    def __init__(self) -> None:
        super().__init__(summary=True)

    def ways_out(self, at: Config) -> Iterator[Config]:
        if at.state.pops:  # By the time that a POP gives its attempt, the place is the caller's.
            yield from at.state.interpreted(at)
            return
        tip = self.tip
        for c in at.state.arcs(at):
            self.tip = tip
            at.emit(Kind.TAKEN)
            yield c
