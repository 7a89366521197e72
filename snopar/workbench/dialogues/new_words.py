"""The dialogue that adds words to the lexicon, from `:add` or in the middle of a parse."""

import re
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

from snopar.analysis.checks.feature_values import features_tested
from snopar.analysis.entries import offers as entry_offers
from snopar.analysis.entries.checks import (
    entry_warnings,
    is_listed,
    known_classes,
    senses_of_same_class,
    typed_entry,
)
from snopar.analysis.entries.unknown_words import (
    classes_asked_for,
    fitting_classes,
    is_blameless,
    likeliest_stems,
    parses_with,
)
from snopar.lexicon.affixes import Split
from snopar.lexicon.entries import GLOSS, Entry, Feature, Sense, feature_string
from snopar.lexicon.feature_strings import BadFeatures
from snopar.lexicon.model import Lexicon
from snopar.lexicon.processes import MARKS
from snopar.lexicon.queries import near_words
from snopar.lexicon.word_list import BOUNDARIES
from snopar.parsing.job import Job
from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import counted, listed, shorten
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings, fold
from snopar.workbench.dialogue import Question
from snopar.workbench.files import Files
from snopar.workbench.values import Indented, Verbatim
from snopar.workspace.document import as_one_edit

if TYPE_CHECKING:
    from snopar.analysis.corpora.vocabulary import Missing

ACCEPT = "+"  # Takes whatever was last offered.
_FEATURES_SHOWN = 8
_NEEDS_AFFIX = "Only an affix would fit here. If this word has one, add that and the stem."
_LIKE = re.compile(r"(?i)\s*like\s+(\S.*?)\s*")
_WORD_LIKE = re.compile(r"(?i)([^(]*?\S)\s+(like\s+[^\s(]+)\s*")


class Senses(NamedTuple):
    senses: Sequence[Sense]


class WordNotes(NamedTuple):
    """The known word that an unknown one looks like, or the known affixes that it has."""

    job: Job
    word: str
    splits: Sequence[Split]


class Pointer(NamedTuple):
    """A line that was typed, and where in it something is wrong."""

    text: str
    offset: int


