"""What every compiled module has: `parse`, and a command line."""

import sys
import traceback
import warnings
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from os import PathLike

from snopar.api import Lexicon, Result, load_lexicon, with_own_words
from snopar.lexicon import model
from snopar.lexicon.formats.property_lists import read
from snopar.notations import notation_named
from snopar.parsing.grammar import Grammar, Parse, Search
from snopar.parsing.job import Job
from snopar.parsing.outline import Outline, Traits
from snopar.parsing.sentences import parse_sentence
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Fault, Place, SnoparError
from snopar.text.display import printable
from snopar.text.source import Source, from_system

File = str | PathLike[str]


class CompiledProgram(Grammar):
    """A grammar without its source, so it has no outline and keeps no record of a parse."""

    explains = False

    def __init__(self, notation: str, start: str, words: Iterable[str], entries: str = "") -> None:
        super().__init__(notation_named(notation), (), (), words)
        self._start, self._net = start, SemanticNet()
        self._lexicons: dict[File, Lexicon] = {}
        self.places: dict[object, Place] = {}  # Of each state's function, by its code.
        if entries:
            source = Source("the grammar", entries)
            self.word_lists = (model.WordList(source, *read(source)),)

    @abstractmethod
    def run(self, job: Job) -> Iterator[Parse]: ...

    @property
    def start(self) -> str:
        return self._start

    def entry_points(self) -> Iterable[str]:
        return [self._start]

    def make_outline(self) -> Outline:
        return Outline((), self._start, Traits())

    def search(self, job: Job) -> Search:
        return Search(job.again() if job.recorder else job, self._located)

    def _located(self, job: Job) -> Iterator[Parse]:
        """Run a job, giving any fault the line of its state."""
        try:
            yield from self.run(job)
        except Fault as fault:
            for frame, _ in traceback.walk_tb(fault.__traceback__):
                fault.place = self.places.get(frame.f_code, fault.place)
            raise

    def parse(
        self, sentence: str, lexicon: Lexicon | File | None = None, *, max_steps: int = limits.STEPS
    ) -> Result:
        """Parse with a lexicon from `snopar.load_lexicon`, or the path or name of one."""
        if lexicon is not None and not isinstance(lexicon, Lexicon):
            if lexicon not in self._lexicons:
                self._lexicons[lexicon] = load_lexicon(lexicon)
            lexicon = self._lexicons[lexicon]
        words = with_own_words(self, lexicon)
        return Result(parse_sentence(sentence, self, words, net=self._net, max_steps=max_steps))

    def main(self, arguments: Sequence[str] | None = None) -> int:
        from argparse import ArgumentParser

        parser = ArgumentParser(description="Parse sentences with this compiled grammar.")
        parser.add_argument("-l", "--lexicon", action="append", default=[], metavar="FILE")
        parser.add_argument("sentences", nargs="+", metavar="SENTENCE", help="each one in quotes")
        options = parser.parse_intermixed_args(arguments)
        try:
            with warnings.catch_warnings(record=True, action="always") as notices:
                lexicon = load_lexicon(*options.lexicon) if options.lexicon else None
        except SnoparError as error:
            _print(str(error), is_notice=True)
            return 2
        for notice in notices:
            _print(str(notice.message), is_notice=True)
        return max(_report(self.parse(from_system(each), lexicon)) for each in options.sentences)


def _report(result: Result) -> int:
    _print("DID NOT PARSE" if result.structure is None else result.structure)
    if result.error:
        _print(result.error, is_notice=True)
    elif not result.ok and result.unknown:
        _print(f"Not in the lexicon (-l): {', '.join(result.unknown)}.", is_notice=True)
    elif not result.ok:
        _print("To see why, give the sentence to snopar with the grammar itself.", is_notice=True)
    return 2 if result.error else int(not result.ok)


def _print(text: str, is_notice: bool = False) -> None:
    stream = sys.stderr if is_notice else sys.stdout
    encoding = stream.encoding or "utf-8"
    text = "\n".join(map(printable, text.split("\n"))) if is_notice else printable(text)
    print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream)
