"""Every sentence of some words, shortest first: breadth-first search over viable prefixes."""

from collections.abc import Iterator, Sequence

from snopar.parsing.events import Recorder
from snopar.semantics.network import SemanticNet
from snopar.text.words import fold
from snopar.workspace.session import Session

UNKNOWN_WORD = "ǂxyzzy"


class Enumeration:
    """The strings that any of the grammars might accept. All others are sure to be refused.

    A prefix is viable if the parser, given it and then a word that nobody knows, gets as far as
    that word. So tests and agreement prune the search without our knowing what they are.
    """

    def __init__(self, sessions: Sequence[Session], words: Sequence[str]) -> None:
        self._sessions, self._words = sessions, words
        self.length = 0  # Every string of up to this many words has been given or ruled out.
        self.is_complete = False  # No longer string can be a sentence.
        # The parser reads "in front of" at one go, so it cannot judge a part of it.
        runs = [arc.label for each in sessions for arc in each.grammar.outline.arcs()]
        files = (file for each in sessions for file in each.lexicon.files)
        runs += [run for file in files for group in file.runs.values() for run in group]
        self._unfinished = {word for run in runs if " " in run for word in fold(run).split()[:-1]}

    def strings(self, most_words: int) -> Iterator[str | None]:
        """None is given for each prefix that is ruled out, so that the caller can stop."""
        level = [("", list(self._sessions))]
        while level and self.length < most_words:
            longer, is_last = [], self.length + 1 == most_words
            for prefix, sessions in level:
                for word in self._words:
                    text = f"{prefix} {word}".lstrip()
                    is_sure = is_last or fold(word) in self._unfinished
                    alive = [each for each in sessions if is_sure or _is_viable(each, text)]
                    longer += [(text, alive)] * bool(alive)
                    yield text if alive else None
            level, self.length = longer, self.length + 1
        self.is_complete = not level


def _is_viable(session: Session, prefix: str) -> bool:
    if session.grammar.splits_words or not session.grammar.explains:
        return True
    recorder = Recorder(summary=True, furthest_only=True)
    outcome = session.parse(f"{prefix} {UNKNOWN_WORD}", recorder, net=SemanticNet())
    if outcome.ok or outcome.fault:
        return True
    misses = outcome.record().misses
    return not misses or any(miss.position >= len(outcome.words) - 1 for miss in misses)
