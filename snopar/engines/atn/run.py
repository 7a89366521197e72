"""What all attempts at one sentence share: the job, the steps taken and the semantic network."""

from abc import ABC, abstractmethod

from snopar.engines.atn.input_stack import Cell, words_ahead
from snopar.engines.atn.words import Word, word_of
from snopar.engines.lisp.values import Value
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
        self.matches: list[Word] = []
        self.sets_lex = False  # The grammar has a register of its own called LEX.
        self.abort_is_waived = False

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
            matches = []
        elif not (matches := lexicon.lone_words.get(top, [])):
            words = words_ahead(cell, lexicon.longest_run) if lexicon.has_runs else (top,)
            matches = self.job.look_up(words) if cell[1] >= 0 else lexicon.matches(words)
        self.matches = [word_of(sense, length) for length, sense in matches]
        if isinstance(top, Word):
            # A word that was put back on the input is still the form that was read.
            others = [word for word in self.matches if word.sense.key != top.sense.key]
            self.matches = [word_of(top.sense), *others]
        self.looked_at = cell

    def as_typed(self, cell: Cell, length: int) -> Value:
        """The top of the input, or so many words of it as one."""
        return cell[0] if length == 1 else " ".join(words_ahead(cell, length))

    @abstractmethod
    def trail(self) -> list[str]:
        """The latest states of the attempt under way."""