class NewWords:
    def __init__(self, files: Files, classic: bool, command_names: Collection[str]) -> None:
        self.files, self.classic, self.command_names = files, classic, command_names
        self.session, self.user = files.session, files.user
        self.forms_on_offer: list[Entry] = []
        self.missing: Sequence[Missing] = ()  # What the last corpus lacked, the best first.
        self._doubtful = (
            ""  # A word whose offer is a poor guess, which an empty line must not take.
        )

    async def ask_for_word(self, word: str, job: Job) -> Lexicon:
        """The paper's dialogue. The parse goes on with the lexicon that this returns."""
        user, session = self.user, self.session
        if is_blameless(job, session.grammar):
            return job.lexicon
        shown = self._spelt(word)
        user.say(f"{shown} NOT IN LEXICON", "warning")
        splits = likeliest_stems(word, job, session.grammar)
        notes, wanted = WordNotes(job, word, splits), job.unknown()
        others = {fold(each) for each in wanted if each != word}
        wanted[:0] = dict.fromkeys(split.new for split in splits[:3])
        # Unless it was typed apart, a new affix needs others like it and a place in the grammar.
        if (
            splits
            and splits[0].has_new_affix
            and not (
                session.tokenizer.splitter.has_affixes
                and fitting_classes(splits[0].new, job.with_split(word, splits[0]), session.grammar)
            )
        ):
            splits = [each for each in splits if fold(str(each)) == fold(word)]
        if splits:  # The offers are for its likeliest new piece.
            job, word = job.with_split(word, splits[0]), splits[0].new
            shown = self._spelt(word)
        fitting = fitting_classes(word, job, session.grammar)
        needs_affix = not fitting and classes_asked_for(word, job, session.grammar)
        self._doubtful = word if needs_affix else ""
        if not self.classic:
            self._show_hints(word, job, fitting, notes)
        user.show(Verbatim("LEXICON ADD. TO ABORT PARSE TYPE STOP, ELSE TYPE YES"))
        meanings = {"YES": "add", "STOP": "", "NO": ""}
        answer = await self.user.choose("> " * (not self.classic), meanings, or_else=r"\(.*\)\.?")
        if not answer:
            raise Stopped
        if answer != "add" and await self.try_to_add(shown, answer):  # Features, a question early.
            return session.lexicon
        if not self.classic:
            advice = f"Type {shown}, then its features. An empty WORD? goes on with the parse."
            user.say(advice, "quiet")
        was_regular = bool(entry_offers.regular_entries(session.lexicon, word))
        with as_one_edit(session.lexicons):
            await self.add_words(wanted, self._that_parse(shown, job, fitting), others)
            # Someone who adds INTERVIEW when asked about INTERVIEWED means both.
            if not (was_regular or session.knows(word)):
                self._try_entries(entry_offers.regular_entries(session.lexicon, shown))
        return session.lexicon

    def _that_parse(self, word: str, job: Job, fitting: Sequence[str]) -> Sequence[str]:
        """Of the classes that fit so far, those with which the whole sentence would parse."""
        offers = {name: entry_offers.offer(job.lexicon, word, [name]) for name in fitting[:20]}
        grammar = self.session.grammar
        return [name for name in offers if parses_with(offers[name], job, grammar)] or fitting

    def _show_hints(self, word: str, job: Job, fitting: Sequence[str], notes: WordNotes) -> None:
        self.user.show(Indented(notes))
        hints = []
        if broken := [e for file in job.lexicon.files for e in file.index.get(fold(word), ())]:
            hints.append(f"It has an entry, but its root {broken[0].root} is missing. Add that.")
        elif near := near_words(job.lexicon, word):
            hints.append(f"Near spellings: {', '.join(near)}. To retype the sentence, answer STOP.")
        if fitting:
            hints.append(f"Classes that would fit here: {listed(fitting, 'or')}")
        elif self._doubtful:
            hints.append(_NEEDS_AFFIX)
        if ready := [*map(feature_string, entry_offers.regular_entries(job.lexicon, word))]:
            hints.append(f"It looks like a regular form: {listed(ready, 'or')}")
        meant = nearest(word, self.command_names) if job.words[:1] == (word,) else []
        if meant and len(word) > 3:
            hints.append(f"If you meant the command :{meant[0]}, type STOP first.")
        for hint in hints:
            self.user.say("  " + hint)

    async def add_words(
        self, wanted: Sequence[str] = (), fitting: Sequence[str] = (), others: Collection[str] = ()
    ) -> None:
        """`fitting` are the classes wanted where the parse paused, not where the `others` stand."""
        while answer := (await self.user.ask(Question("WORD? ", choices=wanted))).strip():
            if re.match(":[A-Za-z]", answer):
                self.user.hand_back(answer)
            word, features = split_entry(answer)
            bare = wanted[0].strip(BOUNDARIES + MARKS) if wanted else ""
            if bare and bare != wanted[0] and fold(word) == fold(bare):
                word = wanted[0]
            if answer == ACCEPT and self.forms_on_offer:
                self.add_offered_forms()
            elif not word:
                self.user.say("Type the word itself first; its features are asked for next.")
            else:
                capitalised = any(fold(w) == fold(word) and w.istitle() for w in (word, *wanted))
                await self.add_word(
                    word, features, () if fold(word) in others else fitting, capitalised
                )

    async def add_missing(self) -> None:
        """Go through what the last corpus lacked, passing over whatever is known by now."""
        from snopar.analysis.corpora.vocabulary import advice_on

        session, user = self.session, self.user
        user.say("Type - to pass over a word, and STOP to end.", "quiet")
        for each in self.missing:
            if session.knows(each.word) or session.lexicon.headword(each.piece):
                continue
            _, (fitting, parses, needs_affix), frees, _ = advice_on([each], session)[0]
            parses = parses or bool(frees)  # Its example may fail for another reason.
            self._doubtful = "" if parses else each.piece
            part = f", as in {each.split}" if each.split else ""
            user.say(f"{each.piece}{part} (in {counted(each.sentences, 'sentence')})", "strong")
            user.say(f"  {shorten(each.example, 150)}")
            if fitting:
                user.say(f"  Classes that would fit here: {listed(fitting, 'or')}")
            if not parses:
                user.say(
                    f"  {_NEEDS_AFFIX if needs_affix else 'This alone will not make it parse.'}"
                )
            await self.add_word(each.piece, "", fitting, each.piece.istitle())
        self.missing = ()
        user.say("That was the last of them. :test runs the corpus again.")

    def add_offered_forms(self) -> None:
        self._try_entries(self.forms_on_offer)

    async def add_word(
        self, word: str, features: str = "", fitting: Sequence[str] = (), capitalised: bool = False
    ) -> None:
        """Add a word, asking for its features until they are well formed."""
        if features and await self.try_to_add(word, features, fitting):
            return
        first, *rest = word.split() or [""]
        if not features and rest and rest[0].isupper() and self._is_class(rest[0]):
            pairs = "".join(f"({' '.join(rest[n : n + 2])})" for n in range(1, len(rest), 2))
            self.user.say(f"A class and features need brackets: {first} ({rest[0]}){pairs}")
            if self.user.is_typing:
                return
        lexicon, word = self.session.lexicon, self._spelt(word)
        offered = entry_offers.offer(lexicon, word, fitting, capitalised)
        # In a script, an empty line leaves a word out unless it is a form of a known one.
        typing = self.user.is_typing and not self.classic
        grammar = self.session.grammar
        in_rules = grammar.values_in_class(offered[0].category)[:_FEATURES_SHOWN] if offered else []
        tested = features_tested(grammar.outline) or Spellings(name for name, _ in in_rules)
        # With no word to go by, the offer is a bare class, which would agree with anything.
        bare = offered and tested and not entry_offers.forms_in_class(lexicon, offered[0].category)
        is_likely = typing and not bare and fold(word) != fold(self._doubtful)
        by_enter = bool(offered and (is_likely or offered[0].root))
        if not self.classic and not features:
            if bare and not offered[0].root:
                example = f"({offered[0].category})({next(iter(tested))} ...)"
                self.user.say(
                    f"The grammar tests {listed(tested)}. Give those that {word} has: {example}"
                )
            self._show_offer(offered, by_enter, tested, in_rules)
        choices = [feature_string(entry) for entry in offered if not offered[1:]]
        choices += [*(f"({name})" for name in fitting or lexicon.categories), "like "]
        while True:
            features = (await self.user.ask(Question("FEATURE STRING ", choices=choices))).strip()
            if features.upper() == "STOP":
                raise Stopped
            if features.startswith(":") or features.lower() in ("help", "quit", "exit"):
                self.user.hand_back(features)
            if (offered and features == ACCEPT) or (by_enter and not features):
                if self._try_entries(offered):
                    return
            elif features in ("", "-"):
                self.user.say(f"{word} was not added.")
                return
            elif await self.try_to_add(word, features, fitting):
                return

    def _show_offer(
        self,
        offered: Sequence[Entry],
        by_enter: bool,
        tested: Spellings,
        in_rules: Sequence[tuple[str, list[str]]],
    ) -> None:
        say = self.user.say
        if not offered:
            say("For example (N)(NBR SING). An empty line leaves the word out.", "quiet")
            return
        say("An empty line takes this:" if by_enter else f"Type {ACCEPT} to take this:", "quiet")
        for entry in offered:
            say(f"  {entry.word}= {feature_string(entry)}.", "strong")
        choices = [*entry_offers.values_in_class(self.session.lexicon, offered[0])] or in_rules
        for name, values in () if offered[0].root else choices:
            say(f"  {name} may be {listed(values, 'or')}.", "quiet")
        guessed = [each.name for each in offered[0].features if each.name in tested]
        if guessed and not entry_offers.is_english(self.session.lexicon):
            say(f"  Check {listed(guessed)}, which the grammar tests: this is a guess.", "quiet")
        skip = "-" if by_enter else "An empty line"
        say(f"Or type features, or like and a similar word. {skip} leaves it out.", "quiet")

    def _is_class(self, name: str) -> bool:
        return name in Spellings(known_classes(self.session.lexicon, self.session.grammar.outline))

    def _spelt(self, text: str) -> str:
        capitals = self.session.lexicon.in_capitals and fold(text.upper()) == fold(text)
        return text.upper() if capitals and "<" not in text else text  # Case matters in logic.

    async def _gloss_for(self, word: str, is_command: bool) -> str:
        """A script may not expect the question, so a line that is no gloss is left for later."""
        user = self.user
        if self.classic or not (user.is_typing or is_command):
            return ""
        if user.is_typing:
            user.say(f"Type the gloss of {word}, or an empty line for none.", "quiet")
        try:
            line = await user.ask(Question("GLOSS? "))
        except EOFError:
            return ""
        words = re.findall(r"\w+", line) if not user.is_typing else []
        is_sentence = any(fold(word) in fold(each) or self.session.knows(each) for each in words)
        if is_sentence or re.match(r"\s*(?::[A-Za-z]|quit$|exit$)", line):
            user.queue_first([line])
            return ""
        return " ".join(re.sub(r"(?i)^\s*\(ENG\s|[()]", " ", line).split())

    async def try_to_add(
        self, word: str, features: str, fitting: Sequence[str] = (), is_command: bool = False
    ) -> bool:
        """`features` is a feature string, or `like` and another word."""
        user, word = self.user, self._spelt(word)
        try:
            if like := _LIKE.fullmatch(features):
                entries = self._like_in_rules(word, like[1]) or entry_offers.entries_like(
                    self.session.lexicon, word, like[1], fitting
                )
                is_glossed = any(each.gloss for each in self.session.lexicon.senses(like[1]))
                if is_glossed and (gloss := self._spelt(await self._gloss_for(word, is_command))):
                    entries = [
                        e._replace(features=(Feature(GLOSS, gloss), *e.features)) for e in entries
                    ]
            else:
                features, outline = self._spelt(features), self.session.grammar.outline
                entries = [typed_entry(word, features, self.session.lexicon, outline)]
        except BadFeatures as bad:
            user.show(Pointer(features, bad.offset))
            lone = features.strip().isalnum()
            user.say(f"Put it in brackets: ({features.strip()})" if lone else str(bad))
            return False
        except SnoparError as error:
            user.say(str(error))
            return False
        return self._try_entries(entries)

    def _like_in_rules(self, word: str, model: str) -> list[Entry]:
        """Copies of a word that only the grammar spells out."""
        found = (
            [] if self.session.lexicon.senses(model) else self.session.grammar.entries_for(model)
        )
        if any(each.name.upper() == "SEM" for entry in found for each in entry.features):
            advice = "For a meaning of its own, :undo this and type the entry with another SEM."
            self.user.say(f"{word} will mean just what {model} does. {advice}", "warning")
        return [entry._replace(word=word) for entry in found]

    def _try_entries(self, entries: Sequence[Entry]) -> bool:
        """Add senses. None is ever taken away here."""
        session, added, warnings, name = self.session, list[Entry](), list[str](), ""
        try:
            with as_one_edit(session.lexicons):
                for entry in entries:
                    _check_root(session.lexicon, entry)
                    if not is_listed(session.lexicon, entry):
                        doubts = [*entry_warnings(entry, session.lexicon, session.grammar.outline)]
                        before = len(session.lexicon.senses(entry.word))
                        name = session.add_entry(entry).name
                        if _only_glosses(entry, session.lexicon, before):
                            continue
                        added.append(entry)
                        warnings += doubts
        except SnoparError as error:
            self.user.say(str(error))
            return False
        finally:
            self.files.update_recovery()
        self.forms_on_offer = entry_offers.other_forms(session.lexicon, added)
        if entries and not self.classic:
            self._report(entries, name, warnings, bool(added))
        return True

    def _report(
        self, entries: Sequence[Entry], added_to: str, warnings: Sequence[str], is_new: bool
    ) -> None:
        user, lexicon, word = self.user, self.session.lexicon, entries[-1].word
        for each in dict.fromkeys(entry.word for entry in entries):
            user.show(Senses(lexicon.senses(each)))
        if not added_to:
            user.say(f"{word} has this sense already, so nothing was added.")
            return
        user.say(f"Added to {added_to}. :save keeps it.", "quiet")
        alike = senses_of_same_class(lexicon, entries[-1])
        if is_new and len(alike) > 1 and len(entries) == 1:
            text = f"{word} now has {len(alike)} senses as {alike[0].category}, and each is tried."
            senses, place = lexicon.senses(word), alike[0].place
            writable = [each.name for each in self.session.lexicons if not each.read_only]
            if place.file in writable and [each.place for each in senses].count(place) == 1:
                number = senses.index(alike[0]) + 1
                text += f" To take out the first of them, type :forget {word} {number}"
            user.say(text)
        if warnings:
            user.say(f"{' '.join(warnings)} To take this back, type :undo", "warning")
        if forms := listed(dict.fromkeys(entry.word for entry in self.forms_on_offer)):
            user.say(f"To add {forms} too, type {ACCEPT} at WORD?, or :add {ACCEPT}")


