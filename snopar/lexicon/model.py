"""The lexicon: words with their senses, from any number of files in any format."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nsmallest
from itertools import islice

from snopar.lexicon.entries import GLOSS, Entry, Feature, Sense
from snopar.lexicon.inflection import Ending, analyses
from snopar.lexicon.lent_glosses import with_added_glosses, with_lemma_gloss
from snopar.lexicon.word_list import NULL_AFFIXES, WordList
from snopar.text.diagnostics import Diagnostic, Place, Severity
from snopar.text.encodings import WORKBOOK
from snopar.text.source import Source
from snopar.text.words import as_name, best_spellings, fold, normalised, same_but_for_case

__all__ = ["PARTICIPLE", "Lexicon", "WordList"]

_LONGEST_CHAIN = 40
_CACHED_WORDS = 20_000
# What an ending adds to a listed noun or verb, in the formats that inflect.
_INFLECTED: dict[tuple[str, Ending], tuple[Feature, ...]] = {
    ("n", "s"): (Feature("NUM", "PLUR"),),
    ("v", "s"): (Feature("TENSE", "PRES"), Feature("NUM", "SING")),
    ("v", "ed"): (Feature("TENSE", "PAST"), Feature("PPRT")),
    ("v", "ing"): (Feature("TENSE", "PRESP"), Feature("PRESP")),
}
PARTICIPLE = Feature("PARTICIPLE")
# The other classes that a verb's regular participles have there. Each is its own root.
_PARTICIPLES: dict[Ending, dict[str, tuple[Feature, ...]]] = {
    "ed": {"adj": (PARTICIPLE,)},
    "ing": {"adj": (PARTICIPLE,), "n": (Feature("NUM", "SING"), PARTICIPLE)},
}


class Lexicon:
    """Immutable. To add a word, change a file's text and make a new lexicon."""

    def __init__(self, files: Iterable[WordList] = ()) -> None:
        self.files = tuple(files)
        self.exact_case = any(file.exact_case for file in self.files)
        self.has_runs = any(file.runs for file in self.files)
        self._senses: dict[str, tuple[Sense, ...]] = {}
        # The `matches` of known words that start no longer headword, as a fast path for engines.
        self.lone_words: dict[str, list[tuple[int, Sense]]] = {}

    def senses(self, word: str) -> tuple[Sense, ...]:
        """The senses of a word, in order; none if it is unknown."""
        found = self._senses.get(word)
        if found is None:
            if len(self._senses) > _CACHED_WORDS:
                self._senses.clear()
                self.lone_words.clear()
            found = (*self._glossed(word), *self._inflected(word), *self._unlisted(word))
            found = self._senses[word] = found or self._guessed(word)
        return found

    def with_only(self, word: str, sense: Sense) -> "Lexicon":
        """A copy in which a word has only this sense, to see if a sentence parses with it."""
        from copy import copy

        other = copy(self)
        other._senses, other.lone_words = {word: (sense,)}, {}
        return other

    def runs(self, word: str) -> list[str]:
        """The headwords of several words that start with this one, longest first."""
        key = fold(word)
        found = dict.fromkeys(run for file in self.files for run in file.runs.get(key, ()))
        return sorted(found, key=lambda run: -run.count(" "))

    def matches(self, words: Sequence[str], start: int = 0) -> list[tuple[int, Sense]]:
        """The senses of what begins at `start`, each with its length in words, longest first."""
        word = words[start]
        if known := self.lone_words.get(word):
            return known
        found = []
        runs = self.runs(word) if self.has_runs else []
        for run in runs:
            length = run.count(" ") + 1
            typed = " ".join(words[start : start + length])
            if fold(typed) == fold(run) and best_spellings(typed, [run], self.exact_case):
                found += [(length, sense) for sense in self.senses(run)]
        found += [(1, sense) for sense in self.senses(word)]
        if found and not runs:
            self.lone_words[word] = found
        return found

    def spell(self, word: str) -> str | None:
        """The word as the lexicon spells it, alone or inside a longer headword, or None."""
        if spelling := self.headword(word):
            return spelling
        parts = (file.parts.get(word, self.exact_case) for file in self.files if file.runs)
        return next(filter(None, parts), None)

    def headword(self, word: str) -> str | None:
        """The spelling of a word that has senses of its own; as typed if it has several."""
        senses = self._senses.get(word) or self.senses(word)
        if not senses or senses[0].guessed:
            return None
        spelling = senses[0].word
        return spelling if all(sense.word == spelling for sense in senses) else word

    def uncapitalised(self, word: str) -> list[str]:
        """The lower-case words that a sentence's first word may be, such as rain for Rain."""
        seen = {(sense.key, sense.features) for sense in self.senses(word)}
        listed = dict.fromkeys(entry.word for file in self.files for entry in file.find(word))
        if (
            not listed
            and word.istitle()
            and any(file.has_telling_shape(word) for file in self.files)
        ):
            return [] if self.headword(word) else [word.lower()]
        return [
            each
            for each in listed
            if not each[0].isupper()
            and same_but_for_case(word, each)
            and any((sense.key, sense.features) not in seen for sense in self.senses(each))
        ]

    def expansions(self, word: str) -> list[str]:
        """The runs of words that a contraction stands for."""
        found = [entry for file in self.files for entry in file.contractions.get(fold(word), ())]
        fitting = found and best_spellings(word, [each.word for each in found], self.exact_case)
        return list(dict.fromkeys(e.root for e in found if e.word in fitting and e.root))

    @cached_property
    def nulls(self) -> dict[str, int]:
        """The null affixes, each with its number of senses."""
        found = (
            e
            for file in self.files
            for null in NULL_AFFIXES
            for e in file.index.get(fold(null), ())
        )
        return {e.word: len(self.senses(e.word)) for e in found if e.word in NULL_AFFIXES}

    @cached_property
    def punctuation(self) -> frozenset[str]:
        """The marks that a treebank tags as punctuation."""
        groups = (group for file in self.files for group in file.contractions.values())
        return frozenset(entry.word for group in groups for entry in group if not entry.root)

    def starting_with(self, prefix: str, most: int) -> list[str]:
        """Some headwords that begin with this folded text, in alphabetical order."""
        found = [(key, file) for file in self.files for key in file.index if key.startswith(prefix)]
        first = nsmallest(most, found, key=lambda pair: pair[0])
        return [file.index[key][0].word for key, file in first]

    def entries(self) -> Iterator[Entry]:
        return (entry for file in self.files for entry in file.entries)

    @cached_property
    def longest_run(self) -> int:
        runs = (run for file in self.files for group in file.runs.values() for run in group)
        return max((run.count(" ") + 1 for run in runs), default=1)

    @cached_property
    def in_capitals(self) -> bool:
        first = [entry.word for entry in islice(self.entries(), 200)]
        return any(map(str.isupper, first)) and all(word == word.upper() for word in first)

    @cached_property
    def alphabet(self) -> str:
        return "".join(sorted(set("".join("".join(file.index) for file in self.files))))

    @cached_property
    def headwords(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(entry.word for entry in self.entries()))

    @cached_property
    def categories(self) -> tuple[str, ...]:
        """The classes in use, each in its first spelling."""
        spellings = [self.class_meant(name) for name in self._written_classes]
        return tuple(reversed({fold(name): name for name in reversed(spellings)}.values()))

    def class_meant(self, name: str) -> str:
        """A .lex or a .cfg writes a dictionary's `transitive verb` as transitive_verb."""
        return self._classes_by_name.get(fold(name), name) if "_" in name else name

    @cached_property
    def _written_classes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for file in self.files for name in file.classes))

    @cached_property
    def _classes_by_name(self) -> dict[str, str]:
        classes = reversed(self._written_classes)
        return {fold(as_name(each)): each for each in classes if as_name(each) != each}

    @cached_property
    def features(self) -> tuple[Feature, ...]:
        """Each name with each of its values, once, in the order written."""
        written = (each for file in self.files for each in file.features)
        return tuple(dict.fromkeys([*written, *[PARTICIPLE] * self._inflects]))

    @cached_property
    def _inflects(self) -> bool:
        return any(file.inflects for file in self.files)

    @cached_property
    def has_glosses(self) -> bool:
        return any(file.has_feature(GLOSS) for file in self.files)

    @cached_property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """The problems of each file, and roots that are missing or go round in a circle."""
        found = []
        for file in self.files:
            problems = (self._root_problem(file.source, entry) for entry in file.rooted())
            found += sorted([*file.diagnostics, *filter(None, problems)])
        return tuple(found)

    def _written(self, word: str) -> list[tuple[WordList, Entry]]:
        found = [(file, entry) for file in self.files for entry in file.find(word)]
        if all(entry.word == word for _, entry in found):
            return found
        best = best_spellings(word, [entry.word for _, entry in found], self.exact_case)
        return [pair for pair in found if pair[1].word in best]

    def _unlisted(self, word: str) -> Iterator[Sense]:
        for file in self.files:
            for entry in file.unlisted(word):
                yield from self._resolved(entry, Place(file.source.name, entry.line), ())

    def _guessed(self, word: str) -> tuple[Sense, ...]:
        return tuple(
            sense._replace(rules=entry.rules._replace(guessed=True))
            for file in self.files
            for entry in file.guess(word)
            for sense in self._resolved(entry, Place(file.source.name, entry.line), ())
        )

    def _glossed(self, word: str) -> list[Sense]:
        """The listed senses. In a dictionary or list of forms, a form has its lemma's gloss."""
        return [
            with_lemma_gloss(sense, self._listed(sense.root, ()))
            if sense.rules.full_form and not sense.gloss
            else sense
            for sense in self._listed(word, ())
        ]

    def _listed(self, word: str, below: tuple[Entry, ...]) -> list[Sense]:
        """Resolve a word's entries. `below` holds the entries that are waiting for this root."""
        written = [pair for pair in self._written(word) if pair[1] not in below]
        if below:
            # FOUNDED comes from the verb FOUND, not from FOUND as the past of FIND.
            written = [pair for pair in written if not pair[1].root] or written[:1]
        senses: dict[object, Sense] = {}
        lacking = []
        for file, entry in written:
            foreign = entry.rules.full_form or file.source.form.encoding == WORKBOOK
            for sense in self._resolved(entry, Place(file.source.name, entry.line), below):
                senses.setdefault((sense.key, sense.root, sense.features), sense)
                if foreign and file is not written[-1][0] and not sense.gloss:
                    lacking.append(sense)
        found = list(senses.values())
        return with_added_glosses(found, lacking) if lacking else found

    def _resolved(self, entry: Entry, place: Place, below: tuple[Entry, ...]) -> list[Sense]:
        word, category, root, own = entry[:4]
        category, roots = self.class_meant(category), []
        if root and entry.rules.inherits and len(below) < _LONGEST_CHAIN:
            roots = self._listed(root, (*below, entry))
            roots = [sense for sense in roots if sense.key == fold(category)] or roots
        if not roots:
            key = fold(category)
            alone = Sense(word, category, root or word, own, len(own), place, key, entry.rules)
            return [alone] if category or not entry.rules.needs_root else []
        return [_derived(word, category or base.category, base, own, place) for base in roots]

    def _inflected(self, word: str) -> list[Sense]:
        """Senses for a regular form of a listed word, in classes that the form is not listed in."""
        if not self._inflects:
            return []
        found: list[Sense] = []
        participles: dict[str, Sense] = {}
        listed = {(fold(entry.category), fold(entry.root)) for _, entry in self._written(word)}
        for stem, ending in analyses(fold(word)):
            typed = normalised(word)[: len(stem) - 1] + stem[-1] if self.exact_case else stem
            for file, entry in self._written(typed):
                key = fold(entry.category)
                added = _INFLECTED.get((key, ending))
                if not (added and entry.rules.inflects) or listed & {(key, ""), (key, stem)}:
                    continue
                for base in self._resolved(entry, Place(file.source.name, entry.line), ()):
                    if _takes(base, ending):
                        form = _spelt_like(entry.word, word)
                        sense = _derived(form, base.category, base, added, base.place)
                        found.append(sense._replace(root=base.root))
                        participles = _participles(sense, ending) | participles
        classes = {key for key, _ in listed}
        return [*found, *(sense for key, sense in participles.items() if key not in classes)]

    def _root_problem(self, source: Source, entry: Entry) -> Diagnostic | None:
        key = fold(entry.root)
        bases = [base for file in self.files for base in file.index.get(key, ())]
        if any(not base.root for base in bases):
            return None
        if not bases:
            if entry.category and not entry.rules.needs_root:
                return None
            code, message = "missing-root", f"The root {entry.root} of {entry.word} has no entry."
            advice = f"Add {entry.root} to the lexicon, or correct its spelling here."
        elif self._goes_round(entry):
            code, message = "root-cycle", f"The roots of {entry.word} go round in a circle."
            advice = "Give one of these words a class and no FORM."
        else:
            return None
        column = max(0, source.line(entry.line).rfind(entry.root))
        start = source.offset(entry.line) + column
        severity: Severity = "warning" if entry.category else "error"
        end = start + len(entry.root)
        return source.problem(start, end, code, message, advice, severity=severity)

    def _goes_round(self, entry: Entry) -> bool:
        if entry.category and fold(entry.root) == fold(entry.word):
            return False
        for _ in range(_LONGEST_CHAIN):
            bases = [base for _, base in self._written(entry.root)]
            if not bases or any(not base.root for base in bases):
                return False
            entry = bases[0]
            if entry.category and fold(entry.root) == fold(entry.word):
                return False
        return True


