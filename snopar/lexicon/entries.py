"""What a lexicon file says about a word, and the senses that follow from it."""

from typing import Literal, NamedTuple

from snopar.text.diagnostics import Place
from snopar.text.structures import Structure, show
from snopar.text.words import as_name, fold

GLOSS = "ENG"
ALTERNATE = "ALT"
SEGMENTS, SEGMENT_GLOSSES = "MSeg", "MGloss"  # A whole word's morphemes, as a treebank gives them.


class Feature(NamedTuple):
    """The value is text (perhaps of several words), a list, or True for a flag."""

    name: str
    value: Structure | Literal[True] = True

    @property
    def text(self) -> str:
        """The value in words; a flag gives its own name."""
        if isinstance(self.value, tuple):
            return " ".join(map(show, self.value))
        return self.name if self.value is True else self.value

    def __str__(self) -> str:
        return f"({self.name})" if self.value is True else f"({self.name} {self.text})"


def feature_from(name: str, cell: str) -> Feature:
    """In formats that have only names and values, a flag has its own name as its value."""
    return Feature(name, (fold(cell) == fold(name) and name != GLOSS) or cell)


class Rules(NamedTuple):
    """How a file format relates a word to its root."""

    inherits: bool = True  # The word takes the root's class and features.
    needs_root: bool = True  # A root with no entry is a mistake.
    inflects: bool = False  # Regular English forms of nouns and verbs need no entry.
    full_form: bool = False  # It has all its features, so none is sought in its root.
    # It is no word, but stands for those in `root`: del for de el. Punctuation stands for none.
    contracts: bool = False
    guessed: bool = False  # No file lists it.


# For dictionaries and tables of forms, in which a root is only a name.
FULL_FORM = Rules(inherits=False, needs_root=False, full_form=True)


class Entry(NamedTuple):
    """One sense as it is written, on these lines. Class and root are empty if not given."""

    word: str
    category: str
    root: str = ""
    features: tuple[Feature, ...] = ()
    line: int = 0
    last_line: int = 0
    rules: Rules = Rules()
    other_glosses: tuple[str, ...] = ()  # Not shown, but a word can be found by them.


class Sense(NamedTuple):
    """One reading of a word. The first `own` features are its own; the rest are its root's."""

    word: str
    category: str
    root: str
    features: tuple[Feature, ...]
    own: int
    place: Place
    key: str  # The class, folded for comparing.
    rules: Rules = Rules()

    @property
    def guessed(self) -> bool:
        return self.rules.guessed

    def feature(self, name: str) -> Feature | None:
        key = fold(name if "[" not in name else as_name(name))  # A treebank's Number[psor].
        for feature in self.features:
            if fold(feature.name) == key or feature.name == name:
                return feature
        return None

    def text_of(self, name: str) -> str:
        feature = self.feature(name)
        return feature.text if feature else ""

    @property
    def gloss(self) -> str:
        return self.text_of(GLOSS)

    @property
    def feature_string(self) -> str:
        """The sense in SNOPAR's notation, such as `(N)(FORM GIRL)(NBR PL)`."""
        root = self.root if self.root != self.word else ""
        return feature_string(Entry(self.word, self.category, root, self.features))


def feature_string(entry: Entry) -> str:
    category = f"({entry.category})" if entry.category else ""
    root = f"(FORM {entry.root})" if entry.root else ""
    return category + root + "".join(map(str, entry.features))
