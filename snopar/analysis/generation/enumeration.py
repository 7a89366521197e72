"""Every sentence of some words, shortest first: breadth-first search over viable prefixes."""

import os
import re
from collections.abc import Iterator, Sequence

from snopar.lexicon.queries import near_words
from snopar.parsing.events import Recorder
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.source import read_source
from snopar.text.spelling import did_you_mean
from snopar.text.words import fold
from snopar.workspace.library import user_path
from snopar.workspace.session import Session

UNKNOWN_WORD = "ǂxyzzy"
_MARKS = '*.;:?!"“”()[]'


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


def chosen_words(given: str, *sessions: Session) -> list[str]:
    """The words of a list with commas, which must all be known, or the known words of a file."""

    def is_known(word: str) -> bool:
        return any(e.grammar.splits_words or all(map(e.knows, word.split())) for e in sessions)

    words = [" ".join(each.split()) for each in given.split("," if "," in given else None)]
    words = list(filter(None, words))
    if os.path.isfile(path := user_path(given)) and ("." in given or not is_known(given)):
        text = re.sub(r"(?m)^\s*#.*|=>.*", "", read_source(path, sessions[0].encoding).plain)
        words = list(filter(is_known, (e.strip(_MARKS) for e in text.replace(",", " ").split())))
        if not any(words):
            raise SnoparError(f"{given} has no word that the grammar or its lexicon knows.")
    elif not words:
        raise SnoparError("Name some words, with commas between them, as in: the,dog,barks")
    elif unknown := [each for each in words if not is_known(each)]:
        near = near_words(sessions[0].lexicon, unknown[0])
        advice = did_you_mean(near, "Correct the list, or add to the lexicon with :add.")
        raise SnoparError(f"The lexicon and grammar do not have {listed(unknown, 'or')}. {advice}")
    return list({fold(word): word for word in words if word}.values())
