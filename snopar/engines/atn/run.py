"""What all attempts at one sentence share: the job, the steps taken and the semantic network."""

from abc import ABC, abstractmethod

from snopar.engines.atn.input_stack import Cell, words_ahead
from snopar.lexicon.entries import Sense
from snopar.parsing.job import Job
from snopar.semantics.network import Node
from snopar.text import faults
from snopar.text.diagnostics import NOWHERE


class Run(ABC):
    def __init__(self, job: Job) -> None:
        self.job, self.recorder = job, job.recorder
        self.net, self.net_size = job.net.draft(job.net_size), job.net_size
        self.steps = self.built = 0
        self.place = NOWHERE
        self.looked_at: Cell | None = None
        self.matches: list[tuple[int, Sense]] = []

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self.job.max_steps:
            raise faults.too_many_steps(self.job.max_steps, self.place)

    def rewind(self, size: int) -> None:
        self.net.rewind(size)
        self.net_size = size

    def look_up(self, cell: Cell) -> None:
        lexicon, top = self.job.lexicon, cell[0]
        if not isinstance(top, str) or isinstance(top, Node):
            self.matches = []
        elif matches := lexicon.lone_words.get(top):
            self.matches = matches
        else:
            words = words_ahead(cell, lexicon.longest_run) if lexicon.has_runs else (top,)
            self.matches = self.job.look_up(words) if cell[1] >= 0 else lexicon.matches(words)
        self.looked_at = cell

    @abstractmethod
    def trail(self) -> list[str]:
        """The latest states of the attempt under way."""