def _derived(word: str, category: str, base: Sense, own: Sequence[Feature], place: Place) -> Sense:
    names = {fold(feature.name) for feature in own}
    features = (*own, *(each for each in base.features if fold(each.name) not in names))
    return Sense(word, category, base.word, features, len(own), place, fold(category))


def _spelt_like(stem: str, word: str) -> str:
    """An inflected word in the case of its listed stem."""
    tail = word[len(stem) - 1 :]
    form = stem[:-1] + (tail.upper() if stem.isupper() else tail.lower())
    return form if fold(form) == fold(word) else word


def _participles(verb: Sense, ending: Ending) -> dict[str, Sense]:
    found = {}
    gloss = tuple(filter(None, [verb.feature(GLOSS)]))
    for key, added in _PARTICIPLES.get(ending, {}).items():
        category, features = key.upper() if verb.category.isupper() else key, (*added, *gloss)
        found[key] = Sense(verb.word, category, verb.word, features, len(features), verb.place, key)
    return found


def _takes(base: Sense, ending: Ending) -> bool:
    """Whether a sense is a plain form that has no irregular form in this ending's place."""
    if base.key == "n":
        return fold(base.text_of("NUM")) in ("", "sing") and not base.feature("PLUR")
    plain = fold(base.text_of("TENSE")) in ("", "pres") and fold(base.root) == fold(base.word)
    return plain and not (ending == "ed" and base.feature("PAST"))
