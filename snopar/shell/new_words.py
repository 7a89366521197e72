"""The dialogue that adds words to the lexicon, from `:add` or in the middle of a parse."""

import re
from collections.abc import Sequence

from snopar.analysis.new_entries import doubts_about, rivals
from snopar.core.diagnostics import SnoparError, Stopped
from snopar.core.display import listed, underline
from snopar.core.events import Kind, Recorder
from snopar.core.spelling import did_you_mean, nearest
from snopar.core.words import fold
from snopar.lexicon.entries import Entry, feature_string
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.model import Lexicon
from snopar.lexicon.queries import inflection_suggestions, near_words
from snopar.notations.job import Job
from snopar.notations.outcome import Outcome
from snopar.shell.commands import commands
from snopar.shell.keyboard import Question
from snopar.shell.shell import Shell
from snopar.views.entries import sense_lines
from snopar.workspace.document import Document

_STEPS_TO_LOOK_AHEAD = 50_000


def ask_for_word(shell: Shell, word: str, job: Job) -> Lexicon:
    """The paper's dialogue. The parse goes on with the lexicon that this returns."""
    screen, session = shell.screen, shell.session
    shown = word.upper() if session.lexicon.in_capitals else word
    screen.say(f"{shown} NOT IN LEXICON", "warning")
    fitting = _fitting_classes(shell, word, job)
    if not shell.classic:
        _show_hints(shell, word, job, fitting)
    screen.show(["LEXICON ADD. TO ABORT PARSE TYPE STOP, ELSE TYPE YES"])
    if (
        shell.keyboard.choose("> " * (not shell.classic), {"YES": "add", "STOP": "", "NO": ""})
        != "add"
    ):
        raise Stopped
    if not shell.classic:
        screen.say(
            f"Type {shown}, then its features. An empty WORD? goes on with the parse.", "quiet"
        )
    add_words(shell, job.unknown(), fitting)
    return session.lexicon


def _fitting_classes(shell: Shell, word: str, job: Job) -> list[str]:
    """Try the sentence as it is, and see which classes the grammar asks for at the word."""
    trial = job.again(Recorder())
    trial.max_steps = min(job.max_steps, _STEPS_TO_LOOK_AHEAD)
    events = Outcome("", shell.session.grammar, trial).record().events
    misses = [event for event in events if event.kind is Kind.NO_CLASS]
    position = (
        job.words.index(word) if word in job.words else max((m.position for m in misses), default=0)
    )
    return list(dict.fromkeys(miss.name for miss in misses if miss.position == position))


def _show_hints(shell: Shell, word: str, job: Job, fitting: Sequence[str]) -> None:
    hints = []
    if broken := [each for file in job.lexicon.files for each in file.index.get(fold(word), ())]:
        hints.append(f"It has an entry, but its root {broken[0].root} is missing. Add that.")
    elif near := near_words(job.lexicon, word):
        hints.append(f"Near spellings: {', '.join(near)}. To retype the sentence, answer STOP.")
    if fitting:
        hints.append(f"Classes that would fit here: {listed(fitting, 'or')}")
    if ready := inflection_suggestions(job.lexicon, word):
        hints.append(f"It looks like a regular form: {listed(ready, 'or')}")
    if job.words[:1] == (word,) and (meant := nearest(word, commands())) and len(word) > 3:
        hints.append(f"If you meant the command :{meant[0]}, type STOP first.")
    for hint in hints:
        shell.screen.say("  " + hint)


def add_words(shell: Shell, wanted: Sequence[str] = (), fitting: Sequence[str] = ()) -> None:
    while word := shell.keyboard.ask(Question("WORD? ", choices=wanted)).strip():
        if re.match(":[A-Za-z]", word):
            shell.keyboard.hand_back(word)
        word, features = split_entry(word)
        if not word:
            shell.screen.say("Type the word itself first; its features are asked for next.")
        else:
            add_word(shell, word, features, fitting)


def split_entry(text: str) -> tuple[str, str]:
    """A word and the features after it, as in `ZEBRA (N)` or `ZEBRA= (N).`"""
    word, bracket, rest = text.partition("(")
    word = word.strip().removesuffix("=") if bracket else word
    return " ".join(word.split()), bracket + rest


def add_word(shell: Shell, word: str, features: str = "", fitting: Sequence[str] = ()) -> None:
    """Add one sense, asking for the features until they are well formed."""
    lexicon = shell.session.lexicon
    ready = [] if features else inflection_suggestions(lexicon, word)
    choices = [*ready, *(f"({name})" for name in fitting or lexicon.categories)]
    if not features and not shell.classic:
        example = f"For example {_example(lexicon, fitting)}. An empty line leaves the word out."
        shell.screen.say(f"An empty line takes {ready[0]}." if ready else example, "quiet")
    while True:
        features = (
            features or shell.keyboard.ask(Question("FEATURE STRING ", choices=choices)).strip()
        )
        if features.upper() == "STOP":
            raise Stopped
        if features.startswith(":") or features.lower() in ("help", "quit", "exit"):
            shell.keyboard.hand_back(features)
        if not features and not ready:
            shell.screen.say(f"{word} was not added.")
            return
        if try_to_add(shell, word, features or ready[0]):
            return
        features = ""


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


def try_to_add(shell: Shell, word: str, features: str) -> bool:
    session, screen = shell.session, shell.screen
    if session.lexicon.in_capitals and fold(word.upper()) == fold(word):
        word = word.upper()
        features = features.upper() if fold(features.upper()) == fold(features) else features
    try:
        entry = Entry(word, *read_features(features))
        _check(session.lexicon, entry)
        doubts = [*doubts_about(entry, session.lexicon, session.grammar.outline)]
        document = _add_or_replace(shell, entry)
    except BadFeatures as bad:
        text, carets = underline(features, bad.offset)
        screen.show(["    " + text, [("bad", "    " + carets)]])
        lone = features.strip().isalnum()
        screen.say(f"Put it in brackets: ({features.strip()})" if lone else str(bad))
        return False
    except SnoparError as error:
        screen.say(str(error))
        return False
    shell.keep_safe()
    if not shell.classic:
        screen.show(sense_lines(session.lexicon.senses(word)))
        screen.say(f"Added to {document.name}. :save keeps it.", "quiet")
        if shadowing := rivals(session.lexicon, entry)[1:]:
            doubts.append(f"{word} now has more than one sense as {shadowing[0].category}.")
        if doubts:
            screen.say(f"{' '.join(doubts)} To start again, type :forget {word}", "warning")
    return True


def _add_or_replace(shell: Shell, entry: Entry) -> Document:
    """Someone who adds a word again is more often correcting it than giving it a second sense."""
    session, old = shell.session, rivals(shell.session.lexicon, entry)
    only_those = old and len(old) == len(session.lexicon.senses(entry.word))
    if only_those and shell.keyboard.is_terminal and not shell.classic:
        shell.screen.show(sense_lines(old))
        if shell.keyboard.confirm("This entry is there already. Replace it? (no keeps both)"):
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


def _check(lexicon: Lexicon, entry: Entry) -> None:
    if entry.root and not entry.category and not lexicon.senses(entry.root):
        advice = did_you_mean(near_words(lexicon, entry.root), "Add it first, or give a class too.")
        raise SnoparError(f"The root {entry.root} is not in the lexicon. {advice}")
