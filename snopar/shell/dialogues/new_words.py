"""The dialogue that adds words to the lexicon, from `:add` or in the middle of a parse."""

import re
from collections.abc import Collection, Sequence

from snopar.analysis.new_entries import entry_warnings, senses_of_same_class
from snopar.lexicon.entries import Entry, feature_string
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.model import Lexicon
from snopar.lexicon.queries import inflection_suggestions, near_words
from snopar.parsing.events import Kind, Recorder
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.shell.files import Files
from snopar.shell.terminal.keyboard import Question
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import listed, underline
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import fold
from snopar.views.entries import sense_lines
from snopar.workspace.document import Document

_STEPS_TO_LOOK_AHEAD = 50_000


class NewWords:
    def __init__(self, files: Files, classic: bool, command_names: Collection[str]) -> None:
        self.files, self.classic, self.command_names = files, classic, command_names
        self.session, self.keyboard, self.screen = files.session, files.keyboard, files.screen

    def ask_for_word(self, word: str, job: Job) -> Lexicon:
        """The paper's dialogue. The parse goes on with the lexicon that this returns."""
        screen, session = self.screen, self.session
        shown = word.upper() if session.lexicon.in_capitals else word
        screen.say(f"{shown} NOT IN LEXICON", "warning")
        fitting = self._fitting_classes(word, job)
        if not self.classic:
            self._show_hints(word, job, fitting)
        screen.show(["LEXICON ADD. TO ABORT PARSE TYPE STOP, ELSE TYPE YES"])
        if (
            self.keyboard.choose("> " * (not self.classic), {"YES": "add", "STOP": "", "NO": ""})
            != "add"
        ):
            raise Stopped
        if not self.classic:
            screen.say(
                f"Type {shown}, then its features. An empty WORD? goes on with the parse.", "quiet"
            )
        self.add_words(job.unknown(), fitting)
        return session.lexicon

    def _fitting_classes(self, word: str, job: Job) -> list[str]:
        """Try the sentence as it is, and see which classes the grammar asks for at the word."""
        trial = job.again(Recorder())
        trial.max_steps = min(job.max_steps, _STEPS_TO_LOOK_AHEAD)
        events = Outcome("", self.session.grammar, trial).record().events
        misses = [event for event in events if event.kind is Kind.NO_CLASS]
        position = (
            job.words.index(word)
            if word in job.words
            else max((m.position for m in misses), default=0)
        )
        return list(dict.fromkeys(miss.name for miss in misses if miss.position == position))

    def _show_hints(self, word: str, job: Job, fitting: Sequence[str]) -> None:
        hints = []
        if broken := [
            each for file in job.lexicon.files for each in file.index.get(fold(word), ())
        ]:
            hints.append(f"It has an entry, but its root {broken[0].root} is missing. Add that.")
        elif near := near_words(job.lexicon, word):
            hints.append(f"Near spellings: {', '.join(near)}. To retype the sentence, answer STOP.")
        if fitting:
            hints.append(f"Classes that would fit here: {listed(fitting, 'or')}")
        if ready := inflection_suggestions(job.lexicon, word):
            hints.append(f"It looks like a regular form: {listed(ready, 'or')}")
        if (
            job.words[:1] == (word,)
            and (meant := nearest(word, self.command_names))
            and len(word) > 3
        ):
            hints.append(f"If you meant the command :{meant[0]}, type STOP first.")
        for hint in hints:
            self.screen.say("  " + hint)

    def add_words(self, wanted: Sequence[str] = (), fitting: Sequence[str] = ()) -> None:
        while word := self.keyboard.ask(Question("WORD? ", choices=wanted)).strip():
            if re.match(":[A-Za-z]", word):
                self.keyboard.hand_back(word)
            word, features = split_entry(word)
            if not word:
                self.screen.say("Type the word itself first; its features are asked for next.")
            else:
                self.add_word(word, features, fitting)

    def add_word(self, word: str, features: str = "", fitting: Sequence[str] = ()) -> None:
        """Add one sense, asking for the features until they are well formed."""
        lexicon = self.session.lexicon
        ready = [] if features else inflection_suggestions(lexicon, word)
        choices = [*ready, *(f"({name})" for name in fitting or lexicon.categories)]
        if not features and not self.classic:
            example = (
                f"For example {_example(lexicon, fitting)}. An empty line leaves the word out."
            )
            self.screen.say(f"An empty line takes {ready[0]}." if ready else example, "quiet")
        while True:
            features = (
                features or self.keyboard.ask(Question("FEATURE STRING ", choices=choices)).strip()
            )
            if features.upper() == "STOP":
                raise Stopped
            if features.startswith(":") or features.lower() in ("help", "quit", "exit"):
                self.keyboard.hand_back(features)
            if not features and not ready:
                self.screen.say(f"{word} was not added.")
                return
            if self.try_to_add(word, features or ready[0]):
                return
            features = ""

    def try_to_add(self, word: str, features: str) -> bool:
        session, screen = self.session, self.screen
        if session.lexicon.in_capitals and fold(word.upper()) == fold(word):
            word = word.upper()
            features = features.upper() if fold(features.upper()) == fold(features) else features
        try:
            entry = Entry(word, *read_features(features))
            _check(session.lexicon, entry)
            doubts = [*entry_warnings(entry, session.lexicon, session.grammar.outline)]
            document = self._add_or_replace(entry)
        except BadFeatures as bad:
            text, carets = underline(features, bad.offset)
            screen.show(["    " + text, [("bad", "    " + carets)]])
            lone = features.strip().isalnum()
            screen.say(f"Put it in brackets: ({features.strip()})" if lone else str(bad))
            return False
        except SnoparError as error:
            screen.say(str(error))
            return False
        self.files.update_recovery()
        if not self.classic:
            screen.show(sense_lines(session.lexicon.senses(word)))
            screen.say(f"Added to {document.name}. :save keeps it.", "quiet")
            if shadowing := senses_of_same_class(session.lexicon, entry)[1:]:
                doubts.append(f"{word} now has more than one sense as {shadowing[0].category}.")
            if doubts:
                screen.say(f"{' '.join(doubts)} To start again, type :forget {word}", "warning")
        return True

    def _add_or_replace(self, entry: Entry) -> Document:
        """Adding a word again is more often a correction than a second sense."""
        session, old = self.session, senses_of_same_class(self.session.lexicon, entry)
        only_those = old and len(old) == len(session.lexicon.senses(entry.word))
        if only_those and self.keyboard.is_terminal and not self.classic:
            self.screen.show(sense_lines(old))
            if self.keyboard.confirm("This entry is there already. Replace it? (no keeps both)"):
                texts = [(document, document.source.text) for document in session.lexicons]
                session.forget(entry.word)
                try:
                    return session.add_entry(entry)
                except SnoparError:
                    for document, text in texts:
                        document.change(text)
                    session.refresh()
                    raise
        return session.add_entry(entry)


def split_entry(text: str) -> tuple[str, str]:
    """A word and the features after it, as in `ZEBRA (N)` or `ZEBRA= (N).`"""
    word, bracket, rest = text.partition("(")
    word = word.strip().removesuffix("=") if bracket else word
    return " ".join(word.split()), bracket + rest


def _example(lexicon: Lexicon, fitting: Sequence[str]) -> str:
    """The features of some word of a class that would do, nouns being the likeliest."""
    classes = sorted(
        map(fold, fitting or lexicon.categories),
        key=lambda key: (key not in ("n", "noun"), key not in ("v", "verb")),
    )
    for entry in lexicon.entries() if classes else ():
        if fold(entry.category) == classes[0] and not entry.root:
            return f"{entry.word} has {feature_string(entry)}"
    return f"({fitting[0]})" if fitting else "(N)(NBR SING)"


def _check(lexicon: Lexicon, entry: Entry) -> None:
    if entry.root and not entry.category and not lexicon.senses(entry.root):
        advice = did_you_mean(near_words(lexicon, entry.root), "Add it first, or give a class too.")
        raise SnoparError(f"The root {entry.root} is not in the lexicon. {advice}")
