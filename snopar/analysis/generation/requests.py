"""What `generate` was asked for, and carrying it out."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.generation.enumeration import Enumeration, chosen_words
from snopar.analysis.generation.sampling import Generator
from snopar.analysis.generation.spelling import as_written
from snopar.text import limits
from snopar.text.display import counted
from snopar.workspace.session import Session

RANDOM, LISTED = 10, 200
_LONGEST_LISTED, _SECONDS = 6, 10
_FAULTS_BORNE = 4


class Request(NamedTuple):
    """`words` and `using` are as typed: words with commas between them, or a file's name."""

    most: int | None = None
    seed: str | None = None
    longest: int | None = None
    words: str | None = None
    using: str | None = None

    def run(
        self, session: Session, show: Callable[[str], None], on_progress: Callable[[str], None]
    ) -> tuple[int, str]:
        """Returns how many sentences were shown, and what else to tell the user."""
        session.require_grammar()
        if self.words is not None:
            return self._list(session, self.words, show, Allowance(_SECONDS, on_progress))
        using = chosen_words(self.using, session) if self.using is not None else ()
        found, wanted = 0, self.most or RANDOM
        for sentence in islice(
            Generator(session, using).sentences(self.seed, self.longest), wanted
        ):
            show(sentence)
            found += 1
        length = f" of up to {counted(self.longest, 'word')}" if self.longest else ""
        if not found:
            advice = "Check that the lexicon has words of each class."
            return 0, f"No sentence{length} could be found. {advice}"
        fewer = f"Only {counted(found, 'different sentence')}{length} could be found."
        return found, fewer * (found < wanted)

    def _list(
        self, session: Session, words: str, show: Callable[[str], None], allowance: Allowance
    ) -> tuple[int, str]:
        version, strings = Version(session), Enumeration([session], chosen_words(words, session))
        found, faults, stopped = 0, 0, ""
        for text in strings.strings(min(self.longest or _LONGEST_LISTED, limits.SENTENCE_WORDS)):
            allowance.report(f"Trying sentences of {counted(strings.length + 1, 'word')}")
            outcome = version.parse(text) if text else None
            if outcome and outcome.fault and (faults := faults + 1) >= _FAULTS_BORNE:
                raise outcome.fault
            if outcome and outcome.ok and found == (self.most or LISTED):
                stopped = f"after {counted(found, 'sentence')}"
            elif outcome and outcome.ok:
                show(as_written(session, outcome.sentence))
                found += 1
            if stopped := stopped or allowance.stopped:
                break
        length = f" of up to {counted(strings.length, 'word')}" * (not strings.is_complete)
        said = f"That is every sentence{length}" if found else f"There is no sentence{length}"
        said = f"{said} with just these words."
        if stopped:
            whole = f" The list has every sentence{length}." * bool(strings.length)
            said = f"Stopped {stopped}.{whole}"
        return found, said + f" {counted(faults, 'parse')} went wrong or met a limit." * bool(
            faults
        )
