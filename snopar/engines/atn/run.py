"""What all the configurations of one search share: the job, its limits and its listeners."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import cast

from snopar.engines.atn.input_stack import Cell, words_ahead
from snopar.engines.atn.spans import Spans, tagged_as_read
from snopar.engines.atn.words import NO_READINGS, Readings, Word, lone_readings, word_of
from snopar.languages.lisp.values import Value
from snopar.parsing.events import Recorder
from snopar.parsing.job import Job
from snopar.parsing.outline import ArcId
from snopar.semantics.network import Node, SemanticNet
from snopar.text import faults, limits
from snopar.text.diagnostics import NOWHERE


class Run(ABC):
    defers_returns = False  # POP stops short of the return, which the search then makes.
    abort_is_waived = False
    waivers_used = 0  # How often a waived condition may have made a difference.
    eval_depth = 0
    spans: Spans | None = None  # Set if values are to be tagged with the words under them.
    arc: ArcId | None = None  # The one being tried, which traced code keeps up to date.
    sets_lex = False  # The grammar has a register of its own called LEX.

    def __init__(self, job: Job, recorder: Recorder | None) -> None:
        self.job, self.words, self.recorder = job, job.words, recorder
        self.misses = recorder  # A run may tell its misses and nothing else.
        # The misses so far, with the one last met at the end, if each is to be told once.
        self.told: dict[object, bool] | None = None
        self.net_size = job.net_size
        self.steps = self.built = self.most_read = 0
        self.next_check = min(job.max_steps, limits.STEPS_BETWEEN_REPORTS)
        self.place = NOWHERE
        self.sentence: Cell | None = None  # The input at the start.
        self.lone_readings = lone_readings(job.lexicon)

    @cached_property
    def net(self) -> SemanticNet:
        return self.job.net.draft(self.job.net_size)

    @cached_property
    def typed(self) -> tuple[str, ...]:
        return self.job.typed

    @cached_property
    def marks(self) -> tuple[str, ...]:
        return self.job.marks

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self.next_check:
            self.check_steps()

    def wants_miss(self, kind: type, name: str, position: int) -> bool:
        if self.told is None:
            return self.misses is not None
        is_new = self.told.pop(miss := (kind, self.place, name, position), True)
        self.told[miss] = False
        return is_new

    def check_steps(self) -> None:
        job = self.job
        if self.steps > job.max_steps:
            raise faults.too_many_steps(job.max_steps, self.place)
        self.next_check = min(job.max_steps, self.steps + limits.STEPS_BETWEEN_REPORTS)
        if job.on_progress:
            job.on_progress(self.steps)

    def rewind(self, size: int) -> None:
        self.net.rewind(size)
        self.net_size = size

    def look_up(self, cell: Cell) -> Readings:
        top = cell.top
        if not isinstance(top, str) or isinstance(top, Node):
            return NO_READINGS
        found = self.lone_readings.get(top) or self._from_lexicon(top, cell)
        if isinstance(top, Word):
            # A word that was put back on the input is still the form that was read.
            others = [word for word in found.words if word.sense.key != top.sense.key]
            found = Readings([word_of(top.sense), *others])
        if self.spans:
            found = Readings([cast(Word, tagged_as_read(w, cell, w.length)) for w in found.words])
        cell.readings = found
        return found

    def _from_lexicon(self, top: str, cell: Cell) -> Readings:
        lexicon = self.job.lexicon
        words = words_ahead(cell, lexicon.longest_run) if lexicon.has_runs else (top,)
        matches = self.job.look_up(words) if cell.index >= 0 else lexicon.matches(words)
        if self.job.lexicon is not lexicon:
            each = self.sentence
            while each:
                each.readings, each = None, each.rest
            self.lone_readings = lone_readings(self.job.lexicon)
        found = Readings([word_of(sense, length) for length, sense in matches])
        if top in self.job.lexicon.lone_words:
            self.lone_readings[str(top)] = found
        return found

    def as_typed(self, cell: Cell, length: int) -> Value:
        """The top of the input, or so many words of it as one, in the user's own spelling."""
        top, index = cell.top, cell.index
        if index < 0 or top is not self.words[index]:
            return top if length == 1 else " ".join(words_ahead(cell, length))
        return " ".join(self.typed[index : index + length])

    @abstractmethod
    def trail(self) -> list[str]:
        """The latest states on the path being searched."""
