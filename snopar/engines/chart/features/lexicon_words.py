"""A lexicon's words as categories. Their features are spelt and nested as the grammar has them."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product

from snopar.engines.chart.features.rules import FeatureRule
from snopar.engines.chart.features.values import (
    NAME,
    PLAIN,
    SLASH,
    Atom,
    Features,
    Path,
    Term,
    Value,
)
from snopar.lexicon.entries import Feature, Sense
from snopar.lexicon.model import Lexicon
from snopar.text.diagnostics import Diagnostic, Fault, Place
from snopar.text.words import fold

# Reads a value as the grammar's notation writes it, or raises ValueError with the reason.
ValueReader = Callable[[str], Value]

_TRUTH = {"+": True, "yes": True, "true": True, "-": False, "no": False, "false": False}
_MOST_READINGS = 256
_DEEPEST = 4


class LexiconWords:
    """Turns senses into feature structures, leaving out any feature that no rule names."""

    def __init__(self, rules: Iterable[FeatureRule], read_value: ValueReader) -> None:
        self._read_value = read_value
        self._paths: dict[str, dict[Path, None]] = {}  # By folded name, and by the dotted whole.
        self._atoms: dict[str, dict[str, Atom]] = {}  # By feature, then by folded spelling.
        self._named: dict[str, set[str]] = {}  # By category: the features that it is given,
        self._signed: dict[str, set[Path]] = {}  # and those of them written with + or -.
        self._lexicon: Lexicon | None = None
        self._flags: set[str] = set()
        symbols = (symbol for rule in rules for symbol in (rule.left, *rule.right))
        for features, name in {symbol.features: symbol.label for symbol in symbols}.items():
            if features:
                self._named.setdefault(name, set()).update(features.values)
                self._note(name, features, ())

    def _note(self, category: str, features: Features, above: Path) -> None:
        for name, value in features.values.items():
            if name in (NAME, SLASH):
                continue
            path = (*above, name)
            for key in (name, ".".join(path)):
                self._paths.setdefault(fold(key), {})[path] = None
            if not isinstance(value, Term):
                self._atoms.setdefault(name, {}).setdefault(fold(str(value)), value)
                if isinstance(value, bool):
                    self._signed.setdefault(category, set()).add(path)
            elif isinstance(value, Features) and value.shape <= PLAIN and len(path) < _DEEPEST:
                self._note(category, value, path)

    def of(self, category: str, sense: Sense, lexicon: Lexicon) -> Iterator[Features]:
        """One reading for each choice among values, as in (CASE NOM ACC)."""
        # A flag that other words have is minus here, where a rule asks for it with a sign.
        given: dict[Path, list[Value]] = {
            path: [False]
            for path in self._signed.get(category, ())
            if fold(path[-1]) in self._flags_of(lexicon)
        }
        own: dict[Path, list[Value]] = {}
        for feature in sense.features:
            for path in self._paths_for(category, feature.name):
                own.setdefault(path, []).extend(self._values(path[-1], feature, sense))
        given |= own
        for values in islice(product(*given.values()), _MOST_READINGS):
            features = Features({NAME: category})
            for path, value in zip(given, values, strict=True):
                _put(features, path, value)
            yield features

    def supplied(self, category: str, names: Iterable[str]) -> set[str]:
        """The features of a category that a lexicon's features with these names go into."""
        return {path[0] for name in names for path in self._paths_for(category, name)}

    def unreadable(self, lexicon: Lexicon) -> Iterator[Diagnostic]:
        """The formulas of a lexicon that would stop a parse."""
        used = {e for e in lexicon.features if e.text[:1] == "<" and fold(e.name) in self._paths}
        for file in lexicon.files if used else ():
            for entry, feature in ((e, f) for e in file.entries for f in e.features if f in used):
                try:
                    self._read_value(feature.text)
                except ValueError as error:
                    message = f"The feature {feature.name} of {entry.word} cannot be read."
                    place = Place(file.source.name, entry.line)
                    yield Diagnostic(place, "warning", "features", message, str(error))

    def _flags_of(self, lexicon: Lexicon) -> set[str]:
        if lexicon is not self._lexicon:
            self._flags = {fold(each.name) for each in lexicon.features if each.value is True}
            self._lexicon = lexicon
        return self._flags

    def _paths_for(self, category: str, name: str) -> list[Path]:
        """The paths at which the grammar has a feature: NUM may belong inside AGR."""
        paths = self._paths.get(fold(name), {})
        used = [path for path in paths if path[0] in self._named.get(category, ())]
        return used or sorted(paths, key=len)[:1] or self._inside_a_variable(name)

    def _inside_a_variable(self, name: str) -> list[Path]:
        """The path of a dotted name such as AGR.NUM, where the rules say only AGR=?a."""
        outer, _, rest = fold(name).partition(".")
        inner = [next(iter(self._paths.get(e, ())), (e.upper(),))[-1] for e in rest.split(".")]
        return [(*path, *inner) for path in self._paths.get(outer, ()) if rest]

    def _values(self, name: str, feature: Feature, sense: Sense) -> list[Value]:
        text, atoms = feature.text, self._atoms.get(name, {})
        if feature.value is True or fold(text) in atoms:
            return [feature.value is True or atoms[fold(text)]]
        if text[:1] in ("<", "["):
            try:
                return [self._read_value(text)]
            except ValueError as error:
                message = f"The feature {feature.name} of {sense.word} cannot be read."
                raise Fault(message, str(error), sense.place) from None
        words = (
            choice for word in re.findall(r"[^\s,;|]+", text) for choice in _choices(word, atoms)
        )
        return [atoms.get(word, _TRUTH.get(word, word)) for word in words] or [text]


def _choices(word: str, atoms: dict[str, Atom]) -> list[str]:
    """nom/acc is two values. A noun class such as 9/10 is one, unless the rules name its parts."""
    key = fold(word)
    parts = [part for part in key.split("/") if part]
    several = all(map(str.isalpha, parts)) or any(part in atoms for part in parts)
    return parts if several and key not in atoms else [key]


def _put(features: Features, path: Path, value: Value) -> None:
    for name in path[:-1]:
        inner = features.values.setdefault(name, Features({}))
        if not isinstance(inner, Features):
            return
        features = inner
    features.values.setdefault(path[-1], value)