def split_entry(text: str) -> tuple[str, str]:
    """A word and what follows it, as in `ZEBRA (N)`, `ZEBRA= (N).` or `ZEBRA like DOG`."""
    if as_in_a_rule := re.fullmatch(r"(.+?)\s+(\w+\[[^()]*\])\s*", text):
        return as_in_a_rule[1], as_in_a_rule[2]
    if like := _WORD_LIKE.fullmatch(text):
        return " ".join(like[1].split()), like[2]
    word, bracket, rest = text.partition("(")
    word = word.strip().removesuffix("=") if bracket else word
    return " ".join(word.split()), bracket + rest


def _only_glosses(entry: Entry, lexicon: Lexicon, senses_before: int) -> bool:
    """Whether an entry just added gave its gloss to a dictionary's senses, and made no new one."""
    is_gloss = [each.name.upper() for each in entry.features] == [GLOSS]
    return is_gloss and len(lexicon.senses(entry.word)) == senses_before


def _check_root(lexicon: Lexicon, entry: Entry) -> None:
    if entry.root and not entry.category and not lexicon.senses(entry.root):
        advice = did_you_mean(near_words(lexicon, entry.root), "Add it first, or give a class too.")
        raise SnoparError(f"The root {entry.root} is not in the lexicon. {advice}")
